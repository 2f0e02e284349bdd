package waggle.benchmarks.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightListener;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.FlightTrace;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Goal;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;

/**
 * Generates levels around a random flight. The flight warps and bounces off a wall, and wasps cross its path. All the
 * flowers lie on the path, so 90% of the flight's score needs nearly every flower. In every fifth level the bee must
 * also land on the hive.
 */
final class KnownFlightLevels {
    private static final double MARGIN = 100;
    private static final int FLIGHTS_PER_BOARD = 400;

    private final Random random;
    private final RandomPlacement place;
    private final boolean mustLandOnHive;
    private final double width;
    private final double height;

    private KnownFlightLevels(int seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        place = new RandomPlacement(random);
        mustLandOnHive = seed % 5 == 0;
        width = Math.rint(place.between(1400, 3200));
        height = Math.rint(place.between(800, 1800));
    }

    /** The flight is not stored in the level as its proof. */
    static Level generate(int seed) {
        KnownFlightLevels generator = new KnownFlightLevels(seed);
        while (true) {
            CompiledLevel compiled = LevelCompiler.compile(generator.board());
            for (int i = 0; i < FLIGHTS_PER_BOARD; i++) {
                Replay replay = generator.flight();
                if (generator.isUsable(ReplayPlayer.fly(compiled, replay))) {
                    Level level = generator.withFlowersAndWasps(compiled.level(), FlightTrace.of(compiled, replay));
                    if (level != null) {
                        return level.with("name", "Known flight " + seed);
                    }
                }
            }
        }
    }

    private Level board() {
        List<LevelObject> objects = new ArrayList<>();
        for (int i = 5 + random.nextInt(8); i > 0; i--) {
            Point from = randomPoint();
            Point bend = place.near(from, place.between(200, 600));
            List<Point> points = List.of(from, bend, place.near(bend, place.between(100, 400)));
            objects.add(JsonRecord.with(Kind.WALL.create("wall" + i, 0, 0), "points", points));
        }
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            objects.add(JsonRecord.with(RandomPlacement.at(Kind.WORMHOLE, "a" + i, randomPoint()), "to", "b" + i));
            objects.add(JsonRecord.with(RandomPlacement.at(Kind.WORMHOLE, "b" + i, randomPoint()), "to", "a" + i));
        }
        Point hive = randomPoint();
        return Level.empty("", width, height, Hive.at(hive.x(), hive.y())).withObjects(objects);
    }

    private Replay flight() {
        List<SteeringChange> changes = new ArrayList<>();
        int tick = 0;
        while (tick < 2000) {
            tick += 30 + random.nextInt(200);
            changes.add(new SteeringChange(tick, random.nextBoolean() ? 1 : -1));
            tick += 12 + random.nextInt(60);
            changes.add(new SteeringChange(tick, 0));
        }
        return Replay.of(Launch.of(random.nextInt(360), place.between(-180, 180), place.between(0.3, 1)), changes);
    }

    private boolean isUsable(FlightResult result) {
        return result.outcome() == FlightOutcome.LANDED && result.warps() > 0 && result.onHive() == mustLandOnHive;
    }

    private @Nullable Level withFlowersAndWasps(Level board, FlightTrace trace) {
        if (trace.events().stream()
                .noneMatch(m -> m.event() == FlightEvent.BOUNCE && m.object() != FlightListener.EDGE)) {
            return null;
        }
        List<LevelObject> objects = new ArrayList<>(board.objects());
        for (int i = 12 + random.nextInt(13); i > 0; i--) {
            objects.add(RandomPlacement.at(
                    Kind.FLOWER, "flower" + i, place.near(place.pointOn(trace), place.between(0, 20))));
        }
        objects.addAll(place.waspsAcross(trace));
        Level level = board.withObjects(objects);
        FlightResult known = ReplayPlayer.fly(LevelCompiler.compile(level), trace.replay());
        return isUsable(known) ? level.with("goal", Goal.of(Math.ceil(0.9 * known.score()), mustLandOnHive)) : null;
    }

    private Point randomPoint() {
        return new Point(place.between(MARGIN, width - MARGIN), place.between(MARGIN, height - MARGIN));
    }
}
