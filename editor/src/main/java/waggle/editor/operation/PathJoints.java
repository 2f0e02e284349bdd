package waggle.editor.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/** Splits a line into several, and joins two into one. */
public final class PathJoints {
    /** Two ends that are this near become one point. */
    private static final double SAME_POINT = 6;

    /**
     * The gap that is left between the ends of a ring that is split once. Without it, the line would still count as
     * closed.
     */
    private static final double RING_GAP = 12;

    private PathJoints() {}

    public static boolean canSplit(PolylineObject line, Set<Integer> indexes) {
        return PointEdits.canOpen(line)
                && line.points().size() > 2
                && !cuts(line, indexes).isEmpty();
    }

    /** The open pieces between the given corners, in order, each with the line's id and other fields. */
    public static List<PolylineObject> split(PolylineObject line, Set<Integer> indexes) {
        List<Point> corners = PointEdits.corners(line);
        List<Integer> ends = new ArrayList<>(cuts(line, indexes));
        if (PointEdits.isRing(line)) {
            ends.add(ends.get(0) + corners.size());
        } else {
            ends.add(0, 0);
            ends.add(corners.size() - 1);
        }
        PolylineObject open = PointEdits.withClosed(line, false);
        List<PolylineObject> pieces = new ArrayList<>();
        for (int i = 1; i < ends.size(); i++) {
            List<Point> points = IntStream.rangeClosed(ends.get(i - 1), ends.get(i))
                    .mapToObj(index -> corners.get(index % corners.size()))
                    .toList();
            pieces.add(open.withPoints(ends.size() == 2 ? withGap(points, line.reach()) : points));
        }
        return pieces;
    }

    public static boolean canJoin(PolylineObject first, PolylineObject second) {
        return first.kind() == second.kind() && !PointEdits.isRing(first) && !PointEdits.isRing(second);
    }

    /**
     * Joins two lines at their nearest ends, keeping the fields of the first. The result is closed if the other ends
     * meet too.
     */
    public static PolylineObject joined(PolylineObject first, PolylineObject second) {
        PolylineObject backwards = PointEdits.reversed(first);
        boolean fromStart = gap(backwards, facing(backwards, second)) < gap(first, facing(first, second));
        PolylineObject head = fromStart ? backwards : first;
        PolylineObject tail = facing(head, second);
        List<Point> points = new ArrayList<>(head.points());
        points.addAll(tail.points()
                .subList(gap(head, tail) <= SAME_POINT ? 1 : 0, tail.points().size()));
        boolean closed = points.size() > 3 && gap(tail, head) <= SAME_POINT;
        if (closed) {
            points.remove(points.size() - 1);
        }
        if (fromStart) {
            Collections.reverse(points);
        }
        // A line of two points looks the same curved or straight, so in that case the second line decides.
        boolean curved = (first.points().size() > 2 ? first : second).isCurved();
        return PointEdits.withClosed(PointEdits.withCurved(first, curved).withPoints(points), closed);
    }

    private static List<Integer> cuts(PolylineObject line, Set<Integer> indexes) {
        return indexes.stream()
                .filter(index -> PointEdits.isRing(line)
                        || (index > 0 && index < line.points().size() - 1))
                .sorted()
                .toList();
    }

    private static List<Point> withGap(List<Point> ring, double reach) {
        List<Point> points = new ArrayList<>(ring.subList(0, ring.size() - 1));
        MeasuredPath back = new MeasuredPath(List.of(ring.get(0), points.get(points.size() - 1)));
        points.add(back.at(Math.min(2 * reach + RING_GAP, back.length() / 2)));
        return points;
    }

    /** The line, reversed if that puts its start nearer to the end of {@code head}. */
    private static PolylineObject facing(PolylineObject head, PolylineObject line) {
        PolylineObject backwards = PointEdits.reversed(line);
        return gap(head, backwards) < gap(head, line) ? backwards : line;
    }

    private static double gap(PolylineObject head, PolylineObject tail) {
        return head.points()
                .get(head.points().size() - 1)
                .distanceTo(tail.points().get(0));
    }
}
