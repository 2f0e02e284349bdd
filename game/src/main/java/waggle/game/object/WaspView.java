package waggle.game.object;

import java.util.Optional;
import waggle.game.art.DottedLines;
import waggle.game.graphics.PaintTarget;
import waggle.levels.flight.PatrolMotion;
import waggle.levels.flight.Pose;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.model.Wasp;

/** A wasp on patrol, with dots along its path. */
final class WaspView extends AbstractWaspView<Wasp> {
    /** How far a curved path may leave its bounds, as a share of their longer side. */
    private static final double CURVE_OVERSHOOT = 0.3;

    WaspView(Wasp wasp) {
        super(wasp);
    }

    @Override
    public void paintAtRest(ArtContext art, PaintTarget target) {
        Pose pose = startPose();
        paintSprite(art, target, pose.x(), pose.y(), pose.heading());
    }

    @Override
    public void paintHints(ArtContext art, PaintTarget target) {
        if (DottedLines.showOn(target)) {
            DottedLines.paint(target, PatrolMotion.of(object).line(), 1, art.theme());
        }
    }

    @Override
    double paintOverhang() {
        Bounds bounds = object.bounds();
        return super.paintOverhang()
                + (object.curve() ? CURVE_OVERSHOOT * Math.max(bounds.width(), bounds.height()) : 0);
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Stings while you touch it. Dots show its path.");
    }

    @Override
    Point restingPlace() {
        Pose pose = startPose();
        return new Point(pose.x(), pose.y());
    }

    private Pose startPose() {
        var pose = new Pose();
        PatrolMotion.of(object).locate(0, pose);
        return pose;
    }
}
