package waggle.levels.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Level;

/**
 * Chooses an order of stops by a beam search on a {@link PlanModel}. The beam keeps the best plan for each state of the
 * board, so a plan that detours to a switch is kept until the gate opens.
 */
final class Planner {
    private static final int MAX_STEPS = 160;
    // The search ends after this many steps without a better plan.
    private static final int PATIENCE = 14;
    private static final double SPEED_BAND = 150;

    private final StopMap map;
    private final PlanModel model;
    private final int width;
    private final double targetPoints;
    private final boolean wantsHome;
    private final double pixelCost;
    private final double unit;
    private final double[] curiosities;
    private final double chainWeight;

    private @Nullable PlanState best;
    private double bestWorth = Double.NEGATIVE_INFINITY;

    private record RankedState(PlanState state, double rank) {}

    /** Points beyond {@code targetPoints} count for nothing, and {@code unit} is the worth of a typical reward. */
    Planner(StopMap map, PlanModel model, int width, double targetPoints, double unit, Random random) {
        this.map = map;
        this.model = model;
        this.width = width;
        this.targetPoints = targetPoints;
        this.unit = unit;
        wantsHome = map.level.goal().hive() || random.nextInt(5) > 0;
        pixelCost = unit / SearchHeuristic.logUniform(random, 120, 1200);
        curiosities = random.doubles(map.stops.size(), 0, 3 * unit).toArray();
        chainWeight = random.nextDouble(unit);
    }

    Plan plan(PlanState start, BooleanSupplier stopped) {
        List<PlanState> beam = List.of(start);
        int lastBetter = 0;
        for (int step = 0; step < MAX_STEPS && step - lastBetter < PATIENCE && !stopped.getAsBoolean(); step++) {
            double before = bestWorth;
            List<RankedState> next = new ArrayList<>();
            beam.forEach(state -> expand(state, next));
            beam = select(next);
            lastBetter = bestWorth > before ? step : lastBetter;
        }
        return new Plan(best == null ? start : best);
    }

    private void expand(PlanState state, List<RankedState> next) {
        consider(state);
        List<PlanState> origins = throughThoroughfares(state);
        for (int stop = 0; stop < map.stops.size(); stop++) {
            if ((stop < map.rewardCount && state.visited.get(stop)) || model.isThoroughfare(state, stop)) {
                continue;
            }
            PlanState origin = state;
            double shortest = Double.POSITIVE_INFINITY;
            for (PlanState other : origins) {
                double flown = other.flown + model.way(other, stop);
                if (flown < shortest) {
                    shortest = flown;
                    origin = other;
                }
            }
            PlanState arrived = model.fly(origin, stop, shortest - origin.flown);
            if (arrived == null || arrived.seconds > map.level.physics().timeLimit()) {
                continue;
            }
            if (stop == map.hive) {
                consider(arrived);
            } else {
                boolean newSwitch = stop >= map.rewardCount && arrived.visited.get(stop) && !state.visited.get(stop);
                arrived.curiosity += newSwitch ? curiosities[stop] : 0;
                next.add(new RankedState(
                        arrived,
                        Math.min(arrived.points, targetPoints)
                                + arrived.curiosity
                                + chainWeight * arrived.chainCount
                                - pixelCost * arrived.flown));
            }
        }
    }

    /**
     * Returns {@code start}, and the state at each thoroughfare that the bee can get through from there. Dijkstra's
     * algorithm finds the shortest path to each.
     */
    private List<PlanState> throughThoroughfares(PlanState start) {
        int[] stops = IntStream.range(map.rewardCount, map.hive)
                .filter(stop -> stop != start.stop && model.isThoroughfare(start, stop))
                .toArray();
        @Nullable PlanState[] found = new PlanState[stops.length];
        boolean[] settled = new boolean[stops.length];
        List<PlanState> reached = new ArrayList<>();
        for (PlanState from = start; from != null; ) {
            reached.add(from);
            int nearest = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < stops.length; i++) {
                if (!settled[i]) {
                    PlanState known = found[i];
                    double way = model.way(from, stops[i]);
                    PlanState shorter =
                            known == null || from.flown + way < known.flown ? model.fly(from, stops[i], way) : null;
                    known = shorter == null ? known : shorter;
                    found[i] = known;
                    if (known != null && known.flown < least) {
                        least = known.flown;
                        nearest = i;
                    }
                }
            }
            from = nearest < 0 ? null : found[nearest];
            if (from != null) {
                settled[nearest] = true;
            }
        }
        return reached;
    }

    /** Scores the plan that ends in this state, and keeps it if it is the best so far. */
    private void consider(PlanState state) {
        Level level = map.level;
        boolean home = state.stop == map.hive;
        double bonus = home && wantsHome ? level.hive().bonus() : 0;
        boolean clears = state.points + bonus >= level.goal().score()
                && (home || !level.goal().hive());
        boolean landsInTime = state.seconds + map.speedFor(state.range) / map.friction
                <= level.physics().timeLimit();
        double worth = Math.min(state.points, targetPoints)
                + bonus
                - pixelCost * state.flown / 50
                + (clears ? 1000 * unit : 0)
                + (home && level.goal().hive() ? 5 * unit : 0)
                - (landsInTime ? 0 : 5 * unit);
        if (worth > bestWorth) {
            bestWorth = worth;
            best = state;
        }
    }

    /** Fills the beam with the best plan for each state of the board, then the second best for each, and so on. */
    private List<PlanState> select(List<RankedState> candidates) {
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.rank));
        Map<Long, Integer> counts = new HashMap<>();
        Set<Long> seen = new HashSet<>();
        List<List<PlanState>> tiers = new ArrayList<>();
        for (RankedState candidate : candidates) {
            PlanState state = candidate.state;
            long board = boardKey(state);
            if (counts.getOrDefault(board, 0) < width
                    && seen.add((board * 1_000_003 + state.visited.hashCode()) * 1009 + state.stop)) {
                // A third of the beam is filled by rank alone, however many states of the board there are.
                int place = counts.merge(board, 1, Integer::sum);
                int tier = seen.size() <= width / 3 ? 0 : place - 1;
                while (tiers.size() <= tier) {
                    tiers.add(new ArrayList<>());
                }
                tiers.get(tier).add(state);
            }
        }
        return tiers.stream().flatMap(List::stream).limit(width).toList();
    }

    private long boardKey(PlanState state) {
        long key = state.broken.hashCode();
        for (int stop = state.visited.nextSetBit(map.rewardCount);
                stop >= 0;
                stop = state.visited.nextSetBit(stop + 1)) {
            key = key * 131 + stop;
        }
        for (int signal = 0; signal < state.onUntil.length; signal++) {
            key = key * 3 + (state.isOn(signal) ? 1 : 0);
        }
        key = key * 31 + (state.pollen == null ? 0 : state.pollen.name().hashCode());
        return key * 31 + (int) (map.speedFor(state.range) / SPEED_BAND);
    }
}
