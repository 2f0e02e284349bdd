package waggle.editor.tool;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import waggle.editor.operation.MeasuredPath;
import waggle.levels.model.Point;
import waggle.levels.model.Polylines;
import waggle.levels.model.Spline;

/** Collects the points of one drag, and turns them into a smoothed line or into the few control points of a curve. */
public final class PointerStroke {
    // These five are in screen pixels, because a hand shakes by the same amount at any zoom.
    private static final double SAMPLE_STEP = 4;
    private static final double CURVE_TOLERANCE = 4;
    private static final double HAND_TOLERANCE = 8;
    private static final double MAX_CLOSING_GAP = 50;
    private static final double MIN_RING_LENGTH = 100;

    /** How far a curve may deviate from a short hand-drawn stroke, as a fraction of the stroke's length. */
    private static final double HAND_SHARE = 0.012;

    /** The widest gap between its ends at which a stroke counts as closed, as a fraction of the stroke's length. */
    private static final double CLOSING_SHARE = 0.12;

    /** The standard deviation of the smoothing, in samples. */
    private static final int SMOOTHING = 4;

    private static final int SEGMENTS_PER_SPAN = 12;

    private final double screenPixel;
    private final List<Point> points = new ArrayList<>();

    public PointerStroke(ToolContext toolContext, Point start) {
        screenPixel = toolContext.toBoardDistance(1);
        points.add(start);
    }

    public void add(Point point) {
        points.add(point);
    }

    /** Whether the stroke went round and ended near its start. */
    public boolean isClosed() {
        return ring().isPresent();
    }

    /** The smoothed line. It keeps the stroke's two ends, or ends with its first point if the stroke is closed. */
    public MeasuredPath smoothed() {
        Optional<MeasuredPath> ring = ring();
        List<Point> samples = ring.orElseGet(() -> new MeasuredPath(points)).evenly(SAMPLE_STEP * screenPixel);
        List<Point> smooth = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            boolean isEnd = ring.isEmpty() && (i == 0 || i == samples.size() - 1);
            smooth.add(isEnd ? samples.get(i) : average(samples, i, ring.isPresent()));
        }
        if (ring.isPresent()) {
            smooth.add(smooth.get(0));
        }
        return new MeasuredPath(smooth);
    }

    /** A few points, in whole pixels, whose curve follows the stroke. A closed stroke's first point is not repeated. */
    public List<Point> curvePoints() {
        MeasuredPath path = smoothed();
        return inWholePixels(path, fitted(path, CURVE_TOLERANCE * screenPixel));
    }

    /**
     * Like {@link #curvePoints}, but for a hand-drawn line. The fit is looser, and every unnecessary point is removed.
     */
    public List<Point> fewestCurvePoints() {
        MeasuredPath path = smoothed();
        double tolerance = Math.max(
                CURVE_TOLERANCE * screenPixel, Math.min(HAND_TOLERANCE * screenPixel, HAND_SHARE * path.length()));
        NavigableSet<Integer> kept = fitted(path, tolerance);
        for (Integer index : List.copyOf(kept.subSet(0, false, path.points().size() - 1, false))) {
            kept.remove(index);
            if ((path.isClosed() && kept.size() < 3) || furthestFrom(path, kept, tolerance) >= 0) {
                kept.add(index);
            }
        }
        return inWholePixels(path, kept);
    }

    /** The corners, in whole pixels, of straight segments that follow the stroke. */
    public List<Point> cornerPoints() {
        return Polylines.simplified(smoothed().points(), CURVE_TOLERANCE * screenPixel).stream()
                .map(Point::rounded)
                .toList();
    }

    private static List<Point> inWholePixels(MeasuredPath path, Set<Integer> kept) {
        return kept.stream().map(path.points()::get).map(Point::rounded).toList();
    }

    /** Chooses samples until a curve through them passes near all the others, and returns their indexes. */
    private static NavigableSet<Integer> fitted(MeasuredPath path, double tolerance) {
        List<Point> samples = path.points();
        int last = samples.size() - 1;
        NavigableSet<Integer> kept =
                new TreeSet<>(path.isClosed() ? List.of(0, last / 3, 2 * last / 3) : List.of(0, last));
        while (true) {
            int furthest = furthestFrom(path, kept, tolerance);
            if (furthest < 0 || !kept.add(furthest)) {
                return kept;
            }
        }
    }

    /** The index of the sample that is furthest from the curve through the kept ones, or -1 if all are near enough. */
    private static int furthestFrom(MeasuredPath path, Set<Integer> kept, double tolerance) {
        List<Point> samples = path.points();
        List<Point> curve = new ArrayList<>(
                Spline.through(kept.stream().map(samples::get).toList(), path.isClosed(), SEGMENTS_PER_SPAN));
        if (path.isClosed()) {
            curve.add(curve.get(0));
        }
        int furthest = -1;
        double furthestDistance = tolerance;
        for (int i = 1; i < samples.size() - 1; i++) {
            double distance = samples.get(i).distanceTo(curve.get(0));
            for (int j = 1; j < curve.size() && distance > furthestDistance; j++) {
                distance =
                        Math.min(distance, Polylines.distanceToSegment(samples.get(i), curve.get(j - 1), curve.get(j)));
            }
            if (distance > furthestDistance) {
                furthest = i;
                furthestDistance = distance;
            }
        }
        return furthest;
    }

    /**
     * The stroke as a closed path, without the part that overshot its start. It is empty if the stroke is not closed.
     */
    private Optional<MeasuredPath> ring() {
        MeasuredPath path = new MeasuredPath(points);
        if (path.length() < MIN_RING_LENGTH * screenPixel) {
            return Optional.empty();
        }
        List<Point> samples = path.evenly(SAMPLE_STEP * screenPixel);
        Point start = points.get(0);
        Point end = points.get(points.size() - 1);
        double gap = Math.min(MAX_CLOSING_GAP * screenPixel, CLOSING_SHARE * path.length());
        int quarter = samples.size() / 4;
        int nearest = IntStream.range(samples.size() - quarter, samples.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> samples.get(i).distanceTo(start)))
                .orElseThrow();
        if (samples.get(nearest).distanceTo(start) > gap
                || samples.stream().limit(quarter).noneMatch(sample -> sample.distanceTo(end) <= gap)) {
            return Optional.empty();
        }
        List<Point> ring = new ArrayList<>(samples.subList(0, nearest + 1));
        ring.add(start);
        return Optional.of(new MeasuredPath(ring));
    }

    /** A Gaussian average. Near an open end it takes fewer samples, so that it does not pull the line inwards. */
    private static Point average(List<Point> samples, int index, boolean closed) {
        int reach = Math.min(2 * SMOOTHING, closed ? samples.size() / 8 : Math.min(index, samples.size() - 1 - index));
        double x = 0;
        double y = 0;
        double total = 0;
        for (int offset = -reach; offset <= reach; offset++) {
            double weight = Math.exp(-offset * offset / (2.0 * SMOOTHING * SMOOTHING));
            Point sample = samples.get(Math.floorMod(index + offset, samples.size()));
            x += weight * sample.x();
            y += weight * sample.y();
            total += weight;
        }
        return new Point(x / total, y / total);
    }
}
