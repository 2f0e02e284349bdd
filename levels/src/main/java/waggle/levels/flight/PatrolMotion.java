package waggle.levels.flight;

import java.util.ArrayList;
import java.util.List;
import waggle.levels.model.Point;
import waggle.levels.model.Wasp;

/** A wasp's path as short straight pieces, along which it keeps a constant speed. */
public final class PatrolMotion implements Motion {
    private final double[] xs;
    private final double[] ys;
    private final double[] distances;
    private final double length;
    private final double round;
    private final double headStart;
    private final double speed;

    PatrolMotion(Wasp wasp, int piecesPerSpan) {
        boolean loop = wasp.route() == Wasp.Route.LOOP;
        List<Point> line = wasp.curve() ? Spline.through(wasp.path(), loop, piecesPerSpan) : wasp.path();
        int count = line.size() + (loop ? 1 : 0);
        xs = new double[count];
        ys = new double[count];
        distances = new double[count];
        for (int i = 0; i < count; i++) {
            Point point = line.get(i % line.size());
            xs[i] = point.x();
            ys[i] = point.y();
            distances[i] = i == 0 ? 0 : distances[i - 1] + point.distanceTo(line.get(i - 1));
        }
        length = distances[count - 1];
        round = loop ? length : 2 * length;
        headStart = wasp.phase() * round;
        speed = wasp.speed();
    }

    public static PatrolMotion of(Wasp wasp) {
        return new PatrolMotion(wasp, Spline.PIECES_PER_SPAN);
    }

    /** The line that the wasp flies along. That of a loop ends where it began. */
    public List<Point> line() {
        List<Point> points = new ArrayList<>(xs.length);
        for (int i = 0; i < xs.length; i++) {
            points.add(new Point(xs[i], ys[i]));
        }
        return points;
    }

    /** The seconds that one round takes, or 0 for a wasp that stands still. */
    public double period() {
        return speed == 0 ? 0 : round / speed;
    }

    @Override
    public void locate(double seconds, Pose pose) {
        double travelled = headStart + speed * seconds;
        double along = length == 0 ? 0 : travelled - Math.floor(travelled / round) * round;
        boolean returning = along > length;
        along = returning ? round - along : along;
        int from = pieceAt(along);
        int to = Math.min(from + 1, xs.length - 1);
        double piece = distances[to] - distances[from];
        double dx = piece == 0 ? 1 : (xs[to] - xs[from]) / piece;
        double dy = piece == 0 ? 0 : (ys[to] - ys[from]) / piece;
        pose.x = xs[from] + dx * (along - distances[from]);
        pose.y = ys[from] + dy * (along - distances[from]);
        pose.dx = returning ? -dx : dx;
        pose.dy = returning ? -dy : dy;
    }

    void cover(AreaCollector area, double radius) {
        for (int i = 0; i < xs.length; i++) {
            int before = Math.max(0, i - 1);
            area.line(xs[before], ys[before], xs[i], ys[i], radius);
        }
    }

    private int pieceAt(double along) {
        int low = 0;
        int high = xs.length - 2;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (distances[middle] <= along) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
