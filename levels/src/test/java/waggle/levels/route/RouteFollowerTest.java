package waggle.levels.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import waggle.levels.SampleLevels;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightTrace;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.route.FollowedRoute.MissCause;
import waggle.levels.route.FollowedRoute.RouteMiss;

class RouteFollowerTest {
    private static final Point HIVE = new Point(200, 1000);

    private static CompiledLevel board(String objects) {
        return LevelCompiler.compile(SampleLevels.board(objects));
    }

    private static List<Point> line(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    /** A whole circle from the hive, to its right. */
    private static List<Point> loop(double radius) {
        return IntStream.rangeClosed(0, 72)
                .mapToObj(i ->
                        HIVE.plus(radius - radius * Math.cos(i * Math.PI / 36), radius * Math.sin(i * Math.PI / 36)))
                .toList();
    }

    @Test
    void aWideLoopIsFollowedCloselyAndEndsOnTheHive() {
        CompiledLevel compiled = board("");
        FollowedRoute followed = RouteFollower.follow(compiled, loop(400));
        FlightTrace trace = FlightTrace.of(compiled, followed.replay());
        assertThat(followed.misses()).isEmpty();
        assertThat(trace.result().onHive()).isTrue();
        assertThat(trace.samples())
                .allMatch(bee -> Math.abs(HIVE.plus(400, 0).distanceTo(new Point(bee.x(), bee.y())) - 400) < 8);
    }

    @Test
    void aHairpinAtSpeedIsTooTight() {
        assertThat(RouteFollower.follow(board(""), line(700, 1000, 700, 1040, 300, 1040), 1)
                        .misses())
                .first()
                .satisfies(miss -> {
                    assertThat(miss.cause()).isEqualTo(MissCause.TOO_TIGHT);
                    assertThat(miss.line()).anyMatch(point -> point.x() > 690);
                });
    }

    @Test
    void theRestOfALineThatIsTooLongIsOutOfSpeed() {
        // With no power the bee flies 900 px.
        assertThat(RouteFollower.follow(board(""), line(2000, 1000), 0).misses())
                .singleElement()
                .satisfies(miss -> {
                    assertThat(miss.cause()).isEqualTo(MissCause.OUT_OF_SPEED);
                    assertThat(miss.line().get(0).x()).isBetween(1090.0, 1110.0);
                });
    }

    @Test
    void aWallAcrossTheLineDeflectsTheBee() {
        assertThat(RouteFollower.follow(
                                board("{'type': 'wall', 'points': [[600, 0], [600, 2000]]}"), line(1500, 1000), 0.5)
                        .misses())
                .first()
                .extracting(RouteMiss::cause)
                .isEqualTo(MissCause.DEFLECTED);
    }

    @Test
    void aLineGoesOnBeyondAWormhole() {
        CompiledLevel compiled = board(
                "{'type': 'wormhole', 'x': 600, 'y': 1000, 'to': 'out'}, {'type': 'wormhole', 'id': 'out', 'x': 2000, 'y': 500}");
        FollowedRoute followed = RouteFollower.follow(compiled, line(620, 1000, 2000, 500, 2900, 500));
        assertThat(followed.misses()).isEmpty();
        assertThat(ReplayPlayer.fly(compiled, followed.replay()).x()).isBetween(2860.0, 2920.0);
    }

    @Property(seed = "7", tries = 100)
    void anyLineOnAnyBoardGivesAReplayThatCanBeStored(@ForAll long seed) {
        Random random = new Random(seed);
        Level level = SampleLevels.random(random);
        List<Point> line = Stream.generate(
                        () -> new Point(random.nextDouble(level.width()), random.nextDouble(level.height())))
                .limit(random.nextInt(6))
                .toList();
        Level proven = level.withProof(
                RouteFollower.follow(LevelCompiler.compile(level), line).replay());
        assertThat(LevelReader.parse(RecordWriter.text(proven), "level")
                        .orThrow()
                        .proof())
                .isEqualTo(proven.proof());
    }
}
