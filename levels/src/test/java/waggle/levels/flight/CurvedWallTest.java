package waggle.levels.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import waggle.levels.SampleLevels;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;

class CurvedWallTest {
    private static final Point HIVE = new Point(200, 1000);

    /** A wall through points on a circle of 150 px round the hive. */
    private static Level ring(int points, boolean curve, boolean closed) {
        List<Point> corners = IntStream.range(0, points)
                .mapToObj(i ->
                        HIVE.plus(150 * Math.cos(2 * Math.PI * i / points), 150 * Math.sin(2 * Math.PI * i / points)))
                .toList();
        return SampleLevels.board("")
                .withObjects(List.of(Kind.WALL
                        .create("ring", 0, 0)
                        .with("points", corners)
                        .with("curve", curve)
                        .with("closed", closed)));
    }

    private static FlightTrace fly(Level level, Replay replay) {
        return FlightTrace.of(LevelCompiler.compile(level), replay);
    }

    private static double firstBounce(Level level, double angle) {
        FlightTrace.EventStart bounce =
                fly(level, SampleLevels.shot(angle, 0)).events().get(0);
        return HIVE.distanceTo(new Point(bounce.x(), bounce.y()));
    }

    @Test
    void theBeeBouncesOffTheCurveAndNotOffTheChord() {
        double clearance = 20 + 8;
        assertThat(firstBounce(ring(8, false, true), 22.5))
                .isCloseTo(150 * Math.cos(Math.PI / 8) - clearance, within(0.01));
        assertThat(firstBounce(ring(8, true, true), 22.5)).isCloseTo(150 - clearance, within(1.5));
    }

    @Test
    void anOpenWallHasAGapWhereAClosedOneJoins() {
        assertThat(firstBounce(ring(4, false, true), -45)).isLessThan(150);
        assertThat(fly(ring(4, false, false), SampleLevels.shot(-45, 0))
                        .result()
                        .bounces())
                .isZero();
    }

    @Property(seed = "6", tries = 100)
    void theBeeNeverLeavesAClosedCurve(@ForAll long seed) {
        Random random = new Random(seed);
        assertThat(fly(ring(3 + random.nextInt(9), true, true), SampleLevels.randomFlight(random))
                        .samples())
                .allMatch(bee -> HIVE.distanceTo(new Point(bee.x(), bee.y())) < 150);
    }
}
