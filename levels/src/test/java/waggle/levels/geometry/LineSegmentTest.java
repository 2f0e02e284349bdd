package waggle.levels.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import waggle.levels.model.Point;

class LineSegmentTest {
    @Test
    void segmentsIntersectWhenJava2dSaysSoEvenIfTheyOnlyTouchOrOverlap() {
        var random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            List<Point> ends = Stream.generate(() -> new Point(random.nextInt(5), random.nextInt(5)))
                    .distinct()
                    .limit(2)
                    .collect(Collectors.toList());
            Stream.generate(() -> new Point(random.nextInt(5), random.nextInt(5)))
                    .distinct()
                    .limit(2)
                    .forEach(ends::add);

            assertThat(LineSegment.intersect(ends.get(0), ends.get(1), ends.get(2), ends.get(3)))
                    .as("%s", ends)
                    .isEqualTo(line(ends.get(0), ends.get(1)).intersectsLine(line(ends.get(2), ends.get(3))));
        }
    }

    private static Line2D line(Point from, Point to) {
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }
}
