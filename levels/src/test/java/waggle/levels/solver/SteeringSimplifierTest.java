package waggle.levels.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightTrace;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Hive;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;
import waggle.levels.route.FollowedRoute;
import waggle.levels.route.RouteFollower;

class SteeringSimplifierTest {
    @Test
    void aSketchedSlalomKeepsItsFlowersWithSteeringThatFingersCanDo() {
        List<Point> line = IntStream.rangeClosed(0, 100)
                .mapToObj(i -> new Point(100 + 12 * i, 400 + 110 * StrictMath.sin(i / 11.0)))
                .toList();
        Level board = Level.empty("Slalom", 1600, 800, Hive.at(100, 400));
        FollowedRoute sketch = RouteFollower.follow(LevelCompiler.compile(board), line);
        List<FlightTrace.Sample> flown =
                FlightTrace.of(LevelCompiler.compile(board), sketch.replay()).samples();
        CompiledLevel planted = LevelCompiler.compile(board.withObjects(IntStream.rangeClosed(1, 10)
                .mapToObj(i -> flown.get(i * sketch.ticksOnRoute() / 11))
                .map(at -> Kind.FLOWER.create("f" + Math.round(at.x()), at.x(), at.y()))
                .toList()));
        assertThat(LocalSearch.isHumanlySteered(sketch.replay().steer())).isFalse();

        Replay simple = SteeringSimplifier.simplify(planted, sketch.replay(), () -> false);

        assertThat(LocalSearch.isHumanlySteered(simple.steer())).isTrue();
        assertThat(simple.steer()).hasSizeLessThan(sketch.replay().steer().size() / 2);
        assertThat(ReplayPlayer.fly(planted, simple).score())
                .isEqualTo(ReplayPlayer.fly(planted, sketch.replay()).score())
                .isEqualTo(100);
    }
}
