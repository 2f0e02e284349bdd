package waggle.editor.object;

import waggle.levels.flight.PatrolMotion;
import waggle.levels.flight.Pose;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Wasp;

/**
 * A wasp's {@code route} decides whether its path is closed, and its {@code phase} decides where on the path it starts.
 */
final class WaspEditor extends ObjectEditor {
    WaspEditor(char shortcutKey) {
        super(shortcutKey);
    }

    @Override
    public Point startPosition(PolylineObject line) {
        Pose pose = PatrolMotion.startOf((Wasp) line);
        return new Point(pose.x(), pose.y());
    }

    @Override
    public PolylineObject withClosed(PolylineObject line, boolean closed) {
        return JsonRecord.with(line, "route", closed ? Wasp.Route.LOOP : Wasp.Route.SHUTTLE);
    }
}
