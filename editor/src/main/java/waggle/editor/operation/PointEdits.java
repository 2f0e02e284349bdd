package waggle.editor.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import waggle.levels.model.FieldType;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Point;
import waggle.levels.model.Polygon;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Wasp;

/** Edits to the points of a path, wall or polygon. */
public final class PointEdits {
    private PointEdits() {}

    public static int fewestPoints(Kind kind) {
        return kind.descriptor().fields().stream()
                .filter(field -> field.type() == FieldType.POINTS)
                .mapToInt(field -> (int) field.min())
                .findFirst()
                .orElse(0);
    }

    public static PolylineObject withPoint(PolylineObject line, int index, Point point) {
        return edited(line, points -> points.set(index, ObjectTransforms.bounded(point)));
    }

    public static PolylineObject appended(PolylineObject line, Point point) {
        return edited(line, points -> points.add(ObjectTransforms.bounded(point)));
    }

    /** Puts a point between the two whose stretch of the line passes nearest to it. */
    public static PolylineObject inserted(PolylineObject line, Point point) {
        List<Point> course = ObjectGeometry.course(line);
        int spans = isClosed(line) ? line.points().size() : line.points().size() - 1;
        // A curve has the same number of pieces between any two of its points.
        int after = spans == 0 ? 0 : ObjectGeometry.nearestSpan(course, point) * spans / Math.max(1, course.size() - 1);
        return edited(line, points -> points.add(after + 1, ObjectTransforms.bounded(point)));
    }

    public static boolean canLosePoint(PolylineObject line) {
        return line.points().size() > fewestPoints(line.kind());
    }

    public static PolylineObject without(PolylineObject line, int index) {
        return canLosePoint(line) ? edited(line, points -> points.remove(index)) : line;
    }

    public static PolylineObject reversed(PolylineObject line) {
        return edited(line, Collections::reverse);
    }

    /** Joins the last point to the first. */
    public static PolylineObject closed(PolylineObject line) {
        if (line instanceof Wasp wasp) {
            return JsonRecord.with(wasp, "route", Wasp.Route.LOOP);
        }
        return isClosed(line) ? line : appended(line, line.points().get(0));
    }

    private static boolean isClosed(PolylineObject line) {
        return line instanceof Polygon || (line instanceof Wasp wasp && wasp.route() == Wasp.Route.LOOP);
    }

    private static PolylineObject edited(PolylineObject line, Consumer<List<Point>> edit) {
        List<Point> points = new ArrayList<>(line.points());
        edit.accept(points);
        return line.withPoints(points);
    }
}
