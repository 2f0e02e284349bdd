package waggle.levels.route;

import java.util.ArrayList;
import java.util.List;
import waggle.levels.model.Point;

/** A line resampled at equal distances, so that a point's index measures its distance along the line. */
final class RouteLine {
    /** Pixels between two points. */
    static final double STEP = 4;

    private final List<Point> points;

    RouteLine(List<Point> line) {
        points = new ArrayList<>(line.subList(0, 1));
        double untilNext = STEP;
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            double length = from.distanceTo(to);
            for (; untilNext <= length; untilNext += STEP) {
                points.add(
                        from.plus((to.x() - from.x()) * untilNext / length, (to.y() - from.y()) * untilNext / length));
            }
            untilNext -= length;
        }
    }

    int last() {
        return points.size() - 1;
    }

    Point at(int index) {
        return points.get(Math.min(index, last()));
    }

    List<Point> between(int from, int to) {
        return List.copyOf(points.subList(from, Math.min(to, last()) + 1));
    }

    /** Returns the index, from {@code from} to {@code to}, of the point nearest to a position. The first wins a tie. */
    int nearest(double x, double y, int from, int to) {
        int nearest = from;
        double least = Double.POSITIVE_INFINITY;
        for (int i = from; i <= Math.min(to, last()); i++) {
            double dx = points.get(i).x() - x;
            double dy = points.get(i).y() - y;
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                nearest = i;
            }
        }
        return nearest;
    }
}
