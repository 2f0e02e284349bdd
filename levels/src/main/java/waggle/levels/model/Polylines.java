package waggle.levels.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Geometry of polylines. Walls and patrol paths are built with it, so changing its arithmetic would change the flights
 * of stored levels.
 */
public final class Polylines {
    private Polylines() {}

    /** For each point, the length of the line from its start to there. */
    public static double[] distancesAlong(List<Point> line) {
        double[] distances = new double[line.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + line.get(i - 1).distanceTo(line.get(i));
        }
        return distances;
    }

    /** Simplifies a line to within {@code tolerance} by the Douglas-Peucker algorithm. Both ends are kept. */
    public static List<Point> simplified(List<Point> line, double tolerance) {
        if (line.size() < 3) {
            return line;
        }
        List<Point> kept = new ArrayList<>(List.of(line.get(0)));
        Deque<Integer> ends = new ArrayDeque<>(List.of(line.size() - 1));
        for (int start = 0; !ends.isEmpty(); ) {
            int end = ends.getFirst();
            int furthest = -1;
            double furthestDistance = tolerance;
            for (int i = start + 1; i < end; i++) {
                double distance = distanceToSegment(line.get(i), line.get(start), line.get(end));
                if (distance > furthestDistance) {
                    furthest = i;
                    furthestDistance = distance;
                }
            }
            if (furthest >= 0) {
                ends.push(furthest);
            } else {
                kept.add(line.get(end));
                start = ends.pop();
            }
        }
        return kept;
    }

    public static double distanceToSegment(Point point, Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double lengthSquared = dx * dx + dy * dy;
        double share =
                lengthSquared == 0 ? 0 : ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / lengthSquared;
        share = Math.max(0, Math.min(1, share));
        return point.distanceTo(from.plus(dx * share, dy * share));
    }
}
