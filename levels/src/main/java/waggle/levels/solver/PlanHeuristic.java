package waggle.levels.solver;

import java.util.Random;
import waggle.levels.flight.Flight;
import waggle.levels.flight.PollenChain;
import waggle.levels.model.Barrier;
import waggle.levels.model.Flower;
import waggle.levels.model.Point;

/**
 * Estimates what a flight will still gain by following a plan. That is the points ahead, minus the cost of the cheapest
 * path through the remaining steps. The path may skip rewards at a price, but it may not skip a required step. A stage
 * is the part of a plan up to and including a required step. This class is not thread-safe.
 */
final class PlanHeuristic {
    // From each step, the path may go on to any of this many following steps.
    private static final int CHOICES = 4;
    // These are in pixels of path: the price of a shut passage, the cap on any path's cost, and the reward for
    // finishing a stage.
    private static final double SHUT = 2500;
    private static final double LOST = 100_000;
    private static final double STAGE = 400;
    // The price of each pixel of range that the bee lacks to break a wall.
    private static final double TOO_SLOW = 2;

    private final StopMap map;
    private final Plan plan;
    private final double pixelCost;
    private final double aheadWeight;
    private final double keenness;
    private final double strayCost;
    private final double lookAheadSeconds;
    private final double homeWorth;
    private final double homeMargin;
    private final boolean endsAtHome;

    /** For each step, the distance to it from the previous reward or required step. */
    private final double[] legs;
    /** For each step, the least range that the bee needs there to reach the hive. */
    private final double[] homeRanges;

    // For each step of the flight being estimated, these hold the price of skipping the step, the cost from there to
    // the end, and the range that the bee needs there.
    private final double[] skipCosts;
    private final double[] costs;
    private final double[] neededRanges;
    private final int[] liveSteps;

    PlanHeuristic(
            StopMap map, Plan plan, Flight start, double unit, double homeWorth, double homeMargin, Random random) {
        this.map = map;
        this.plan = plan;
        this.homeWorth = homeWorth;
        this.homeMargin = homeMargin;
        pixelCost = unit / SearchHeuristic.logUniform(random, 150, 900);
        aheadWeight = random.nextDouble(0.3, 0.85);
        keenness = random.nextDouble(0.8, 2.2);
        strayCost = unit * SearchHeuristic.logUniform(random, 1, 30);
        lookAheadSeconds = random.nextDouble(0.12, 0.32);
        int size = plan.size();
        endsAtHome = size > 0 && plan.stops[size - 1] == map.hive;
        skipCosts = new double[size];
        costs = new double[size];
        neededRanges = new double[size];
        liveSteps = new int[size];
        legs = new double[size];
        for (int step = 0; step < size; step++) {
            boolean continued = step > 0 && plan.stops[step - 1] >= map.rewardCount && !plan.required[step - 1];
            legs[step] = (continued ? legs[step - 1] : 0)
                    + (step == 0
                            ? map.distanceFromCell(map.cells.at(start.x(), start.y()), plan.stops[0])
                            : map.distance(plan.stops[step - 1], plan.stops[step]));
        }
        homeRanges = new double[size];
        for (int step = size - 1; step >= 0; step--) {
            Stop stop = map.stops.get(plan.stops[step]);
            double range = stop.role() == Stop.Role.HIVE ? 0 : map.distance(plan.stops[step], map.hive);
            for (int next = step + 1; next <= Math.min(size - 1, plan.nextRequired(step + 1)); next++) {
                range = Math.min(range, map.distance(plan.stops[step], plan.stops[next]) + homeRanges[next]);
            }
            homeRanges[step] = Math.max(0, range - boostAt(step));
        }
    }

    Plan plan() {
        return plan;
    }

    double estimate(Flight flight, PlanProgress progress) {
        double ahead = priceRewards(flight, progress);
        int stageEnd = plan.nextRequired(progress.stageStart);
        int live = costSteps(flight, progress, stageEnd);

        double range = map.rangeAt(flight.speed());
        double lead = flight.speed() * lookAheadSeconds;
        int cell = map.cells.at(flight.x(), flight.y());
        int aheadCell = cellAhead(flight, lead, progress, stageEnd);
        double skipped = 0;
        for (int step = 0; step < progress.stageStart; step++) {
            skipped += skipCosts[step];
        }
        double least = pixelCost * LOST;
        double homeRange = wayTo(map.hive, flight, lead, cell, aheadCell);
        for (int i = live - 1; i >= 0 && liveSteps[i] <= stageEnd; i--) {
            int step = liveSteps[i];
            double way = wayTo(plan.stops[step], flight, lead, cell, aheadCell);
            double lacking = neededRanges[step] > 0
                    ? Math.min(SHUT, TOO_SLOW * Math.max(0, neededRanges[step] + way - range))
                    : 0;
            // The distance to the hive counts for little, because a bee on its last leg may use up its range as it
            // likes.
            double counted = plan.stops[step] == map.hive ? way / 4 : way;
            least = Math.min(least, skipped + pixelCost * (counted + lacking) + costs[step]);
            homeRange = Math.min(homeRange, way + homeRanges[step]);
            skipped += skipCosts[step];
        }
        if (!endsAtHome && stageEnd == plan.size()) {
            least = Math.min(least, skipped);
        }
        double worth = ahead - least + pixelCost * STAGE * stagesDone(progress) - strayCost * progress.strayTouches;
        double needed = Math.max(0, homeRange - map.level.hive().radius() / 2);
        return endsAtHome || map.level.goal().hive()
                ? worth + homeWorth * Math.min(1, (range * homeMargin + 20) / (needed + 20))
                : worth;
    }

    private int stagesDone(PlanProgress progress) {
        int done = 0;
        for (int step = 0; step < progress.stageStart; step++) {
            done += plan.required[step] ? 1 : 0;
        }
        return done;
    }

    /**
     * Fills in the price of skipping each step, and returns the worth of the remaining rewards, including their chains.
     */
    private double priceRewards(Flight flight, PlanProgress progress) {
        PollenChain chain = flight.compiled().chain();
        Flower.Species pollen = chain.species(flight);
        int count = chain.count(flight);
        double total = 0;
        for (int step = 0; step < plan.size(); step++) {
            int stop = plan.stops[step];
            skipCosts[step] = 0;
            if (stop < map.rewardCount && progress.pointsLeft(stop) > 0.01) {
                int multiplier = Math.max(1, progress.multiplier(stop));
                Flower.Species species = map.species[stop];
                if (species != null && progress.multiplier(stop) == 0 && step >= progress.nextStep) {
                    count = Math.min(
                            map.level.chain(),
                            (species == pollen ? count : 0)
                                    + map.stops.get(stop).objects().size());
                    pollen = species;
                    multiplier = count;
                }
                double worth = aheadWeight * progress.pointsLeft(stop) * multiplier;
                boolean untouched =
                        progress.pointsLeft(stop) >= (float) map.stops.get(stop).amount();
                // The planner judged this leg worth flying, so skipping its reward also costs the leg's length.
                skipCosts[step] = worth + (untouched ? keenness * pixelCost * legs[step] : 0);
                total += worth;
            }
        }
        return total;
    }

    /**
     * Works backwards from the plan's end, and computes the cost of each step that is still worth a visit. Lists those
     * steps in {@link #liveSteps} and returns their number.
     */
    private int costSteps(Flight flight, PlanProgress progress, int stageEnd) {
        int live = 0;
        double toEnd = endsAtHome ? Double.POSITIVE_INFINITY : 0;
        for (int step = plan.size() - 1; step >= progress.stageStart; step--) {
            int stop = plan.stops[step];
            if (stop < map.rewardCount && skipCosts[step] == 0) {
                continue;
            }
            double cost = stop == map.hive ? 0 : toEnd;
            double needed = 0;
            double skipped = 0;
            for (int i = live - 1; i >= Math.max(0, live - CHOICES); i--) {
                int next = liveSteps[i];
                double way = map.distance(stop, plan.stops[next]);
                double through = skipped + pixelCost * (plan.stops[next] == map.hive ? way / 4 : way) + costs[next];
                if (through < cost) {
                    cost = through;
                    needed = neededRanges[next] > 0 ? neededRanges[next] + way - boostAt(step) : 0;
                }
                if (plan.required[next]) {
                    break;
                }
                skipped += skipCosts[next];
            }
            Stop place = map.stops.get(stop);
            if (place.role() == Stop.Role.PASSAGE) {
                double toPass = rangeToPass(place, flight);
                needed = Double.isFinite(toPass) ? Math.max(needed, toPass) : needed;
                cost += Double.isInfinite(toPass) && step < stageEnd ? pixelCost * SHUT : 0;
            } else if (stop < map.rewardCount && step < stageEnd && !flight.isPresent(place.object())) {
                cost += skipCosts[step];
            }
            costs[step] = cost;
            neededRanges[step] = needed;
            liveSteps[live++] = step;
            toEnd += plan.required[step] ? Double.POSITIVE_INFINITY : skipCosts[step];
        }
        return live;
    }

    private double boostAt(int step) {
        Stop stop = map.stops.get(plan.stops[step]);
        return stop.role() == Stop.Role.BOOSTER ? 0.8 * stop.amount() : 0;
    }

    /**
     * The range that the bee needs to get through a passage now. It is 0 if the passage is open, and infinite if shut.
     */
    private double rangeToPass(Stop passage, Flight flight) {
        double range = 0;
        for (int object : passage.objects()) {
            if (!(map.level.objects().get(object) instanceof Barrier wall)) {
                return flight.isPresent(object) ? 0 : Double.POSITIVE_INFINITY;
            } else if (flight.isPresent(object) && !flight.hasVisited(object)) {
                Double breaksAt = wall.breaksAt();
                range = Math.max(range, breaksAt == null ? Double.POSITIVE_INFINITY : map.rangeAt(breaksAt));
            }
        }
        return range;
    }

    /**
     * Returns the cell a little ahead of the bee, or the bee's own cell if a wall is in between. Measuring from there
     * favours a bee that faces its goal.
     */
    private int cellAhead(Flight flight, double lead, PlanProgress progress, int stageEnd) {
        int cell = map.cells.at(flight.x() + flight.dx() * lead, flight.y() + flight.dy() * lead);
        double x = map.cells.x(cell);
        double y = map.cells.y(cell);
        boolean clear = flight.isClear(flight.x(), flight.y(), x, y)
                || (isAboutToBreak(flight, lead, progress, stageEnd)
                        && map.openBoard.isClear(flight.x(), flight.y(), x, y));
        return clear ? cell : map.cells.at(flight.x(), flight.y());
    }

    private boolean isAboutToBreak(Flight flight, double lead, PlanProgress progress, int stageEnd) {
        for (int step = progress.stageStart; step < stageEnd; step++) {
            Stop stop = map.stops.get(plan.stops[step]);
            if (stop.role() == Stop.Role.PASSAGE
                    && stop.position().distanceTo(new Point(flight.x(), flight.y())) < 2 * lead) {
                double needed = rangeToPass(stop, flight);
                if (needed > 0 && needed + lead <= map.rangeAt(flight.speed())) {
                    return true;
                }
            }
        }
        return false;
    }

    private double wayTo(int stop, Flight flight, double lead, int cell, int aheadCell) {
        Stop place = map.stops.get(stop);
        double offX = place.position().x() - flight.x();
        double offY = place.position().y() - flight.y();
        double along = offX * flight.dx() + offY * flight.dy();
        double aside = Math.abs(offY * flight.dx() - offX * flight.dy());
        double here = map.distanceFromCell(cell, stop);
        if (along > 0 && along < lead && aside < place.reach() && here < 2 * (lead + map.cells.size())) {
            return along + aside / 2;
        }
        return lead + Math.min(map.distanceFromCell(aheadCell, stop), here + 2 * lead);
    }
}
