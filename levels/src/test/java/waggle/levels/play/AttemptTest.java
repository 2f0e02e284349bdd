package waggle.levels.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.levels.SampleLevels;
import waggle.levels.classic.ClassicBoard;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Hive;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;

class AttemptTest {
    private static final CompiledLevel CLASSIC = LevelCompiler.compile(ClassicBoard.generate(7));
    private static final SteeringInput NO_STEERING = (x, y) -> OptionalDouble.empty();
    private static final SteeringInput TOWARDS_THE_CENTRE = (x, y) -> OptionalDouble.of(Headings.of(600 - x, 300 - y));

    private static Attempt finishedAttempt(int hertz, boolean stalling) {
        var attempt = new Attempt(CLASSIC, TOWARDS_THE_CENTRE);
        attempt.aim().drag(100, -60);
        attempt.launch();
        var clock = new TickClock();
        for (long frame = 0, nanos = 0; !attempt.isOver(); frame++) {
            nanos += stalling && frame % 100 == 50 ? 500_000_000 : 1_000_000_000 / hertz;
            attempt.advance(clock.frame(nanos));
        }
        return attempt;
    }

    @ParameterizedTest
    @CsvSource({"30, false", "144, false", "240, false", "60, true"})
    void theSameInputGivesTheSameFlightAtAnyFrameRate(int hertz, boolean stalling) {
        Attempt reference = finishedAttempt(60, false);
        Attempt other = finishedAttempt(hertz, stalling);

        assertThat(reference.replay().orElseThrow().steer()).isNotEmpty();
        assertThat(other.replay()).isEqualTo(reference.replay());
        assertThat(other.bee().flight().result())
                .isEqualTo(reference.bee().flight().result());
    }

    @Test
    void watchingARecordedFlightEndsAsItDid() {
        Attempt attempt = finishedAttempt(60, false);
        FlightResult recorded = attempt.bee().flight().result();

        attempt.watch(attempt.replay().orElseThrow());
        attempt.advance(200);

        assertThat(attempt.bee().flight().result()).isEqualTo(recorded);
    }

    @Test
    void aReplayStartsJustBeforeItsLaunchHoweverLongItsPlayerAimed() {
        var attempt = new Attempt(CLASSIC, NO_STEERING);
        attempt.watch(Replay.of(Launch.of(1_000_000, 0, 1), List.of()));

        assertThat(attempt.isFlying()).isFalse();
        attempt.advance(1);
        assertThat(attempt.isFlying()).isTrue();
    }

    @Test
    void aGhostLeavesWithThePlayerAndFliesItsOwnFlight() {
        Attempt earlier = finishedAttempt(60, false);
        var attempt = new Attempt(CLASSIC, NO_STEERING);
        attempt.restart(earlier.replay().orElseThrow());
        attempt.advance(3);
        assertThat(attempt.ghost()).isNull();

        attempt.launch();
        attempt.advance(200);

        assertThat(attempt.ghost().flight().result())
                .isEqualTo(earlier.bee().flight().result());
    }

    @Test
    void aHeldDirectionTurnsTheBeeThatWayAndThenHoldsItStraight() {
        var target = new AtomicReference<>(OptionalDouble.empty());
        var attempt = new Attempt(
                LevelCompiler.compile(SampleLevels.parse(
                                "{'width': 9000, 'height': 5000, 'hive': {'x': 400, 'y': 2500}, 'physics': {'friction': 0}}")
                        .orThrow()),
                (x, y) -> target.get());
        attempt.launch();
        target.set(OptionalDouble.of(-90));
        attempt.advance(2);

        assertThat(attempt.beeHeading()).isCloseTo(-90, within(1.0));
        assertThat(attempt.replay().orElseThrow().steer())
                .containsExactly(new SteeringChange(0, -1), new SteeringChange(54, 0));
    }

    @Test
    void thePowerSwingsUpAndDownUntilADragSetsIt() {
        var attempt = new Attempt(CLASSIC, NO_STEERING);
        attempt.advance(1.65);
        assertThat(attempt.aim().power()).isEqualTo(1);
        attempt.advance(1.65);
        assertThat(attempt.aim().power()).isZero();

        attempt.aim().drag(0, 1000);
        assertThat(attempt.aimedLaunch()).isEqualTo(Launch.of(396, 90, 1));
    }

    @ParameterizedTest
    @CsvSource({"80, 300, 0", "600, 300, 0", "1100, 300, 180", "600, 550, -90", "600, 40, 90"})
    void theArrowStartsOutPointingIntoTheBoard(double x, double y, double angle) {
        assertThat(new Aim(Level.empty("", 1200, 600, Hive.at(x, y))).angle()).isEqualTo(angle);
    }
}
