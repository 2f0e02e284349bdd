package waggle.levels.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.Motion;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.model.Reward;
import waggle.levels.model.SpeedEffect;

/** What all rounds know of a level before they fly: where its points lie, and how far it is to them and home. */
final class LevelAnalysis {
    private static final int MOST_PATCHES = 48;
    // What an endless flower counts as: a second or so of hovering.
    private static final double ENDLESS_WORTH = 60;
    private static final double USUAL_WORTH = 10;

    final CompiledLevel compiled;
    /** A flight to copy. */
    final Flight blank;

    final CellGrid cells;
    /** The points in each patch, which is one reward or, on a rich board, several neighbours. */
    final float[] patchWorths;
    /** By cell, then by patch. */
    final float[] patchDistances;

    final float[] homeDistances;
    /** By the object's index; -1 for what gives no points or never runs out. */
    final int[] patchOf;
    /** The points of an average reward: the scale of all the search's weights. */
    final double unit;
    /** All the points there are, without the hive's; infinite if a flower is endless. */
    final double stock;
    /** Whether a bee can gain speed, and so fly further than its speed says. */
    final boolean boosts;
    /** The longest that waiting for wasps could be worth, in seconds. */
    final double longestWait;

    private record RewardSpot(int object, Point place, double worth, boolean endless) {}

    LevelAnalysis(CompiledLevel compiled, BooleanSupplier stopped) {
        this.compiled = compiled;
        Level level = compiled.level();
        blank = Flight.launch(compiled, Launch.of(0, 0, 0));
        PathDistances paths = new PathDistances(compiled, stopped);
        cells = paths.cells;
        homeDistances = paths.distancesTo(
                List.of(new Point(level.hive().x(), level.hive().y())));
        List<RewardSpot> rewards = rewardsOf(level);
        double total = rewards.stream().mapToDouble(RewardSpot::worth).sum();
        unit = rewards.isEmpty() ? USUAL_WORTH : total / rewards.size();
        stock = rewards.stream().anyMatch(RewardSpot::endless) ? Double.POSITIVE_INFINITY : total;
        boosts = level.objects().stream().anyMatch(object -> object.kind().has(SpeedEffect.BOOSTS));
        longestWait = IntStream.range(0, level.objects().size())
                .mapToDouble(object -> waitFor(compiled.motion(object)))
                .max()
                .orElse(0);

        List<List<RewardSpot>> patches = patchesOf(rewards);
        patchOf = new int[level.objects().size()];
        Arrays.fill(patchOf, -1);
        patchWorths = new float[patches.size()];
        patchDistances = new float[cells.count() * patches.size()];
        for (int patch = 0; patch < patches.size() && !stopped.getAsBoolean(); patch++) {
            for (RewardSpot reward : patches.get(patch)) {
                patchOf[reward.object] = reward.endless ? -1 : patch;
                patchWorths[patch] += (float) reward.worth;
            }
            float[] distances = paths.distancesTo(
                    patches.get(patch).stream().map(RewardSpot::place).toList());
            for (int cell = 0; cell < distances.length; cell++) {
                patchDistances[cell * patches.size() + patch] = distances[cell];
            }
        }
    }

    /** Whether a flight clears with every point there is. */
    boolean isPerfect(FlightResult result) {
        return result.cleared()
                && result.score() >= Math.floor(stock + compiled.level().hive().bonus());
    }

    private static double waitFor(@Nullable Motion motion) {
        double roamingWait = 10;
        return motion == null ? 0 : Double.isFinite(motion.period()) ? motion.period() : roamingWait;
    }

    private static List<RewardSpot> rewardsOf(Level level) {
        List<RewardSpot> rewards = new ArrayList<>();
        for (int i = 0; i < level.objects().size(); i++) {
            if (level.objects().get(i) instanceof Reward reward) {
                boolean endless = Double.isInfinite(reward.worth());
                rewards.add(new RewardSpot(
                        i, new Point(reward.x(), reward.y()), endless ? ENDLESS_WORTH : reward.worth(), endless));
            }
        }
        rewards.removeIf(reward -> reward.worth <= 0);
        return rewards;
    }

    /** Each new patch forms round the reward that is furthest from all the patches so far. */
    private static List<List<RewardSpot>> patchesOf(List<RewardSpot> rewards) {
        double[] gaps = new double[rewards.size()];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        int[] nearest = new int[rewards.size()];
        List<List<RewardSpot>> patches = new ArrayList<>();
        int furthest = 0;
        while (patches.size() < Math.min(MOST_PATCHES, rewards.size()) && gaps[furthest] > 0) {
            Point centre = rewards.get(furthest).place;
            for (int i = 0; i < gaps.length; i++) {
                double gap = centre.distanceTo(rewards.get(i).place);
                if (gap < gaps[i]) {
                    gaps[i] = gap;
                    nearest[i] = patches.size();
                }
            }
            for (int i = 0; i < gaps.length; i++) {
                furthest = gaps[i] > gaps[furthest] ? i : furthest;
            }
            patches.add(new ArrayList<>());
        }
        for (int i = 0; i < gaps.length; i++) {
            patches.get(nearest[i]).add(rewards.get(i));
        }
        return patches;
    }
}
