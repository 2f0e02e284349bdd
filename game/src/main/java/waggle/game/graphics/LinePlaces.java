package waggle.game.graphics;

import java.util.List;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/** Evenly spaced places along a line. */
public final class LinePlaces {
    /** Takes a frame whose origin is the place and whose length is the spacing, and the place's number. */
    public interface LinePlaceVisitor {
        void at(LineSegment frame, int number);
    }

    private LinePlaces() {}

    public static double length(List<Point> line) {
        return LineSegment.along(line).stream().mapToDouble(LineSegment::length).sum();
    }

    /** Cuts a line into equal parts of about {@code spacing}, and visits the middles that lie in an area. */
    public static void visit(List<Point> line, double spacing, Bounds area, LinePlaceVisitor visitor) {
        double length = length(line);
        if (length == 0) {
            visitor.at(new LineSegment(line.get(0), spacing, 1, 0), 0);
            return;
        }
        double step = length / Math.max(1, Math.rint(length / spacing));
        double start = 0;
        for (LineSegment segment : LineSegment.along(line)) {
            Bounds local = segment.localBounds(area);
            if (local.top() <= 0 && local.bottom() >= 0) {
                double end = start + Math.min(segment.length(), local.right());
                for (int i = (int) Math.ceil((start + Math.max(0, local.left())) / step - 0.5);
                        (i + 0.5) * step < end;
                        i++) {
                    visitor.at(
                            new LineSegment(
                                    segment.at((i + 0.5) * step - start, 0), step, segment.cos(), segment.sin()),
                            i);
                }
            }
            start += segment.length();
        }
    }

    /** The place so far along a line, or its end. */
    public static Point at(List<Point> line, double distance) {
        double left = distance;
        for (LineSegment segment : LineSegment.along(line)) {
            if (left <= segment.length()) {
                return segment.at(left, 0);
            }
            left -= segment.length();
        }
        return line.get(line.size() - 1);
    }
}
