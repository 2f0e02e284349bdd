package waggle.levels.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.SampleLevels;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Point;
import waggle.levels.model.Spline;
import waggle.levels.model.Wasp;

class WaspMotionTest {
    private static Point at(String wasp, double seconds) {
        return at(
                LevelCompiler.compile(SampleLevels.board("{'type': 'wasp', 'speed': 100, " + wasp + "}"))
                        .motion(0),
                seconds);
    }

    private static Point at(Motion motion, double seconds) {
        Pose pose = new Pose();
        motion.locate(seconds, pose);
        return new Point(pose.x(), pose.y());
    }

    @Test
    void aShuttleTurnsBackAtTheEnd() {
        assertThat(at("'path': [[0, 0], [300, 0], [300, 400]]", 8)).isEqualTo(new Point(300, 300));
    }

    @Test
    void aLoopClosesThePath() {
        assertThat(at("'path': [[0, 0], [300, 0], [300, 400]], 'route': 'loop'", 9.5))
                .isEqualTo(new Point(150, 200));
    }

    @Test
    void phaseIsAShareOfTheWholeRound() {
        assertThat(at("'path': [[0, 0], [400, 0]], 'phase': 0.5", 0)).isEqualTo(new Point(400, 0));
    }

    @Test
    void repeatedPointsStandStillEvenOnACurve() {
        assertThat(at("'path': [[5, 5], [5, 5], [5, 5]], 'curve': true, 'route': 'loop'", 3))
                .isEqualTo(new Point(5, 5));
    }

    @Test
    void aRoamingWaspBouncesOffTheEdgeWithItsOwnRadius() {
        assertThat(at("'x': 3800, 'y': 500, 'radius': 20", 3)).isEqualTo(new Point(3860, 500));
    }

    @ParameterizedTest
    @ValueSource(strings = {"loop", "shuttle"})
    void aCurvePassesThroughEveryPointAtAConstantSpeed(String route) {
        Wasp wasp = (Wasp) SampleLevels.board("{'type': 'wasp', 'speed': 100, 'curve': true, 'route': '" + route
                        + "', 'path': [[100, 100], [180, 120], [900, 300], [500, 700]]}")
                .objects()
                .get(0);
        PatrolMotion patrol = new PatrolMotion(wasp, Spline.SEGMENTS_PER_SPAN);
        assertThat(wasp.flattened()).containsAll(wasp.path()).hasSizeGreaterThan(50);
        for (double seconds = 0; seconds < 0.49 * patrol.period(); seconds += 0.05) {
            assertThat(at(patrol, seconds).distanceTo(at(patrol, seconds + 0.01)))
                    .isCloseTo(1, within(0.01));
        }
    }
}
