package waggle.editor.operation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import waggle.levels.model.Point;
import waggle.levels.model.Polylines;

/** A polyline whose positions and directions are looked up by the distance along it. */
public final class MeasuredPath {
    private final List<Point> points;
    private final double[] distances;

    /** A closed path ends with its first point. */
    public MeasuredPath(List<Point> points) {
        this.points = List.copyOf(points);
        distances = Polylines.distancesAlong(points);
    }

    public List<Point> points() {
        return points;
    }

    public double length() {
        return distances[distances.length - 1];
    }

    public boolean isClosed() {
        return length() > 0 && points.get(0).equals(points.get(points.size() - 1));
    }

    /** A distance beyond either end gives that end. */
    public Point at(double distance) {
        if (distance <= 0 || distance >= length()) {
            return points.get(distance <= 0 ? 0 : points.size() - 1);
        }
        int found = Arrays.binarySearch(distances, distance);
        if (found >= 0) {
            return points.get(found);
        }
        int next = -found - 1;
        Point from = points.get(next - 1);
        Point to = points.get(next);
        double share = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]);
        return from.plus((to.x() - from.x()) * share, (to.y() - from.y()) * share);
    }

    /** In degrees. At a corner it is halfway between the two sides' directions. */
    public double directionAt(double distance) {
        double before = isClosed() && distance < 1 ? distance - 1 + length() : distance - 1;
        return ObjectTransforms.direction(at(before), at(distance + 1));
    }

    /** The distances of evenly spaced places: from end to end, or once round a closed path. */
    public List<Double> spread(int count) {
        int gaps = Math.max(1, isClosed() ? count : count - 1);
        return IntStream.range(0, count).mapToObj(i -> length() * i / gaps).toList();
    }

    /** The count for which {@link #spread} comes nearest to this spacing. */
    public int countFor(double spacing) {
        int gaps = (int) Math.min(Integer.MAX_VALUE - 1, Math.rint(length() / spacing));
        return isClosed() ? Math.max(1, gaps) : gaps + 1;
    }

    /**
     * The distances of at most {@code limit} places at this spacing. On a closed path, the spacing is adjusted to fit
     * evenly.
     */
    public List<Double> spaced(double spacing, int limit) {
        if (isClosed()) {
            return spread(Math.min(limit, countFor(spacing)));
        }
        // A path that is short by less than a pixel still gets its last place.
        int count = (int) Math.min(limit, Math.floor((length() + 0.5) / spacing) + 1);
        return IntStream.range(0, count).mapToObj(i -> i * spacing).toList();
    }

    /** Evenly spaced points that include both ends. Their spacing is therefore only close to {@code spacing}. */
    public List<Point> evenly(double spacing) {
        return spread(countFor(spacing)).stream().map(this::at).toList();
    }
}
