package waggle.levels.flight;

import java.util.List;
import waggle.levels.model.Point;
import waggle.levels.model.Polylines;
import waggle.levels.model.Wasp;

/** A wasp's path as short straight segments, along which it keeps a constant speed. */
public final class PatrolMotion implements Motion {
    private final double[] xs;
    private final double[] ys;
    private final double[] distances;
    private final double length;
    private final double lapLength;
    private final double headStart;
    private final double speed;

    public PatrolMotion(Wasp wasp, int segmentsPerSpan) {
        List<Point> line = wasp.flattened(segmentsPerSpan);
        int count = line.size();
        xs = new double[count];
        ys = new double[count];
        distances = Polylines.distancesAlong(line);
        for (int i = 0; i < count; i++) {
            Point point = line.get(i);
            xs[i] = point.x();
            ys[i] = point.y();
        }
        length = distances[count - 1];
        lapLength = wasp.isClosed() ? length : 2 * length;
        headStart = wasp.phase() * lapLength;
        speed = wasp.speed();
    }

    /** Where a wasp is shown before a flight. A long curve is followed roughly, since thousands may be shown at once. */
    public static Pose startOf(Wasp wasp) {
        var pose = new Pose();
        new PatrolMotion(wasp, wasp.segmentsPerSpanWithin(2_048)).locate(0, pose);
        return pose;
    }

    @Override
    public double period() {
        return speed == 0 ? 0 : lapLength / speed;
    }

    @Override
    public void locate(double seconds, Pose pose) {
        double travelled = headStart + speed * seconds;
        double along = length == 0 ? 0 : travelled - Math.floor(travelled / lapLength) * lapLength;
        boolean returning = along > length;
        along = returning ? lapLength - along : along;
        int from = segmentAt(along);
        int to = Math.min(from + 1, xs.length - 1);
        double segment = distances[to] - distances[from];
        double dx = segment == 0 ? 1 : (xs[to] - xs[from]) / segment;
        double dy = segment == 0 ? 0 : (ys[to] - ys[from]) / segment;
        pose.x = xs[from] + dx * (along - distances[from]);
        pose.y = ys[from] + dy * (along - distances[from]);
        pose.dx = returning ? -dx : dx;
        pose.dy = returning ? -dy : dy;
    }

    public void cover(AreaCollector area, double radius) {
        for (int i = 0; i < xs.length; i++) {
            int before = Math.max(0, i - 1);
            area.line(xs[before], ys[before], xs[i], ys[i], radius);
        }
    }

    private int segmentAt(double along) {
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
