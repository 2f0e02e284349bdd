package waggle.levels.geometry;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import waggle.levels.model.Point;

/** The outlines of stars that are centred on the origin, with the first tip pointing up. */
public final class StarPolygons {
    private StarPolygons() {}

    /** A star whose tips lie on the outer radius, and whose notches lie on the inner radius. */
    public static List<Point> byRadii(int tips, double outer, double inner) {
        return IntStream.range(0, 2 * tips)
                .mapToObj(i -> onCircle(i, 2 * tips, i % 2 == 0 ? outer : inner))
                .toList();
    }

    /**
     * The star polygon {tips/skip}, in which each tip is joined to the tip {@code skip} places further on. If the two
     * numbers have a common factor, the star consists of that many closed lines. For example, {6/2} is two triangles.
     */
    public static List<List<Point>> bySkipping(int tips, int skip, double radius) {
        int lines = BigInteger.valueOf(tips).gcd(BigInteger.valueOf(skip)).intValue();
        return IntStream.range(0, lines)
                .mapToObj(first -> IntStream.range(0, tips / lines)
                        .mapToObj(i -> onCircle((first + i * skip) % tips, tips, radius))
                        .toList())
                .toList();
    }

    private static Point onCircle(int index, int count, double radius) {
        double angle = 2 * Math.PI * index / count;
        return new Point(radius * Math.sin(angle), -radius * Math.cos(angle));
    }
}
