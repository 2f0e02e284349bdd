package waggle.editor.object;

import java.util.Optional;
import waggle.levels.flight.PatrolMotion;
import waggle.levels.flight.Pose;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Wasp;

/** A wasp's path can be curved and closed, and its phase moves its start along the path. */
final class WaspEditor extends ObjectEditor implements PathEditor {
    WaspEditor(PlacementTool tool, char shortcutKey) {
        super(tool, shortcutKey);
    }

    @Override
    public Point startPosition(PolylineObject line) {
        Pose pose = new Pose();
        PatrolMotion.of((Wasp) line).locate(0, pose);
        return new Point(pose.x(), pose.y());
    }

    @Override
    public Optional<PathEditor> pathEditor() {
        return Optional.of(this);
    }

    @Override
    public PolylineObject withCurved(PolylineObject line, boolean curved) {
        return JsonRecord.with(line, "curve", curved);
    }

    @Override
    public PolylineObject withClosed(PolylineObject line, boolean closed) {
        return JsonRecord.with(line, "route", closed ? Wasp.Route.LOOP : Wasp.Route.SHUTTLE);
    }
}
