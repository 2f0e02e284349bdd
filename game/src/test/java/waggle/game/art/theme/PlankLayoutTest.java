package waggle.game.art.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.game.art.draw.PatternGrid;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

class PlankLayoutTest {
    private static final Bounds EVERYWHERE = new Bounds(-1000, -1000, 2000, 2000);
    private static final List<Point> TRIANGLE =
            List.of(new Point(0, 0), new Point(900, 100), new Point(300, 700), new Point(0, 0));

    @Test
    void aClosedBoardwalkHasNoGapEvenAtItsCornersAndItsJoin() {
        List<PlankLayout.Plank> planks = new PlankLayout(TRIANGLE, 45, 1).near(EVERYWHERE);

        assertThat(planks).as("2,516 px of planks 17 px wide").hasSize(148);
        for (int i = 0; i < planks.size(); i++) {
            PlankLayout.Plank plank = planks.get(i);
            PlankLayout.Plank next = planks.get((i + 1) % planks.size());
            assertThat(plank.endLeft().distanceTo(next.startLeft())).isLessThan(1e-6);
            assertThat(plank.endLeft().distanceTo(plank.endRight())).isCloseTo(90, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 45, 300})
    void anAreaGetsEveryPlankThatTouchesIt(double reach) {
        var layout = new PlankLayout(TRIANGLE.subList(0, 3), reach, 1);
        List<PlankLayout.Plank> all = layout.near(EVERYWHERE);

        PatternGrid.visitSquares(EVERYWHERE, 100, (column, row) -> {
            Bounds area = Bounds.around(column * 100.0, row * 100.0, 50, 50);
            assertThat(layout.near(area).stream().filter(plank -> plank.bounds().intersects(area)))
                    .isEqualTo(all.stream()
                            .filter(plank -> plank.bounds().intersects(area))
                            .toList());
        });
    }

    @Test
    void aTrackOfNoLengthIsStillSeen() {
        assertThat(new PlankLayout(List.of(new Point(5, 5), new Point(5, 5)), 45, 1).near(EVERYWHERE))
                .extracting(PlankLayout.Plank::bounds)
                .containsExactly(new Bounds(-13, -40, 5, 50), new Bounds(5, -40, 23, 50));
    }
}
