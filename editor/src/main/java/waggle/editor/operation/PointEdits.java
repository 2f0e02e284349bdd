package waggle.editor.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import waggle.editor.object.ObjectEditors;
import waggle.levels.model.FieldType;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Moving;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/**
 * Edits the points of a path, wall, track or polygon. Format 1 closes a wall by repeating its first point at the end.
 * The two points count as one corner here, and an edit keeps the repeated point, so that the level stays in format 1.
 */
public final class PointEdits {
    private PointEdits() {}

    public static int minPoints(Kind kind) {
        return kind.descriptor().fields().stream()
                .filter(field -> field.type() == FieldType.POINTS)
                .mapToInt(field -> (int) field.min())
                .findFirst()
                .orElse(0);
    }

    /** The line's points, without a last one that only repeats the first. */
    public static List<Point> corners(PolylineObject line) {
        return line.points().subList(0, line.points().size() - (repeatsStart(line) ? 1 : 0));
    }

    /** Whether the line is closed, either by one of its fields or by repeating its first point. */
    public static boolean isRing(PolylineObject line) {
        return line.isClosed() || repeatsStart(line);
    }

    public static boolean canOpen(PolylineObject line) {
        return !ObjectEditors.of(line).withClosed(line, false).isClosed();
    }

    public static PolylineObject withPoint(PolylineObject line, int index, Point point) {
        return edited(line, points -> points.set(index % points.size(), ObjectTransforms.clamped(point)));
    }

    public static PolylineObject moved(PolylineObject line, Set<Integer> indexes, double dx, double dy) {
        List<Point> moved = ObjectGeometry.anchors(ObjectTransforms.moved(line, dx, dy));
        return edited(line, points -> indexes.forEach(index -> points.set(index, moved.get(index))));
    }

    public static PolylineObject appended(PolylineObject line, Point point) {
        return extended(line, List.of(point), false);
    }

    /** Adds points after the line's last point, or before its first. */
    public static PolylineObject extended(PolylineObject line, List<Point> more, boolean fromStart) {
        return edited(
                line,
                points -> more.forEach(
                        point -> points.add(fromStart ? 0 : points.size(), ObjectTransforms.clamped(point))));
    }

    /** Inserts a point into the segment that passes nearest to it. */
    public static PolylineObject inserted(PolylineObject line, Point point) {
        List<Point> polyline = line.flattenedForDisplay();
        int segments = line.isClosed() ? line.points().size() : line.points().size() - 1;
        // A curve is flattened into the same number of segments between any two of its points.
        int after = segments == 0
                ? 0
                : ObjectGeometry.nearestSegment(polyline, point) * segments / Math.max(1, polyline.size() - 1);
        return edited(line, points -> points.add(after + 1, ObjectTransforms.clamped(point)));
    }

    public static boolean canRemovePoint(PolylineObject line) {
        return corners(line).size() > minPoints(line.kind());
    }

    public static PolylineObject withoutPoint(PolylineObject line, int index) {
        return canRemovePoint(line)
                ? withoutPoints(line, Set.of(index % corners(line).size()))
                : line;
    }

    /** The result may have fewer than {@link #minPoints}. */
    public static PolylineObject withoutPoints(PolylineObject line, Set<Integer> indexes) {
        return edited(
                line,
                points -> indexes.stream()
                        .sorted(Comparator.reverseOrder())
                        .forEach(index -> points.remove((int) index)));
    }

    public static PolylineObject reversed(PolylineObject line) {
        List<Point> points = new ArrayList<>(line.points());
        Collections.reverse(points);
        return line.withPoints(points);
    }

    public static PolylineObject withClosed(PolylineObject line, boolean closed) {
        return ObjectEditors.of(line).withClosed(line.withPoints(corners(line)), closed);
    }

    /**
     * A repeated first point would make a sharp corner in a curve, so the line is closed by its field instead. A moving
     * object, such as a wasp, keeps the repeated point.
     */
    public static PolylineObject withCurved(PolylineObject line, boolean curved) {
        boolean smoothJoint = curved && repeatsStart(line) && !(line instanceof Moving);
        return JsonRecord.with(smoothJoint ? withClosed(line, true) : line, "curve", curved);
    }

    private static boolean repeatsStart(PolylineObject line) {
        List<Point> points = line.points();
        return points.size() > 3 && points.get(0).equals(points.get(points.size() - 1));
    }

    private static PolylineObject edited(PolylineObject line, Consumer<List<Point>> edit) {
        List<Point> points = new ArrayList<>(corners(line));
        edit.accept(points);
        if (repeatsStart(line) && points.size() > 2) {
            points.add(points.get(0));
        }
        return line.withPoints(points);
    }
}
