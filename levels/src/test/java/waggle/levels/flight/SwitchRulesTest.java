package waggle.levels.flight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import waggle.levels.SampleLevels;
import waggle.levels.check.DesignChecks;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Replay;
import waggle.levels.model.Scenery;
import waggle.levels.model.Wormhole;

/** The bee flies right along y = 1000, from x = 200 to 1100 at no power. */
class SwitchRulesTest {
    private static final String GATE = "{'type': 'wall', 'points': [[700, 800], [700, 1200]], 'when': '!gate'}";

    private static String button(int x, String more) {
        return "{'type': 'switch', 'x': " + x + ", 'y': 1000, 'signal': 'gate'" + more + "}";
    }

    private static Flight launch(String... objects) {
        return Flight.launch(
                LevelCompiler.compile(SampleLevels.format2Board(String.join(",", objects))), Launch.of(0, 0, 0));
    }

    private static Flight finish(String... objects) {
        Flight flight = launch(objects);
        while (!flight.isOver()) {
            flight.step(0);
        }
        return flight;
    }

    /** The ticks in which the signal is on. */
    private static List<Integer> ticksOn(Flight flight) {
        List<Integer> ticks = new ArrayList<>();
        while (!flight.isOver()) {
            flight.step(0);
            if (flight.compiled().signal("gate").isOn(flight)) {
                ticks.add(flight.ticks());
            }
        }
        return ticks;
    }

    /** The ticks that end with the bee on a switch of the default size at x. */
    private static List<Integer> ticksTouching(int x) {
        List<FlightTrace.Sample> samples = FlightTrace.of(
                        LevelCompiler.compile(SampleLevels.board("")), SampleLevels.shot(0, 0))
                .samples();
        return IntStream.range(0, samples.size())
                .filter(tick -> Math.abs(samples.get(tick).x() - x) <= 48)
                .boxed()
                .toList();
    }

    private static List<Integer> ticks(int first, int last) {
        return IntStream.rangeClosed(first, last).boxed().toList();
    }

    @Test
    void aOnceSignalIsOnFromTheTickAfterItsLastSwitch() {
        assertThat(ticksOn(launch(button(400, ""), button(600, ""))))
                .isEqualTo(ticks(ticksTouching(600).get(0) + 1, 720));
        assertThat(ticksOn(launch(button(400, ""), button(3000, "")))).isEmpty();
    }

    @Test
    void eachNewTouchFlipsAToggle() {
        String toggle = ", 'mode': 'toggle'";
        assertThat(ticksOn(launch(button(400, toggle), button(600, toggle))))
                .isEqualTo(
                        ticks(ticksTouching(400).get(0) + 1, ticksTouching(600).get(0)));
        assertThat(ticksOn(launch(button(400, toggle), button(400, toggle))))
                .as("two flips in one tick")
                .isEmpty();
    }

    @Test
    void aToggleFlipsAgainWhenTheBeeComesBack() {
        Flight flight =
                finish(button(550, ", 'mode': 'toggle'"), "{'type': 'wall', 'points': [[750, 800], [750, 1200]]}");
        assertThat(flight.x()).isLessThan(500);
        assertThat(flight.compiled().signal("gate").isOn(flight)).isFalse();
    }

    @Test
    void aTimerIsOnUntilItsSecondsAfterTheTouchEnds() {
        List<Integer> touch = ticksTouching(400);
        assertThat(ticksOn(launch(button(400, ", 'mode': 'timer', 'seconds': 1.5"))))
                .isEqualTo(ticks(touch.get(0) + 1, touch.get(touch.size() - 1) + 180));
    }

    @Test
    void aShortTimerDoesNotCutALongOneShort() {
        String longTimer = button(400, ", 'mode': 'timer', 'seconds': 3");
        assertThat(ticksOn(launch(longTimer, button(550, ", 'mode': 'timer', 'seconds': 0.1"))))
                .isEqualTo(ticksOn(launch(longTimer)));
    }

    @Test
    void aGateOpensForASwitchAndIsShutAgainInTheNextFlight() {
        assertThat(finish(button(3000, ""), GATE).result().bounces()).isEqualTo(1);
        assertThat(finish(button(400, ", 'mode': 'timer', 'seconds': 0.2"), GATE)
                        .result()
                        .bounces())
                .isEqualTo(1);
        Flight flight = finish(button(400, ""), GATE);
        assertThat(flight.result().bounces()).isZero();
        assertThat(flight.isPresent(1)).isFalse();
        flight.relaunch(0, 0, 0);
        assertThat(flight.isPresent(1)).isTrue();
    }

    @Test
    void aWallOrMushroomThatAppearsOnTheBeeWaitsUntilItHasLeft() {
        for (String solid : List.of(
                "{'type': 'wall', 'points': [[360, 800], [360, 1000], [390, 1000], [410, 1200]], 'when': 'gate'}",
                "{'type': 'mushroom', 'x': 380, 'y': 1000, 'when': 'gate'}")) {
            assertThat(finish(button(400, ""), solid).result()).isEqualTo(finish().result());
            // On the way back from a far wall it is there.
            assertThat(finish(button(400, ""), solid, "{'type': 'wall', 'points': [[650, 800], [650, 1200]]}")
                            .result()
                            .bounces())
                    .isGreaterThanOrEqualTo(2);
        }
    }

    @Test
    void anAbsentWallHidesNobodyAndAnAbsentHornetEndsItsChase() {
        String hornet = "{'type': 'hornet', 'x': 500, 'y': 1200, 'speed': 10";
        String screen = "{'type': 'wall', 'points': [[0, 1100], [2000, 1100]], 'when': '%s'}";
        assertThat(wasChased(launch(hornet + "}", button(3000, ""), screen.formatted("!gate"))))
                .isFalse();
        assertThat(wasChased(launch(hornet + "}", button(3000, ""), screen.formatted("gate"))))
                .isTrue();

        Flight flight = launch(hornet + ", 'when': '!gate'}", button(550, ""));
        assertThat(wasChased(flight)).isTrue();
        while (flight.isPresent(0)) {
            flight.step(0);
        }
        assertThat(flight.isPursued()).isFalse();
    }

    private static boolean wasChased(Flight flight) {
        while (!flight.isOver() && !flight.isPursued()) {
            flight.step(0);
        }
        return flight.isPursued();
    }

    @Test
    void anAbsentWormholeIsStillAnExit() {
        Flight flight = finish(
                button(3000, ""),
                "{'type': 'wormhole', 'id': 'a', 'x': 400, 'y': 1000, 'to': 'b'}",
                "{'type': 'wormhole', 'id': 'b', 'x': 400, 'y': 300, 'to': 'a', 'when': 'gate'}");
        assertThat(flight.y()).isEqualTo(300);
    }

    @Property(seed = "1", tries = 200)
    void whatIsNeverThereChangesNothingAndWhatIsAlwaysThereActsAsWithoutWhen(@ForAll long seed) {
        Random random = new Random(seed);
        Level level = SampleLevels.random(random);
        Replay replay = SampleLevels.randomFlight(random);
        List<LevelObject> conditional = new ArrayList<>();
        List<LevelObject> plain = new ArrayList<>();
        for (LevelObject object : level.objects()) {
            boolean there = object instanceof Scenery || random.nextBoolean();
            conditional.add(object instanceof Scenery ? object : object.with("when", there ? "!never" : "never"));
            if (there || object instanceof Wormhole) {
                plain.add(there ? object : object.with("to", null));
            }
        }
        assertThat(ReplayPlayer.fly(LevelCompiler.compile(level.withObjects(conditional)), replay))
                .isEqualTo(ReplayPlayer.fly(LevelCompiler.compile(level.withObjects(plain)), replay));
    }

    @Test
    void aSignalsNameIsNoPartOfTheFingerprintButItsWiringIs() {
        String objects = button(400, "") + "," + GATE;
        String fingerprint = LevelFingerprint.of(SampleLevels.format2Board(objects));
        assertThat(LevelFingerprint.of(SampleLevels.format2Board(objects.replace("gate", "door"))))
                .isEqualTo(fingerprint);
        assertThat(LevelFingerprint.of(SampleLevels.format2Board(objects.replace("!gate", "gate"))))
                .isNotEqualTo(fingerprint);
    }

    @Test
    void faultyWiringIsReportedWhereItIs() {
        String level = """
{'format': 2, 'width': 900, 'height': 900, 'hive': {'x': 99, 'y': 99}, 'objects': [
{'type': 'switch', 'x': 300, 'y': 300, 'signal': 'a'},
%s]}""";
        assertThat(problems(level.formatted("{'type': 'star', 'x': 9, 'y': 9, 'when': '!a'}")))
                .isEmpty();
        assertThat(problems(level.formatted("{'type': 'star', 'x': 9, 'y': 9}")))
                .containsExactly("unused-switch 2");
        assertThat(problems(level.formatted("{'type': 'star', 'x': 9, 'y': 9,\n'when': 'b'}")))
                .containsExactly("unknown-signal 4");
        assertThat(problems(level.formatted("{'type': 'switch', 'x': 9, 'y': 9, 'signal': 'a', 'mode': 'timer'}")))
                .containsExactly("mixed-switch-modes 3");
        assertThat(problems(level.formatted("{'type': 'switch', 'x': 9, 'y': 9, 'signal': '!a'}")))
                .containsExactly("invalid-signal-name 3");
        assertThat(problems(level.formatted("{'type': 'switch', 'x': 9, 'y': 9}")))
                .containsExactly("missing-key 3");
    }

    private static List<String> problems(String text) {
        return DesignChecks.of(SampleLevels.parse(text)).stream()
                .map(problem -> problem.code().id() + " " + problem.line())
                .toList();
    }
}
