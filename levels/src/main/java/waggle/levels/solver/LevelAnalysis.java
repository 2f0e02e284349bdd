package waggle.levels.solver;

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
import waggle.levels.model.SpeedEffect;

/** The facts about a level that all rounds share: where its points are, and the distances to them and to the hive. */
final class LevelAnalysis {
    private static final int MAX_CLUSTERS = 48;
    private static final double USUAL_WORTH = 10;

    final CompiledLevel compiled;
    /** A flight that new search nodes copy. */
    final Flight templateFlight;

    /** The board without its gates and brittle walls. The distances in this class are measured on it. */
    final CompiledLevel openBoard;

    final CellGrid cells;
    /** The points in each cluster. A cluster is one reward or, on a board with many rewards, several neighbours. */
    final float[] clusterPoints;
    /** The distance from each cell to each cluster, indexed by cell and then by cluster. */
    final float[] clusterDistances;

    final float[] homeDistances;
    /** The cluster of each object, or -1 for an object that gives no points or never runs out. */
    final int[] clusterOf;
    /** The points of an average reward. All the search's weights are scaled by this. */
    final double meanReward;
    /**
     * The total of all rewards, with the best chains but without the hive's bonus. An endless flower makes it infinite.
     */
    final double totalPoints;
    /** Whether the bee can gain speed, and so fly further than its current speed suggests. */
    final boolean boosts;
    /** The longest time, in seconds, that it could be useful to wait for wasps before the launch. */
    final double longestWait;

    /** Null unless the level needs plans, because it has switches, brittle walls or chains. */
    final @Nullable StopMap stopMap;

    LevelAnalysis(CompiledLevel compiled, BooleanSupplier stopped) {
        this.compiled = compiled;
        Level level = compiled.level();
        templateFlight = Flight.launch(compiled, Launch.of(0, 0, 0));
        boolean changing = StopMap.isNeededFor(level);
        openBoard = changing ? WallLayouts.open(level) : compiled;
        stopMap = changing ? new StopMap(level, openBoard, stopped) : null;
        PathDistances paths = new PathDistances(openBoard, List.of(), stopped);
        cells = paths.cells;
        homeDistances = paths.distancesTo(List.of(level.hive().centre()));
        List<RewardCluster.Member> rewards = RewardCluster.rewardsOf(level);
        double total = rewards.stream().mapToDouble(RewardCluster.Member::worth).sum();
        meanReward = rewards.isEmpty() ? USUAL_WORTH : total / rewards.size();
        totalPoints = level.maxPoints() - level.hive().bonus();
        boosts = level.objects().stream().anyMatch(object -> object.kind().has(SpeedEffect.BOOSTS));
        longestWait = IntStream.range(0, level.objects().size())
                .mapToDouble(object -> waitFor(compiled.motion(object)))
                .max()
                .orElse(0);

        List<RewardCluster> clusters = RewardCluster.of(rewards, MAX_CLUSTERS, (one, other) -> true);
        clusterOf = new int[level.objects().size()];
        Arrays.fill(clusterOf, -1);
        clusterPoints = new float[clusters.size()];
        clusterDistances = new float[cells.count() * clusters.size()];
        for (int cluster = 0; cluster < clusters.size() && !stopped.getAsBoolean(); cluster++) {
            for (RewardCluster.Member reward : clusters.get(cluster).members()) {
                clusterOf[reward.object()] = reward.isEndless() ? -1 : cluster;
                clusterPoints[cluster] += (float) reward.worth();
            }
            float[] distances = paths.distancesTo(clusters.get(cluster).positions());
            for (int cell = 0; cell < distances.length; cell++) {
                clusterDistances[cell * clusters.size() + cluster] = distances[cell];
            }
        }
    }

    /** Whether a flight clears with every point there is. */
    boolean isPerfect(FlightResult result) {
        return result.cleared() && result.score() >= Math.floor(compiled.level().maxPoints());
    }

    private static double waitFor(@Nullable Motion motion) {
        double roamingWait = 10;
        return motion == null ? 0 : Double.isFinite(motion.period()) ? motion.period() : roamingWait;
    }
}
