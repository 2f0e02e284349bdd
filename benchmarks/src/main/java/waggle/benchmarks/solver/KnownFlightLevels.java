package waggle.benchmarks.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
 * Generates levels around a random flight. The flight warps and bounces off a wall, wasps cross its path, and all
 * flowers lie on it, so that 90% of its score takes nearly every one. In every fifth level it must also land on the
 * hive.
 */
final class KnownFlightLevels {
    private static final double MARGIN = 100;
    private static final int FLIGHTS_PER_BOARD = 400;

    private final Random random;
    private final boolean mustLandOnHive;
    private final double width;
    private final double height;

    private KnownFlightLevels(int seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        mustLandOnHive = seed % 5 == 0;
        width = Math.rint(between(1400, 3200));
        height = Math.rint(between(800, 1800));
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
            Point bend = near(from, between(200, 600));
            List<Point> points = List.of(from, bend, near(bend, between(100, 400)));
            objects.add(JsonRecord.with(Kind.WALL.create("wall" + i, 0, 0), "points", points));
        }
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            objects.add(JsonRecord.with(at(Kind.WORMHOLE, "a" + i, randomPoint()), "to", "b" + i));
            objects.add(JsonRecord.with(at(Kind.WORMHOLE, "b" + i, randomPoint()), "to", "a" + i));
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
        return Replay.of(Launch.of(random.nextInt(360), between(-180, 180), between(0.3, 1)), changes);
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
            objects.add(at(Kind.FLOWER, "flower" + i, near(randomPointOn(trace), between(0, 20))));
        }
        for (int i = 4 + random.nextInt(7); i > 0; i--) {
            Point crossing = randomPointOn(trace);
            Point end = near(crossing, between(100, 300));
            List<Point> path = List.of(end, crossing.plus(crossing.x() - end.x(), crossing.y() - end.y()));
            objects.add(JsonRecord.with(
                    Kind.WASP.create("wasp" + i, 0, 0),
                    Map.of(
                            "path",
                            path,
                            "speed",
                            between(60, 200),
                            "phase",
                            random.nextDouble(),
                            "damage",
                            between(90, 400))));
        }
        Level level = board.withObjects(objects);
        FlightResult known = ReplayPlayer.fly(LevelCompiler.compile(level), trace.replay());
        return isUsable(known) ? level.with("goal", Goal.of(Math.ceil(0.9 * known.score()), mustLandOnHive)) : null;
    }

    private static LevelObject at(Kind kind, String id, Point randomPoint) {
        return kind.create(id, randomPoint.x(), randomPoint.y());
    }

    private Point randomPointOn(FlightTrace trace) {
        FlightTrace.Sample sample =
                trace.samples().get(random.nextInt(trace.samples().size()));
        return new Point(sample.x(), sample.y());
    }

    private Point randomPoint() {
        return new Point(between(MARGIN, width - MARGIN), between(MARGIN, height - MARGIN));
    }

    private Point near(Point centre, double distance) {
        double angle = between(0, 2 * Math.PI);
        return centre.plus(distance * StrictMath.cos(angle), distance * StrictMath.sin(angle));
    }

    private double between(double low, double high) {
        return low + random.nextDouble() * (high - low);
    }
}
