package waggle.levels.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import waggle.levels.math.ExactMath;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/** Finds evenly spaced points along a line. */
public final class LinePlaces {
    /**
     * Receives each point's number, and a segment that starts at the point, follows the line and is as long as the
     * spacing.
     */
    public interface LinePlaceVisitor {
        void at(LineSegment frame, int number);
    }

    private LinePlaces() {}

    public static double length(List<Point> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> line.get(i - 1).distanceTo(line.get(i)))
                .sum();
    }

    /**
     * Cuts a line into equal parts that are about {@code spacing} long, and visits the parts' midpoints that lie in an
     * area.
     */
    public static void visit(List<Point> line, double spacing, Bounds area, LinePlaceVisitor visitor) {
        double length = length(line);
        if (length == 0) {
            visitor.at(new LineSegment(line.get(0), spacing, 1, 0), 0);
            return;
        }
        double step = length / Math.max(1, ExactMath.rint(length / spacing));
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

    /** The points that cut a line into equal parts, including both of its ends. */
    public static List<Point> dividing(List<Point> line, int parts) {
        double length = length(line);
        List<Point> places = new ArrayList<>();
        double start = 0;
        for (int i = 1; i < line.size(); i++) {
            LineSegment segment = LineSegment.of(line.get(i - 1), line.get(i));
            while (places.size() < parts && length * places.size() / parts - start <= segment.length()) {
                places.add(segment.at(length * places.size() / parts - start, 0));
            }
            start += segment.length();
        }
        while (places.size() <= parts) {
            places.add(line.get(line.size() - 1));
        }
        return places;
    }
}
