package waggle.game.art.object;

import java.util.Optional;
import waggle.game.art.draw.FlatPainter;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.theme.DottedLines;
import waggle.levels.flight.PatrolMotion;
import waggle.levels.flight.Pose;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.model.Wasp;

/** A wasp on patrol, with dots along its path. */
final class WaspView extends AbstractWaspView<Wasp> {
    /** How far a curved path may overshoot its bounds, as a fraction of their longer side. */
    private static final double CURVE_OVERSHOOT = 0.3;

    WaspView(Wasp wasp) {
        super(wasp);
    }

    @Override
    public void paintAtRest(ArtContext art, PaintTarget target) {
        target.sink().spend(Math.min(400, 6.0 * object.points().size()));
        Pose pose = startPose();
        paintSprite(art, target, pose.x(), pose.y(), pose.heading());
    }

    @Override
    public void paintHints(ArtContext art, PaintTarget target) {
        if (DottedLines.showOn(target)) {
            DottedLines.paint(target, object, art.theme());
        }
    }

    @Override
    public void paintFlat(ArtContext art, FlatPainter painter) {
        painter.disc(object.phase() == 0 ? object.path().get(0) : restingPlace(), object.radius(), flatColor(art));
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
        return PatrolMotion.startOf(object);
    }
}
