package waggle.levels.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.levels.model.Point;

class StarPolygonsTest {
    private static final Point CENTRE = new Point(0, 0);

    @Test
    void aStarByRadiiStartsAtTheTopAndAlternates() {
        List<Point> star = StarPolygons.byRadii(4, 10, 3);

        assertThat(star)
                .extracting(point -> Math.round(point.distanceTo(CENTRE)))
                .containsExactly(10L, 3L, 10L, 3L, 10L, 3L, 10L, 3L);
        assertThat(star.get(0)).isEqualTo(new Point(0, -10));
    }

    @ParameterizedTest(name = "{0} tips, skipping {1}: {2} lines of {3}")
    @CsvSource({"5,2,1,5", "6,2,2,3", "6,3,3,2", "7,3,1,7", "8,2,2,4", "8,3,1,8", "10,4,2,5", "12,4,4,3", "5,7,1,5"})
    void aStarBySkippingUsesEveryTipOnce(int tips, int skip, int lines, int corners) {
        List<List<Point>> star = StarPolygons.bySkipping(tips, skip, 10);
        double chord = Math.abs(20 * Math.sin(Math.PI * skip / tips));

        assertThat(star).hasSize(lines).allSatisfy(line -> {
            assertThat(line).hasSize(corners);
            for (int i = 0; i < corners; i++) {
                assertThat(line.get(i).distanceTo(line.get((i + 1) % corners))).isCloseTo(chord, within(1e-9));
            }
        });
        assertThat(star.stream().flatMap(List::stream).distinct()).hasSize(tips);
    }
}
