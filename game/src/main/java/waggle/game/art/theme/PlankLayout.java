package waggle.game.art.theme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import waggle.game.art.draw.Noise;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/** Lays a boardwalk's planks across a line. They taper on bends and fan out round corners, so no gap opens. */
final class PlankLayout {
    private static final double WIDEST_PLANK = 17;
    private static final double NARROWEST_PLANK_PIXELS = 3;
    private static final double LONGEST_RUN_ON = 24;

    /** A plank between two lines across the track, with a random number that is always the same for that plank. */
    record Plank(Point startLeft, Point startRight, Point endLeft, Point endRight, int hash) {
        Bounds bounds() {
            return Bounds.around(List.of(startLeft, startRight, endLeft, endRight));
        }

        /**
         * A point on the plank. Both coordinates are fractions: from its start to its end, and from its left to its
         * right.
         */
        Point at(double along, double across) {
            return between(between(startLeft, startRight, across), between(endLeft, endRight, across), along);
        }
    }

    private final List<LineSegment> segments;
    private final double[] starts;
    private final double length;
    private final double reach;
    private final boolean closed;

    /** How far an open boardwalk extends beyond the ends of its line. */
    private final double runOn;

    private final long count;
    private final double pitch;

    PlankLayout(List<Point> line, double reach, double scale) {
        this.reach = reach;
        segments = LineSegment.along(line);
        starts = new double[segments.size()];
        double sum = 0;
        for (int i = 0; i < starts.length; i++) {
            starts[i] = sum;
            sum += segments.get(i).length();
        }
        length = sum;
        closed = length > 0 && line.get(0).equals(line.get(line.size() - 1));
        runOn = closed ? 0 : Math.min(reach * 0.4, LONGEST_RUN_ON);
        double wanted = Math.max(Math.min(WIDEST_PLANK, reach * 0.8), NARROWEST_PLANK_PIXELS / scale);
        count = Math.max(1, Math.round((length + 2 * runOn) / wanted));
        pitch = (length + 2 * runOn) / count;
    }

    /** The planks that touch an area, and perhaps a few more, in their order along the line. */
    List<Plank> near(Bounds area) {
        Bounds near = area.grown(2 * reach + 2 * pitch);
        List<Plank> planks = new ArrayList<>();
        long next = 0;
        for (int i = 0; i < starts.length; i++) {
            Bounds local = segments.get(i).localBounds(near);
            if (local.top() <= 0 && local.bottom() >= 0) {
                double from = starts[i] + Math.max(-runOn, local.left());
                double to = starts[i] + Math.min(segments.get(i).length() + runOn, local.right());
                for (long index = Math.max(next, (long) ((from + runOn) / pitch));
                        from <= to && index < count && index * pitch <= to + runOn;
                        index++) {
                    planks.add(plank(index));
                    next = index + 1;
                }
            }
        }
        return planks;
    }

    private Plank plank(long index) {
        LineSegment start = heading(index * pitch - runOn);
        LineSegment end = heading((index + 1) * pitch - runOn);
        return new Plank(
                start.at(0, -reach),
                start.at(0, reach),
                end.at(0, -reach),
                end.at(0, reach),
                Noise.hash((int) index, 0, 41));
    }

    /** The place and direction at a distance along the line, smoothed over about the track's width. */
    private LineSegment heading(double distance) {
        Point before = pointAt(distance - reach * 0.8);
        Point after = pointAt(distance + reach * 0.8);
        LineSegment chord = LineSegment.of(before, after);
        return new LineSegment(
                between(pointAt(distance), between(before, after, 0.5), 0.3), 0, chord.cos(), chord.sin());
    }

    private Point pointAt(double distance) {
        double along = closed ? distance - Math.floor(distance / length) * length : distance;
        int found = Arrays.binarySearch(starts, along);
        int index = found >= 0 ? found : Math.max(0, -found - 2);
        return segments.get(index).at(along - starts[index], 0);
    }

    private static Point between(Point from, Point to, double share) {
        return new Point(Noise.lerp(from.x(), to.x(), share), Noise.lerp(from.y(), to.y(), share));
    }
}
