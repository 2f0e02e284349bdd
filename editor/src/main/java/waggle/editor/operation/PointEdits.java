package waggle.editor.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import waggle.editor.object.ObjectEditors;
import waggle.levels.model.FieldType;
import waggle.levels.model.Kind;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/** Edits to the points of a path, wall or polygon. */
public final class PointEdits {
    private PointEdits() {}

    public static int minPoints(Kind kind) {
        return kind.descriptor().fields().stream()
                .filter(field -> field.type() == FieldType.POINTS)
                .mapToInt(field -> (int) field.min())
                .findFirst()
                .orElse(0);
    }

    public static PolylineObject withPoint(PolylineObject line, int index, Point point) {
        return edited(line, points -> points.set(index, ObjectTransforms.clamped(point)));
    }

    public static PolylineObject appended(PolylineObject line, Point point) {
        return edited(line, points -> points.add(ObjectTransforms.clamped(point)));
    }

    /** Inserts a point into the segment that passes nearest to it. */
    public static PolylineObject inserted(PolylineObject line, Point point) {
        List<Point> polyline = line.flattened();
        int segments = line.isClosed() ? line.points().size() : line.points().size() - 1;
        // A curve is flattened into the same number of segments between any two of its points.
        int after = segments == 0
                ? 0
                : ObjectGeometry.nearestSegment(polyline, point) * segments / Math.max(1, polyline.size() - 1);
        return edited(line, points -> points.add(after + 1, ObjectTransforms.clamped(point)));
    }

    public static boolean canRemovePoint(PolylineObject line) {
        return line.points().size() > minPoints(line.kind());
    }

    public static PolylineObject withoutPoint(PolylineObject line, int index) {
        return canRemovePoint(line) ? edited(line, points -> points.remove(index)) : line;
    }

    public static PolylineObject reversed(PolylineObject line) {
        return edited(line, Collections::reverse);
    }

    /** Joins the last point to the first. */
    public static PolylineObject closed(PolylineObject line) {
        return ObjectEditors.of(line)
                .pathEditor()
                .map(editor -> editor.withClosed(line, true))
                .orElseGet(() ->
                        line.isClosed() ? line : appended(line, line.points().get(0)));
    }

    private static PolylineObject edited(PolylineObject line, Consumer<List<Point>> edit) {
        List<Point> points = new ArrayList<>(line.points());
        edit.accept(points);
        return line.withPoints(points);
    }
}
