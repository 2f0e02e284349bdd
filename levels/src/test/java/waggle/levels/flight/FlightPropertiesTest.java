package waggle.levels.flight;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import waggle.levels.SampleLevels;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.Bounds;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;
import waggle.levels.model.Wall;
import waggle.levels.model.Wormhole;

class FlightPropertiesTest {
    @Property(seed = "1", tries = 300)
    void theBeeNeverLeavesTheBoard(@ForAll long seed) {
        Random random = new Random(seed);
        Level level = anyLevel(random);
        Bounds room = new Bounds(0, 0, level.width(), level.height())
                .grown(1e-9 - level.physics().beeRadius());
        assertThat(FlightTrace.of(LevelCompiler.compile(level), SampleLevels.randomFlight(random))
                        .samples())
                .allMatch(bee -> room.contains(bee.x(), bee.y())
                        && bee.speed() <= level.physics().topSpeed());
    }

    @Property(seed = "2", tries = 300)
    void theBeeNeverCrossesAWall(@ForAll long seed) {
        Random random = new Random(seed);
        Level level = SampleLevels.random(random);
        level = level.withObjects(level.objects().stream()
                .filter(object -> !(object instanceof Wormhole))
                .map(object -> object instanceof Wall ? object.with("thickness", 2.0) : object)
                .toList());
        ReplayPlayer player = new ReplayPlayer(LevelCompiler.compile(level), SampleLevels.randomFlight(random));
        Flight flight = player.flight();
        List<Point> way = new ArrayList<>();
        flight.setListener((event, object, x, y, amount) -> way.add(new Point(x, y)));
        while (!flight.isOver()) {
            way.add(new Point(flight.x(), flight.y()));
            player.step();
        }
        for (LevelObject object : level.objects()) {
            if (object instanceof Wall wall) {
                assertThat(crosses(way, wall.flattened())).as(wall.id()).isFalse();
            }
        }
    }

    @Property(seed = "3", tries = 100)
    void aRecordedFlightReplaysExactlyFromItsFile(@ForAll long seed) {
        Random random = new Random(seed);
        Level level = anyLevel(random);
        ReplayRecorder recorder = new ReplayRecorder(
                LevelCompiler.compile(level), SampleLevels.randomFlight(random).launch());
        for (int steer = 0;
                !recorder.flight().isOver();
                steer = random.nextInt(20) == 0 ? random.nextInt(3) - 1 : steer) {
            recorder.step(steer);
        }
        Replay stored = RecordReader.read(RecordWriter.text(recorder.replay()).getBytes(UTF_8), "r", Replay.class)
                .orThrow();
        Level storedLevel = LevelReader.parse(RecordWriter.text(level), "l").orThrow();

        FlightResult result = ReplayPlayer.fly(LevelCompiler.compile(storedLevel), stored);

        assertThat(result).isEqualTo(recorder.flight().result());
        assertThat(LevelFingerprint.mismatch(stored, storedLevel, result)).isEmpty();
    }

    @Property(seed = "4", tries = 300)
    void theGridGivesTheSameFlightAsAPlainLoopOverAllObjects(@ForAll long seed) {
        Random random = new Random(seed);
        Level level = anyLevel(random);
        Replay replay = SampleLevels.randomFlight(random);
        assertThat(ReplayPlayer.fly(LevelCompiler.compile(level), replay))
                .isEqualTo(ReplayPlayer.fly(LevelCompiler.compile(level).withIndex(LinearIndex::new), replay));
    }

    @Property(seed = "41", tries = 60)
    void aCrowdOfRoamingWaspsStingsAsItDoesWithNoIndex(@ForAll long seed) {
        Random random = new Random(seed);
        Level plain = anyLevel(random);
        List<LevelObject> objects = new ArrayList<>(plain.objects());
        for (int i = 0; i < 3 * RoamingIndex.MAX_UNINDEXED; i++) {
            objects.add(JsonRecord.with(
                    Kind.ROAMING_WASP.create(
                            "crowd" + i, random.nextDouble(plain.width()), random.nextDouble(plain.height())),
                    Map.of(
                            "angle",
                            random.nextDouble(360),
                            "speed",
                            random.nextDouble(i % 20 == 0 ? 3000 : 200),
                            "radius",
                            random.nextDouble(2, 60),
                            "damage",
                            random.nextDouble())));
        }
        CompiledLevel compiled = LevelCompiler.compile(plain.withObjects(objects));
        // The later launch reuses the slots of the earlier one's slices.
        for (int tick : List.of(400, 400 + 256 * Flight.TICKS_PER_SECOND)) {
            Replay replay = Replay.of(Launch.of(tick, random.nextInt(360), 1), List.of());
            assertThat(ReplayPlayer.fly(compiled, replay))
                    .isEqualTo(ReplayPlayer.fly(compiled.withIndex(LinearIndex::new), replay));
        }
    }

    @Property(seed = "5", tries = 100)
    void aCopyGoesOnExactlyAsTheOriginalWould(@ForAll long seed) {
        Random random = new Random(seed);
        Flight flight = Flight.launch(
                LevelCompiler.compile(anyLevel(random)),
                SampleLevels.randomFlight(random).launch());
        Flight copy = flight.copy();
        while (!flight.isOver()) {
            int steer = random.nextInt(3) - 1;
            flight.step(steer);
            copy.step(steer);
            copy = copy.copy();
        }
        assertThat(copy.result()).isEqualTo(flight.result());
    }

    @Test
    void aTickAllocatesNothing() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            CompiledLevel compiled = LevelCompiler.compile(anyLevel(random));
            Replay replay = SampleLevels.randomFlight(random);
            ReplayPlayer.fly(compiled, replay); // Loads the classes.
            ReplayPlayer player = new ReplayPlayer(compiled, replay);
            long before = threads.getCurrentThreadAllocatedBytes();
            while (!player.flight().isOver()) {
                player.step();
            }
            allocated += threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).isZero();
    }

    private static Level anyLevel(Random random) {
        return random.nextInt(3) == 0 ? SampleLevels.random(random) : SampleLevels.randomChanging(random);
    }

    private static boolean crosses(List<Point> way, List<Point> wall) {
        for (int i = 1; i < way.size(); i++) {
            for (int j = 1; j < wall.size(); j++) {
                if (line(way, i).intersectsLine(line(wall, j)) && !way.get(i).equals(way.get(i - 1))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Line2D line(List<Point> points, int to) {
        return new Line2D.Double(
                points.get(to - 1).x(),
                points.get(to - 1).y(),
                points.get(to).x(),
                points.get(to).y());
    }

    /** The oracle for the grid. */
    private static final class LinearIndex implements RuleIndex {
        private final Rule[] rules;

        LinearIndex(List<Rule> rules) {
            this.rules = rules.toArray(Rule[]::new);
        }

        @Override
        public Rule[] near(double x, double y) {
            return rules;
        }

        @Override
        public boolean blocksSight(FlightState flight, double x1, double y1, double x2, double y2) {
            return RuleIndex.anyBlocksSight(rules, flight, x1, y1, x2, y2);
        }
    }
}
