package waggle.levels.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.model.Bounds;
import waggle.levels.model.Flower;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Reward;
import waggle.levels.model.Signal;
import waggle.levels.model.SignalSource;
import waggle.levels.model.SpeedEffect;

/**
 * The stops of a level that needs plans, and the distances to them. The distances hold in every state of the board,
 * because they are measured with all gates shut and avoid all switches. A plan that goes through a gate or over a
 * switch must therefore list it as a stop.
 */
final class StopMap {
    private static final int MAX_CLUSTERS = 96;
    private static final int MAX_SWITCHES = 48;
    private static final int MAX_BOOSTERS = 24;
    // Keeps ranges finite on a level with no friction.
    private static final double MIN_FRICTION = 1;

    final Level level;
    final CompiledLevel openBoard;
    final CellGrid cells;
    final List<Stop> stops = new ArrayList<>();
    final int hive;
    /** The reward clusters are the first stops. */
    final int rewardCount;
    /** For each stop, the species of the pollen that it gives, or null. */
    final Flower.@Nullable Species[] species;
    /** For each object, its stop if it is a reward, switch or booster, or else -1. */
    final int[] stopOf;
    /** For each stop, the stops of the switches that a bee there touches. */
    final int[][] switchesAt;

    final List<Signal> signals;
    final double friction;

    private final float[][] fromCell;
    private final float[][] fromStop;

    static boolean isNeededFor(Level level) {
        return level.hasChains()
                || level.objects().stream().anyMatch(object -> !object.when().isEmpty() || WallLayouts.changes(object));
    }

    StopMap(Level level, CompiledLevel openBoard, BooleanSupplier stopped) {
        this.level = level;
        this.openBoard = openBoard;
        friction = Math.max(MIN_FRICTION, level.physics().friction());
        signals = List.copyOf(Signal.allIn(level).values());
        addRewards();
        rewardCount = stops.size();
        List<SignalSource> switches = addSwitches();
        addBoosters();
        stopOf = new int[level.objects().size()];
        Arrays.fill(stopOf, -1);
        for (int stop = 0; stop < stops.size(); stop++) {
            for (int object : stops.get(stop).objects()) {
                stopOf[object] = stop;
            }
        }
        PathDistances paths = new PathDistances(WallLayouts.closed(level), switches, stopped);
        cells = paths.cells;
        stops.addAll(PassageFinder.find(level, openBoard, cells));
        hive = stops.size();
        stops.add(Stop.at(
                Stop.Role.HIVE, List.of(), level.hive().centre(), level.hive().radius(), 0));

        species = new Flower.Species[stops.size()];
        for (int stop = 0; stop < rewardCount && level.hasChains(); stop++) {
            species[stop] = ((Reward) objectOf(stop)).species();
        }
        switchesAt = stops.stream().map(this::switchesAt).toArray(int[][]::new);
        fromCell = stops.stream()
                .map(stop -> paths.distancesTo(stopped.getAsBoolean() ? List.of() : stop.entries()))
                .toArray(float[][]::new);
        fromStop = stops.stream().map(this::distancesFrom).toArray(float[][]::new);
    }

    float distanceFromCell(int cell, int stop) {
        return fromCell[stop][cell];
    }

    float distance(int from, int to) {
        return fromStop[from][to];
    }

    LevelObject objectOf(int stop) {
        return level.objects().get(stops.get(stop).object());
    }

    /**
     * Returns the range, which is how far a bee at this speed flies until it lands. Plans track range instead of speed,
     * because range falls by exactly the distance flown.
     */
    double rangeAt(double speed) {
        return speed * speed / (2 * friction);
    }

    double speedFor(double range) {
        return Math.sqrt(2 * friction * Math.max(0, range));
    }

    private void addRewards() {
        for (RewardCluster cluster : RewardCluster.of(
                RewardCluster.rewardsOf(level),
                MAX_CLUSTERS,
                (one, other) ->
                        one.when().equals(other.when()) && (!level.hasChains() || one.species() == other.species()))) {
            RewardCluster.Member first = cluster.members().get(0);
            List<Integer> objects =
                    cluster.members().stream().map(RewardCluster.Member::object).toList();
            stops.add(new Stop(
                    Stop.Role.REWARD,
                    objects,
                    first.position(),
                    cluster.positions(),
                    cluster.positions(),
                    first.reward().radius() + openBoard.beeRadius,
                    cluster.worth()));
        }
    }

    private List<SignalSource> addSwitches() {
        List<SignalSource> switches = new ArrayList<>();
        for (int object = 0; object < level.objects().size() && switches.size() < MAX_SWITCHES; object++) {
            if (level.objects().get(object) instanceof SignalSource source) {
                switches.add(source);
                stops.add(Stop.at(
                        Stop.Role.SWITCH, List.of(object), source.centre(), source.radius() + openBoard.beeRadius, 0));
            }
        }
        return switches;
    }

    private void addBoosters() {
        IntStream.range(0, level.objects().size())
                .filter(object -> level.objects().get(object).kind().has(SpeedEffect.BOOSTS))
                .limit(MAX_BOOSTERS)
                .forEach(object -> {
                    LevelObject booster = level.objects().get(object);
                    Bounds bounds = booster.bounds();
                    double gain = BoostProbe.squaredSpeedGain(level, booster) / (2 * friction);
                    stops.add(Stop.at(
                            Stop.Role.BOOSTER,
                            List.of(object),
                            bounds.centre(),
                            Math.min(bounds.width(), bounds.height()) / 2,
                            gain));
                });
    }

    private int[] switchesAt(Stop place) {
        return IntStream.range(0, stops.size())
                .filter(index -> {
                    Stop stop = stops.get(index);
                    return stop.role() == Stop.Role.SWITCH
                            && stop.position().distanceTo(place.position()) <= stop.reach();
                })
                .toArray();
    }

    private float[] distancesFrom(Stop from) {
        float[] distances = new float[stops.size()];
        Arrays.fill(distances, PathDistances.UNREACHABLE);
        for (Point exit : from.exits()) {
            int cell = cells.at(exit.x(), exit.y());
            for (int to = 0; to < distances.length; to++) {
                distances[to] = Math.min(distances[to], fromCell[to][cell]);
            }
        }
        // Distances to and from a wall's passage are measured to its sides, so the width of the crossing is added here.
        double width = from.role() == Stop.Role.PASSAGE
                ? from.entries()
                        .get(0)
                        .distanceTo(from.entries().get(from.entries().size() - 1))
                : 0;
        for (int to = 0; to < distances.length; to++) {
            distances[to] += (float) width;
        }
        return distances;
    }
}
