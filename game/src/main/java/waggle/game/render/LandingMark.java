package waggle.game.render;

import com.almasb.fxgl.entity.component.Component;
import javafx.scene.shape.Circle;
import waggle.game.entity.RenderContext;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.InterpolatedFlight;
import waggle.game.ui.UiTheme;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightOutcome;

/** A ring where the bee will land if it flies straight on, shown for the last seconds of the player's own flight. */
final class LandingMark extends Component {
    private static final int LOOK_AHEAD_TICKS = 4 * Flight.TICKS_PER_SECOND;

    private final RenderContext context;
    private final Circle ring;
    private final Flight preview;

    LandingMark(RenderContext context) {
        this.context = context;
        Attempt attempt = context.attempt();
        preview = Flight.launch(attempt.compiledLevel(), attempt.aimedLaunch());
        ring = new Circle(attempt.level().physics().beeRadius() * context.scale(), null);

        ring.setStroke(UiTheme.CREAM);
        ring.setStrokeWidth(3 * context.scale());
        double dash = Math.PI * ring.getRadius() / 10;
        ring.getStrokeDashArray().setAll(dash, dash);
    }

    @Override
    public void onAdded() {
        entity.getViewComponent().addChild(ring, false);
    }

    @Override
    public void onUpdate(double seconds) {
        Attempt attempt = context.attempt();
        InterpolatedFlight bee = attempt.bee();
        ring.setVisible(bee != null && attempt.isFlying() && !attempt.isWatching() && landsSoon(bee.flight()));
        if (ring.isVisible()) {
            entity.setPosition(preview.x() * context.scale(), preview.y() * context.scale());
        }
    }

    private boolean landsSoon(Flight flight) {
        preview.copyFrom(flight);
        for (int tick = 0; tick < LOOK_AHEAD_TICKS && !preview.isOver(); tick++) {
            preview.step(0);
        }
        return preview.outcome() == FlightOutcome.LANDED;
    }
}
