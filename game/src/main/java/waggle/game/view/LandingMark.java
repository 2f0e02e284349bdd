package waggle.game.view;

import com.almasb.fxgl.entity.component.Component;
import javafx.scene.shape.Circle;
import waggle.game.play.Attempt;
import waggle.game.play.Flyer;
import waggle.game.ui.Look;
import waggle.levels.flight.Flight;
import waggle.levels.flight.Outcome;

/** A ring where the bee will land if it flies straight on, shown for the last seconds of the player's own flight. */
final class LandingMark extends Component {
    private static final int LOOK_AHEAD_TICKS = 4 * Flight.TICKS_PER_SECOND;

    private final Board board;
    private final Circle ring;
    private final Flight preview;

    LandingMark(Board board) {
        this.board = board;
        Attempt attempt = board.attempt();
        preview = Flight.launch(attempt.course(), attempt.aimedLaunch());
        ring = new Circle(attempt.level().physics().beeRadius() * board.scale(), null);

        ring.setStroke(Look.CREAM);
        ring.setStrokeWidth(3 * board.scale());
        double dash = Math.PI * ring.getRadius() / 10;
        ring.getStrokeDashArray().setAll(dash, dash);
    }

    @Override
    public void onAdded() {
        entity.getViewComponent().addChild(ring, false);
    }

    @Override
    public void onUpdate(double seconds) {
        Attempt attempt = board.attempt();
        Flyer bee = attempt.bee();
        ring.setVisible(bee != null && attempt.isFlying() && !attempt.isWatching() && landsSoon(bee.flight()));
        if (ring.isVisible()) {
            entity.setPosition(preview.x() * board.scale(), preview.y() * board.scale());
        }
    }

    private boolean landsSoon(Flight flight) {
        preview.copyFrom(flight);
        for (int tick = 0; tick < LOOK_AHEAD_TICKS && !preview.isOver(); tick++) {
            preview.step(0);
        }
        return preview.outcome() == Outcome.LANDED;
    }
}
