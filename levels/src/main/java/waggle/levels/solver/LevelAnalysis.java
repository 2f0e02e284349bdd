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
    private static final int MAX_CLUSTERS = 48;
    // What an endless flower counts as: a second or so of hovering.
    private static final double ENDLESS_WORTH = 60;
    private static final double USUAL_WORTH = 10;

    final CompiledLevel compiled;
    /** A flight to copy. */
    final Flight templateFlight;

    final CellGrid cells;
    /** The points in each cluster, which is one reward or, on a rich board, several neighbours. */
    final float[] clusterPoints;
    /** By cell, then by cluster. */
    final float[] clusterDistances;

    final float[] homeDistances;
    /** By the object's index; -1 for what gives no points or never runs out. */
    final int[] clusterOf;
    /** The points of an average reward: the scale of all the search's weights. */
    final double meanReward;
    /** All the points there are, without the hive's; infinite if a flower is endless. */
    final double totalPoints;
    /** Whether a bee can gain speed, and so fly further than its speed says. */
    final boolean boosts;
    /** The longest that waiting for wasps could be worth, in seconds. */
    final double longestWait;

    private record RewardSpot(int object, Point position, double worth, boolean endless) {}

    LevelAnalysis(CompiledLevel compiled, BooleanSupplier stopped) {
        this.compiled = compiled;
        Level level = compiled.level();
        templateFlight = Flight.launch(compiled, Launch.of(0, 0, 0));
        PathDistances paths = new PathDistances(compiled, stopped);
        cells = paths.cells;
        homeDistances = paths.distancesTo(
                List.of(new Point(level.hive().x(), level.hive().y())));
        List<RewardSpot> rewards = rewardsOf(level);
        double total = rewards.stream().mapToDouble(RewardSpot::worth).sum();
        meanReward = rewards.isEmpty() ? USUAL_WORTH : total / rewards.size();
        totalPoints = rewards.stream().anyMatch(RewardSpot::endless) ? Double.POSITIVE_INFINITY : total;
        boosts = level.objects().stream().anyMatch(object -> object.kind().has(SpeedEffect.BOOSTS));
        longestWait = IntStream.range(0, level.objects().size())
                .mapToDouble(object -> waitFor(compiled.motion(object)))
                .max()
                .orElse(0);

        List<List<RewardSpot>> clusters = cluster(rewards);
        clusterOf = new int[level.objects().size()];
        Arrays.fill(clusterOf, -1);
        clusterPoints = new float[clusters.size()];
        clusterDistances = new float[cells.count() * clusters.size()];
        for (int cluster = 0; cluster < clusters.size() && !stopped.getAsBoolean(); cluster++) {
            for (RewardSpot reward : clusters.get(cluster)) {
                clusterOf[reward.object] = reward.endless ? -1 : cluster;
                clusterPoints[cluster] += (float) reward.worth;
            }
            float[] distances = paths.distancesTo(
                    clusters.get(cluster).stream().map(RewardSpot::position).toList());
            for (int cell = 0; cell < distances.length; cell++) {
                clusterDistances[cell * clusters.size() + cluster] = distances[cell];
            }
        }
    }

    /** Whether a flight clears with every point there is. */
    boolean isPerfect(FlightResult result) {
        return result.cleared()
                && result.score()
                        >= Math.floor(totalPoints + compiled.level().hive().bonus());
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

    /** Each new cluster forms round the reward that is furthest from all the clusters so far. */
    private static List<List<RewardSpot>> cluster(List<RewardSpot> rewards) {
        double[] gaps = new double[rewards.size()];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        int[] nearest = new int[rewards.size()];
        List<List<RewardSpot>> clusters = new ArrayList<>();
        int furthest = 0;
        while (clusters.size() < Math.min(MAX_CLUSTERS, rewards.size()) && gaps[furthest] > 0) {
            Point centre = rewards.get(furthest).position;
            for (int i = 0; i < gaps.length; i++) {
                double gap = centre.distanceTo(rewards.get(i).position);
                if (gap < gaps[i]) {
                    gaps[i] = gap;
                    nearest[i] = clusters.size();
                }
            }
            for (int i = 0; i < gaps.length; i++) {
                furthest = gaps[i] > gaps[furthest] ? i : furthest;
            }
            clusters.add(new ArrayList<>());
        }
        for (int i = 0; i < gaps.length; i++) {
            clusters.get(nearest[i]).add(rewards.get(i));
        }
        return clusters;
    }
}
