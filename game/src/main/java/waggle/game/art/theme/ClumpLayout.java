package waggle.game.art.theme;

import java.util.ArrayList;
import java.util.List;
import waggle.game.art.draw.Noise;
import waggle.game.art.draw.PatternGrid;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/**
 * Places a hedge's clumps in rows along its line, and visits only the visible clumps.
 *
 * @param points the flattened line; a closed line ends with its first point
 * @param radius the radius of one clump
 */
record ClumpLayout(List<Point> points, boolean curved, double reach, double radius, Bounds visible) {
    /** The distance between two clumps, in clump radii. */
    private static final double SPACING = 1.35;

    void visit(PatternGrid.PlaceVisitor visitor) {
        if (curved && points.size() > 3) {
            visitCurve(visitor);
            return;
        }
        Bounds near = visible.grown(reach);
        for (int i = Math.min(1, points.size() - 1); i < points.size(); i++) {
            Point from = points.get(Math.max(0, i - 1));
            Point to = points.get(i);
            if (LineSegment.crosses(from, to, near, 0)) {
                visitStraight(LineSegment.of(from, to), i, visitor);
            }
        }
    }

    /** The work of finding the clumps, in the units of {@link PaintRecording}. */
    double work() {
        return points.size() * (0.1 + (lastRow() + 1) * (curved ? 0.5 : 0.01));
    }

    double jitter(int hash, int axis) {
        return (Noise.at(hash, axis, 0) - 0.5) * radius * 0.26;
    }

    /** How far the outermost rows are from the line. */
    private double spread() {
        return Math.max(0, reach - radius);
    }

    private int lastRow() {
        return (int) Math.ceil(2 * spread() / (radius * SPACING));
    }

    private double side(int row) {
        return lastRow() == 0 ? 0 : spread() * (2.0 * row / lastRow() - 1);
    }

    /**
     * How far a row extends beyond a segment's ends. Rows near the middle extend furthest, which rounds ends and
     * joints.
     */
    private double cap(double side) {
        return Math.sqrt(Math.max(0, spread() * spread() - side * side));
    }

    /** Each straight piece has a clump on both of its ends, which keeps corners sharp. */
    private void visitStraight(LineSegment segment, int index, PatternGrid.PlaceVisitor visitor) {
        Bounds local = segment.localBounds(visible);
        for (int row = 0; row <= lastRow(); row++) {
            double side = side(row);
            if (side < local.top() || side > local.bottom()) {
                continue;
            }
            double cap = cap(side);
            double length = segment.length() + 2 * cap;
            int steps = (int) Math.ceil(length / (radius * SPACING));
            double step = steps == 0 ? 1 : length / steps;
            int last = (int) Math.min(steps, Math.floor((local.right() + cap) / step));
            for (int i = (int) Math.max(0, Math.ceil((local.left() + cap) / step)); i <= last; i++) {
                place(segment, i * step - cap, side, Noise.hash(i, row, index), visitor);
            }
        }
    }

    /** A curve's segments are shorter than a clump, so each row is spaced evenly over its whole length. */
    private void visitCurve(PatternGrid.PlaceVisitor visitor) {
        boolean closed = points.get(0).equals(points.get(points.size() - 1));
        for (int row = 0; row <= lastRow(); row++) {
            List<LineSegment> segments = LineSegment.along(rowBeside(side(row), closed));
            double length = segments.stream().mapToDouble(LineSegment::length).sum();
            int steps = Math.max(1, (int) Math.ceil(length / (radius * SPACING)));
            double step = Math.max(length / steps, Double.MIN_NORMAL);
            double start = 0;
            for (LineSegment segment : segments) {
                Bounds local = segment.localBounds(visible);
                if (local.top() <= 0 && local.bottom() >= 0) {
                    double end = start + Math.min(segment.length(), local.right());
                    for (int i = (int) Math.ceil((start + Math.max(0, local.left())) / step);
                            i < steps && i * step < end;
                            i++) {
                        place(segment, i * step - start, 0, Noise.hash(i, row, 0), visitor);
                    }
                }
                start += segment.length();
            }
            if (!closed) {
                LineSegment last = segments.get(segments.size() - 1);
                place(last, last.length(), 0, Noise.hash(steps, row, 0), visitor);
            }
        }
    }

    /** The curve, offset to one side. An open curve is also extended at both ends. */
    private List<Point> rowBeside(double side, boolean closed) {
        int last = points.size() - 1;
        List<Point> row = new ArrayList<>(points.size());
        for (int i = 0; i <= last; i++) {
            Point before = points.get(i > 0 ? i - 1 : closed ? last - 1 : 0);
            Point after = points.get(i < last ? i + 1 : closed ? 1 : last);
            LineSegment chord = LineSegment.of(before, after);
            var tangent = new LineSegment(points.get(i), 0, chord.cos(), chord.sin());
            row.add(tangent.at(closed ? 0 : i == 0 ? -cap(side) : i == last ? cap(side) : 0, side));
        }
        return row;
    }

    private void place(LineSegment segment, double along, double side, int hash, PatternGrid.PlaceVisitor visitor) {
        Point at = segment.at(along + jitter(hash, 3) * 2, side + jitter(hash, 4));
        visitor.at(at.x(), at.y(), hash);
    }
}
