package waggle.benchmarks.solver;

import static waggle.benchmarks.solver.RandomPlacement.at;
import static waggle.benchmarks.solver.RandomPlacement.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.FlightTrace;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.ReplayRecorder;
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
import waggle.levels.model.Reward;
import waggle.levels.model.SignalSource;
import waggle.levels.model.SwitchMode;

/**
 * Generates levels round a known flight through a row of rooms, with one to three gates in series. A gate is the only
 * gap in a wall across the whole board. The goal is 90% of the flight's score, and needs flowers behind the last gate.
 * A gate's switches lie far from every flower, and are one or two switches that work once, a toggle, or a timer with
 * under a second to spare. There are loose walls and wasps, and in every fifth level the bee must also come back to
 * land on the hive.
 */
final class GateLevels {
    private static final double MARGIN = 110;
    private static final double KEY_TO_FLOWERS = 300;
    private static final double KEY_TO_GATES = 350;
    private static final double WAYPOINT_REACH = 45;
    private static final int HOLD_TICKS = Flight.TICKS_PER_SECOND / 10;
    private static final int MAX_PLACINGS = 400;

    private final Random random;
    private final RandomPlacement place;
    private final List<SwitchMode> modes;
    private final boolean mustLandOnHive;
    private final double roomWidth;
    private final double height;
    private final List<LevelObject> objects = new ArrayList<>();
    private final List<Point> waypoints = new ArrayList<>();
    private final List<Point> gates = new ArrayList<>();
    private final List<Point> keys = new ArrayList<>();

    private GateLevels(Random random, List<SwitchMode> modes, boolean mustLandOnHive) {
        this.random = random;
        this.modes = modes;
        this.mustLandOnHive = mustLandOnHive;
        place = new RandomPlacement(random);
        roomWidth = Math.rint(place.between(650, 1000));
        height = Math.rint(place.between(900, 1500));
    }

    /** The flight is not stored in the level as its proof. */
    static Level generate(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        boolean mustLandOnHive = seed % 5 == 0;
        // A timer would shut its gate before the bee could return to the hive.
        List<SwitchMode> allowed =
                mustLandOnHive ? List.of(SwitchMode.ONCE, SwitchMode.TOGGLE) : List.of(SwitchMode.values());
        List<SwitchMode> modes = random.ints(1 + seed % 3, 0, allowed.size())
                .mapToObj(allowed::get)
                .toList();
        Level level = null;
        while (level == null) {
            level = new GateLevels(random, modes, mustLandOnHive).attempt();
        }
        return level.with("name", "Gates " + seed);
    }

    private @Nullable Level attempt() {
        Point hive = pointIn(0);
        for (int room = 0; room < modes.size(); room++) {
            addRoom(room);
        }
        waypoints.addAll(List.of(pointIn(modes.size()), pointIn(modes.size())));
        if (keys.stream().anyMatch(key -> isWithin(key, gates, KEY_TO_GATES) || key.distanceTo(hive) < KEY_TO_GATES)) {
            return null;
        }
        if (mustLandOnHive) {
            for (int gate = gates.size() - 1; gate >= 0; gate--) {
                waypoints.addAll(
                        List.of(gates.get(gate).plus(150, 0), gates.get(gate).plus(-60, 0)));
            }
            waypoints.add(hive);
        }
        Level board = Level.empty("", roomWidth * (modes.size() + 1), height, Hive.at(hive.x(), hive.y()))
                .withObjects(objects);
        Launch launch = Launch.of(random.nextInt(360), place.between(-180, 180), place.between(0.5, 1));
        board = board.with("physics", JsonRecord.with(board.physics(), "friction", frictionFor(board, hive, launch)));
        CompiledLevel compiled = LevelCompiler.compile(board);
        Replay replay = flyWaypoints(compiled, launch);
        return replay == null ? null : finish(board, FlightTrace.of(compiled, replay));
    }

    private void addRoom(int room) {
        SwitchMode mode = modes.get(room);
        waypoints.add(pointIn(room));
        for (int i = mode == SwitchMode.ONCE ? 1 + random.nextInt(2) : 1; i > 0; i--) {
            Point key = pointIn(room);
            keys.add(key);
            waypoints.add(key);
            objects.add(JsonRecord.with(
                    at(Kind.SWITCH, "key" + keys.size(), key),
                    Map.of("signal", "gate" + room, "mode", mode, "seconds", 1000.0)));
        }
        Point gate = new Point(roomWidth * (room + 1), place.between(2 * MARGIN, height - 2 * MARGIN));
        double half = place.between(75, 130);
        gates.add(gate);
        waypoints.addAll(List.of(gate.plus(-150, 0), gate.plus(60, 0)));
        objects.add(wall("above" + room, new Point(gate.x(), 0), gate.plus(0, -half)));
        objects.add(wall("below" + room, gate.plus(0, half), new Point(gate.x(), height)));
        objects.add(wall("gate" + room, gate.plus(0, -half), gate.plus(0, half)).with("when", "!gate" + room));
        Point loose = pointIn(room + random.nextInt(2));
        objects.add(wall("loose" + room, loose, place.near(loose, place.between(150, 400))));
    }

    /** Chooses a friction that leaves the flight little range to spare. */
    private double frictionFor(Level board, Point hive, Launch launch) {
        double length = 0;
        for (int i = 0; i < waypoints.size(); i++) {
            length += waypoints.get(i).distanceTo(i == 0 ? hive : waypoints.get(i - 1));
        }
        double speed = board.physics().launchSpeed(launch.power());
        return speed * speed / (2 * length * place.between(1.1, 1.4));
    }

    /** Changes the steering no faster than the solver may. Returns null if the bee lands before the last waypoint. */
    private @Nullable Replay flyWaypoints(CompiledLevel compiled, Launch launch) {
        ReplayRecorder recorder = new ReplayRecorder(compiled, launch);
        Flight flight = recorder.flight();
        int next = 0;
        int direction = 0;
        while (!flight.isOver()) {
            Point target = waypoints.get(Math.min(next, waypoints.size() - 1));
            if (flight.ticks() % HOLD_TICKS == 0) {
                double bearing = Math.toDegrees(StrictMath.atan2(target.y() - flight.y(), target.x() - flight.x()));
                double off = Math.IEEEremainder(bearing - flight.heading(), 360);
                direction = Math.abs(off) < 10 ? 0 : off > 0 ? 1 : -1;
            }
            recorder.step(direction);
            next += target.distanceTo(new Point(flight.x(), flight.y())) < WAYPOINT_REACH ? 1 : 0;
        }
        return next >= waypoints.size() && flight.onHive() == mustLandOnHive ? recorder.replay() : null;
    }

    private @Nullable Level finish(Level board, FlightTrace trace) {
        objects.replaceAll(object -> object instanceof SignalSource key && key.mode() == SwitchMode.TIMER
                ? object.with("seconds", secondsToGate(key, trace) + place.between(0.3, 1))
                : object);
        int wanted = 12 + random.nextInt(13);
        List<Point> flowers = Stream.generate(() -> place.near(place.pointOn(trace), place.between(0, 20)))
                .limit(MAX_PLACINGS)
                .filter(point -> !isWithin(point, keys, KEY_TO_FLOWERS))
                .limit(wanted)
                .toList();
        flowers.forEach(point -> objects.add(at(Kind.FLOWER, "flower" + objects.size(), point)));
        objects.addAll(place.waspsAcross(trace));
        Level level = board.withObjects(objects);
        FlightResult known = ReplayPlayer.fly(LevelCompiler.compile(level), trace.replay());
        level = level.with("goal", Goal.of(Math.ceil(0.9 * known.score()), mustLandOnHive));
        // A flower that is just behind the last wall may be touched through it.
        double lastWall = roomWidth * modes.size() + MARGIN / 2;
        double pointsBefore = objects.stream()
                        .mapToDouble(
                                object -> object instanceof Reward reward && reward.x() < lastWall ? reward.worth() : 0)
                        .sum()
                + (mustLandOnHive ? level.hive().bonus() : 0);
        boolean usable = flowers.size() == wanted
                && ReplayPlayer.fly(LevelCompiler.compile(level), trace.replay())
                        .cleared()
                && pointsBefore < level.goal().score();
        return !usable
                ? null
                : mustLandOnHive ? level : level.with("hive", JsonRecord.with(level.hive(), "bonus", 0.0));
    }

    private double secondsToGate(SignalSource key, FlightTrace trace) {
        double gateX = roomWidth * Math.ceil(key.x() / roomWidth);
        Point position = key.centre();
        int touched = 0;
        int tick = 0;
        for (; tick < trace.samples().size() && trace.samples().get(tick).x() < gateX; tick++) {
            FlightTrace.Sample sample = trace.samples().get(tick);
            touched = position.distanceTo(new Point(sample.x(), sample.y())) < WAYPOINT_REACH ? tick : touched;
        }
        return (tick - touched) * Flight.TICK;
    }

    private static boolean isWithin(Point point, List<Point> others, double distance) {
        return others.stream().anyMatch(other -> other.distanceTo(point) < distance);
    }

    private Point pointIn(int room) {
        return new Point(
                roomWidth * room + place.between(MARGIN, roomWidth - MARGIN), place.between(MARGIN, height - MARGIN));
    }
}
