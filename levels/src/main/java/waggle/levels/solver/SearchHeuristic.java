package waggle.levels.solver;

import java.util.Random;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.Flight;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Level;
import waggle.levels.model.Physics;

/**
 * Estimates the value of an unfinished flight. No single estimate suits every level, so each round draws random
 * weights. They decide how far it looks ahead, how much it avoids damage, and whether it heads for the hive.
 */
final class SearchHeuristic {
    private static final double LOOK_AHEAD_SECONDS = 0.2;
    private static final int MIN_PLAN_WIDTH = 12;
    private static final double NEARBY = 220;
    private static final double MAX_RANGE = 100_000;
    // Caps a cluster's weight, so that a distant crowd of flowers does not outweigh those nearby.
    private static final double MAX_CLUSTER_UNITS = 8;

    private final LevelAnalysis analysis;
    private final Physics physics;
    private final double hiveReach;
    private final double unit;
    private final double farWeight;
    private final double nearWeight;
    private final double rangeWeight;
    private final double extraRange;
    private final double changeCost;
    private final double healthCost;
    private final double homeWorth;
    private final double homeAfter;
    private final double homeMargin;
    private final double chaseCost;
    private final double decayTicks;
    private final double targetPoints;
    private final double horizonSeconds;
    private final int maxIdleTicks;
    private final float maxClusterPoints;

    private final boolean cautious;
    private final Random random;
    /** Null unless the heuristic follows a plan. */
    private final @Nullable StopMap stopMap;

    private @Nullable PlanHeuristic planned;

    /**
     * A cautious heuristic aims only for a safe margin above the goal, as a newcomer would. If {@code plans} is true
     * and the level needs plans, the heuristic follows a plan instead of seeking nearby rewards.
     */
    SearchHeuristic(LevelAnalysis analysis, boolean cautious, boolean plans, Random random) {
        this.cautious = cautious;
        this.random = random;
        stopMap = plans ? analysis.stopMap : null;
        this.analysis = analysis;
        Level level = analysis.compiled.level();
        physics = level.physics();
        hiveReach = level.hive().radius() + physics.beeRadius();
        unit = analysis.meanReward * Math.min(MAX_CLUSTER_UNITS, (1 + level.chain()) / 2.0);
        double total = 0;
        for (float worth : analysis.clusterPoints) {
            total += worth;
        }
        maxClusterPoints = (float) (MAX_CLUSTER_UNITS * unit);
        farWeight = logUniform(random, 0.08, 0.8);
        nearWeight = logUniform(random, 0.1, 0.5);
        rangeWeight = unit * logUniform(random, 0.1, 2.5) / 1000;
        extraRange = analysis.boosts ? logUniform(random, 200, 2 * (level.width() + level.height())) : 100;
        changeCost = unit * logUniform(random, 0.02, stopMap == null ? 0.7 : 0.15);
        healthCost = unit * logUniform(random, 1.5, 15) * (cautious ? 5 : 1);
        double bonus = level.hive().bonus();
        homeWorth = level.goal().hive()
                ? bonus + unit * logUniform(random, 5, 40)
                : random.nextInt(5) == 0 ? 0 : bonus * logUniform(random, 0.6, 1.5);
        double needed = Math.max(0, level.goal().score() - bonus);
        homeAfter = switch (random.nextInt(analysis.boosts ? 4 : 3)) {
            case 0, 1 -> 0;
            case 2 -> needed;
            default -> needed + random.nextDouble() * Math.max(0, total - needed);
        };
        homeMargin = cautious ? logUniform(random, 0.4, 0.7) : logUniform(random, 0.75, 1);
        double wanted = level.goal().hive() ? needed : level.goal().score();
        targetPoints = cautious
                ? Math.min(analysis.totalPoints, unit + wanted * logUniform(random, 1.2, 2))
                : analysis.totalPoints;
        // Without a time horizon, a bee that can gain speed would keep looping to collect every last point.
        double glideSeconds = physics.launchMax() / Math.max(physics.friction(), 1);
        boolean shortHorizon = analysis.boosts && random.nextBoolean() && stopMap == null;
        horizonSeconds = Math.min(
                physics.timeLimit(), shortHorizon ? glideSeconds * logUniform(random, 1.5, 5) : FormatLimits.SECONDS);
        chaseCost = unit * logUniform(random, 0.5, 30);
        decayTicks =
                Flight.TICKS_PER_SECOND * (analysis.boosts ? logUniform(random, 0.5, 6) : logUniform(random, 2, 60));
        double crossing = (level.width() + level.height()) / Math.max(100, physics.launchMax());
        maxIdleTicks = (int) (Flight.TICKS_PER_SECOND * (4 + crossing) * logUniform(random, 0.7, 5));
    }

    /** A log-uniform random number. */
    static double logUniform(Random random, double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    /** Creates the plan progress for a new node, or returns null if the heuristic follows no plan. */
    @Nullable
    PlanProgress newProgress() {
        return stopMap == null ? null : new PlanProgress(stopMap);
    }

    /**
     * Call this for each node that a search starts from. The first call makes the plan, as if that node flew at
     * {@code speed}.
     */
    void prepare(SearchNode node, double speed, int width, BooleanSupplier stopped) {
        if (stopMap == null || node.progress == null) {
            return;
        }
        if (planned == null) {
            PlanModel model = new PlanModel(stopMap, cautious, random);
            Plan plan = new Planner(stopMap, model, MIN_PLAN_WIDTH + width / 8, targetPoints, unit, random)
                    .plan(model.start(node.flight, node.progress, speed), stopped);
            planned = new PlanHeuristic(stopMap, plan, node.flight, unit, homeWorth, homeMargin, random);
        }
        node.progress.follow(planned.plan(), node.flight);
    }

    double estimate(SearchNode node) {
        Flight flight = node.flight;
        double speed = flight.speed();
        double stopSeconds = speed / Math.max(physics.friction(), 1e-3);
        double range = Math.min(MAX_RANGE, speed * stopSeconds / 2);
        double hurt = 1 - flight.health() / Flight.FULL_HEALTH;
        double worth = Math.min(flight.points(), targetPoints)
                - changeCost * node.changeCount
                - healthCost * hurt * (0.4 + hurt);
        if (flight.isPursued()) {
            // A pursuer is a danger only to a bee that is about to be slow.
            worth -= chaseCost * NEARBY / (NEARBY + range / 4);
        }
        double overtime = stopSeconds - (horizonSeconds - flight.ticks() * Flight.TICK);
        if (overtime > 0) {
            worth -= 20 * analysis.meanReward * Math.min(overtime, 10) + rangeWeight * range;
        }
        if (planned != null && node.progress != null) {
            boolean idle = flight.ticks() - Math.max(node.lastGainTick, node.progress.lastStageTick) > maxIdleTicks;
            return worth + planned.estimate(flight, node.progress) + rangeWeight * range * (idle ? -0.1 : 1);
        }
        return withNearbyRewards(worth, node, range);
    }

    private double withNearbyRewards(double worthSoFar, SearchNode node, double range) {
        Flight flight = node.flight;
        double worth = worthSoFar;
        // Distances are measured from a little ahead of the bee, which favours a bee that faces its goal.
        double lead = flight.speed() * LOOK_AHEAD_SECONDS;
        double aheadX = flight.x() + flight.dx() * lead;
        double aheadY = flight.y() + flight.dy() * lead;
        int cell = analysis.cells.at(aheadX, aheadY);
        if (analysis.homeDistances[cell] >= PathDistances.UNREACHABLE
                || !analysis.openBoard.isClear(flight.x(), flight.y(), aheadX, aheadY)) {
            cell = analysis.cells.at(flight.x(), flight.y());
        }

        // A bee that has gained nothing for a long time should land, and not ride speed strips until the time is up.
        boolean finished = flight.ticks() - node.lastGainTick > maxIdleTicks || flight.points() >= targetPoints - 1e-3;
        worth += finished ? -rangeWeight * range / 10 : expectedGain(node, cell, range - lead);
        if (finished || flight.points() >= homeAfter) {
            double way = Math.max(0, analysis.homeDistances[cell] + lead - hiveReach / 2);
            worth += homeWorth * Math.min(1, (range * homeMargin + 20) / (way + 20));
        }
        return worth;
    }

    private double expectedGain(SearchNode node, int cell, double range) {
        float[] left = node.pointsLeft;
        float perRange = (float) (1 / (Math.max(0, range) + extraRange));
        float far = 0;
        float near = 0;
        for (int cluster = 0; cluster < left.length; cluster++) {
            float distance = analysis.clusterDistances[cell * left.length + cluster];
            float closeness = 1 - distance * perRange;
            if (closeness > 0 && left[cluster] > 0) {
                float worth = left[cluster] < maxClusterPoints ? left[cluster] : maxClusterPoints;
                far += worth * closeness * closeness;
                float nearby = worth * (float) NEARBY / ((float) NEARBY + distance);
                near = nearby > near ? nearby : near;
            }
        }
        // The estimate decays while the bee gains no points. Otherwise it would circle on a strip only to keep its
        // speed.
        double decay = decayTicks / (decayTicks + node.flight.ticks() - node.lastGainTick);
        return decay * (farWeight * far + rangeWeight * range) + nearWeight * near;
    }
}
