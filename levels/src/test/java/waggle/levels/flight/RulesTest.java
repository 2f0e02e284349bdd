package waggle.levels.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import waggle.levels.SampleLevels;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Physics;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;

class RulesTest {
    private static final double EMPTY_LANDING = 1098.75;

    private static FlightResult fly(String objects) {
        return fly(SampleLevels.board(objects));
    }

    private static FlightResult fly(Level level) {
        return ReplayPlayer.fly(LevelCompiler.compile(level), SampleLevels.shot(0, 0));
    }

    @Test
    void aStarGivesItsPointsOnceThoughPassedTwice() {
        FlightResult result = fly(
                "{'type': 'star', 'x': 500, 'y': 1000, 'value': 7}, {'type': 'wall', 'points': [[800, 0], [800, 2000]]}");
        assertThat(result.x()).isLessThan(460);
        assertThat(result.score()).isEqualTo(7);
    }

    @Test
    void aDewdropHealsButNeverPastFullHealth() {
        String wasp = "{'type': 'wasp', 'path': [[500, 1000]]}";
        assertThat(fly(wasp + ", {'type': 'dewdrop', 'x': 800, 'y': 1000, 'heal': 10}")
                        .health())
                .isCloseTo(fly(wasp).health() + 10, within(1e-9));
        assertThat(fly(wasp + ", {'type': 'dewdrop', 'x': 800, 'y': 1000, 'heal': 100}")
                        .health())
                .isEqualTo(100);
    }

    @Test
    void aFlowerHealsOnlyWhileItHasNectar() {
        String wasp = "{'type': 'wasp', 'path': [[500, 1000]]}";
        assertThat(fly(wasp + ", {'type': 'flower', 'x': 800, 'y': 1000}").health())
                .isCloseTo(fly(wasp).health() + 0.5, within(1e-9));
    }

    @Test
    void aStungBeeLosesItsScore() {
        FlightResult result =
                fly("{'type': 'flower', 'x': 400, 'y': 1000}, {'type': 'wasp', 'path': [[700, 1000]], 'damage': 900}");
        assertThat(result.outcome()).isEqualTo(FlightOutcome.STUNG);
        assertThat(result.score()).isZero();
        assertThat(result.cleared()).isFalse();
    }

    @Test
    void aFlightThatOutlastsTheTimeLimitDoesNotClear() {
        Level level = SampleLevels.board("");
        FlightResult result = fly(level.with("physics", JsonRecord.with(level.physics(), "timeLimit", 2.0)));
        assertThat(result.outcome()).isEqualTo(FlightOutcome.TIMEOUT);
        assertThat(result.ticks()).isEqualTo(240);
        assertThat(result.cleared()).isFalse();
    }

    @Test
    void honeyShortensTheFlightByItsDragTimesItsWidth() {
        assertThat(fly("{'type': 'honey', 'x': 500, 'y': 1000, 'radius': 50, 'drag': 100}")
                        .x())
                .isCloseTo(EMPTY_LANDING - 100 * 100 / 50, within(5.0));
    }

    @Test
    void aWebDragsAndHurtsFromTheFirstTouch() {
        FlightResult result = fly("{'type': 'web', 'x': 500, 'y': 1000, 'radius': 30, 'drag': 100, 'damage': 30}");
        assertThat(result.x()).isCloseTo(EMPTY_LANDING - 100 * 100 / 50, within(5.0));
        // From 255 px/s to 187 px/s at 150 px/s².
        assertThat(result.health()).isCloseTo(100 - 30 * 0.452, within(0.5));
    }

    @Test
    void windPushesTheBeeItsWayAndAHeadwindStopsIt() {
        assertThat(fly("{'type': 'wind', 'x': 500, 'y': 1000, 'angle': 90}").y())
                .isGreaterThan(1200);
        assertThat(fly("{'type': 'wind', 'x': 700, 'y': 1000, 'length': 600, 'angle': 180, 'force': 300}")
                        .x())
                .isCloseTo(400 + 70_000 / 700.0, within(3.0));
    }

    @Test
    void aWhirlwindBendsAPassingBeeAndLetsACaughtOneLand() {
        assertThat(fly("{'type': 'whirlwind', 'x': 500, 'y': 900, 'pull': 200}").y())
                .isLessThan(950);
        FlightResult caught = fly("{'type': 'whirlwind', 'x': 1000, 'y': 950, 'radius': 300}");
        assertThat(caught.outcome()).isEqualTo(FlightOutcome.LANDED);
        assertThat(new Point(caught.x(), caught.y()).distanceTo(new Point(1000, 950)))
                .isLessThan(300);
    }

    @Test
    void aMushroomSendsTheBeeBackFaster() {
        FlightTrace trace = FlightTrace.of(
                LevelCompiler.compile(SampleLevels.board("{'type': 'mushroom', 'x': 500, 'y': 1000, 'kick': 100}")),
                SampleLevels.shot(0, 0));
        int tick = trace.events().get(0).tick();
        assertThat(trace.samples().get(tick).dx()).isEqualTo(-1);
        assertThat(trace.samples().get(tick).speed()
                        - trace.samples().get(tick - 1).speed())
                .isCloseTo(100, within(0.5));
    }

    @Test
    void aHornetCatchesABeeThatItSeesButNotOneBehindAWall() {
        String hornet = "{'type': 'hornet', 'x': 950, 'y': 800}";
        assertThat(fly(hornet).outcome()).isEqualTo(FlightOutcome.STUNG);
        assertThat(fly(hornet + ", {'type': 'wall', 'points': [[0, 900], [2000, 900]]}")
                        .health())
                .isEqualTo(100);
    }

    @Test
    void aHornetThatLosesSightFliesHome() {
        ReplayPlayer player = new ReplayPlayer(
                LevelCompiler.compile(SampleLevels.board("{'type': 'hornet', 'x': 600, 'y': 800}")),
                SampleLevels.shot(0, 1));
        boolean left = false;
        while (!player.flight().isOver()) {
            player.step();
            left |= player.flight().locate(0, new Pose());
        }
        assertThat(left).isTrue();
        assertThat(player.flight().locate(0, new Pose())).isFalse();
    }

    @Test
    void aWormholeTurnsTheBeeAndItsExitRests() {
        FlightResult result =
                fly("{'type': 'wormhole', 'id': 'a', 'x': 500, 'y': 1000, 'radius': 30, 'to': 'b', 'turn': 90},"
                        + "{'type': 'wormhole', 'id': 'b', 'x': 2000, 'y': 500, 'to': 'a'}");
        assertThat(result.warps()).isEqualTo(1);
        assertThat(result.x()).isCloseTo(2000, within(1e-6));
        assertThat(result.y()).isCloseTo(500 + EMPTY_LANDING - 470, within(1e-6));
    }

    @Test
    void theFastestSmallestBeeMeetsEveryTinyFlowerAndWormhole() {
        for (int x = 600; x < 630; x++) {
            Level level = SampleLevels.board(
                            "{'type': 'flower', 'x': " + x + ", 'y': 1000, 'radius': 2},"
                                    + "{'type': 'wormhole', 'x': " + (x + 50)
                                    + ", 'y': 1000, 'radius': 2, 'to': 'out'},"
                                    + "{'type': 'wormhole', 'id': 'out', 'x': 100, 'y': 100}, {'type': 'star', 'x': 100, 'y': 100, 'radius': 2}")
                    .with("physics", new Physics(2, 3000, 3000, 0, 3000, 0, 1, JsonExtras.NONE));
            FlightTrace trace = FlightTrace.of(LevelCompiler.compile(level), SampleLevels.shot(0, 0));
            assertThat(trace.events())
                    .extracting(FlightTrace.EventStart::event)
                    .containsExactly(FlightEvent.NECTAR, FlightEvent.WARP, FlightEvent.REWARD);
        }
    }

    @Test
    void aLaterLaunchMeetsAWaspThatHasMovedOn() {
        CompiledLevel compiled = LevelCompiler.compile(
                SampleLevels.board("{'type': 'wasp', 'path': [[500, 0], [500, 2000]], 'speed': 100}"));
        assertThat(ReplayPlayer.fly(compiled, SampleLevels.shot(0, 0)).health()).isEqualTo(100);
        assertThat(ReplayPlayer.fly(compiled, Replay.of(Launch.of(1070, 0, 0), List.of()))
                        .health())
                .isLessThan(80);
    }

    @Test
    void decorationsChangeNeitherTheFlightNorTheFingerprint() {
        Level plain = SampleLevels.board("{'type': 'flower', 'id': 'a', 'x': 500, 'y': 1000}");
        Level dressed = SampleLevels.board(
                "{'type': 'box', 'x': 500, 'y': 1000}, {'type': 'flower', 'id': 'b', 'x': 500, 'y': 1000, 'sprite': 'b.png'}");
        assertThat(fly(dressed)).isEqualTo(fly(plain));
        assertThat(LevelFingerprint.of(dressed))
                .isEqualTo(LevelFingerprint.of(plain))
                .isNotEqualTo(LevelFingerprint.of(SampleLevels.board("{'type': 'flower', 'x': 501, 'y': 1000}")));
    }
}
