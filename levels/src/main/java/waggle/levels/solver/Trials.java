package waggle.levels.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.Course;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Medals;

/** Rates a level by letting simulated people try the routes that were found. */
final class Trials {
    private static final int SCREENING_TRIES = 24;
    private static final int TRIES = 200;
    private static final int FEWEST_TRIES = 10;
    // Very long flights get fewer tries, so that a rating costs about the same on any level.
    private static final int TICKS_PER_TRY = 4_000;
    private static final double SILVER_QUANTILE = 0.25;
    private static final double GOLD_QUANTILE = 0.75;

    private final Course course;
    private final BooleanSupplier stopped;
    private final HeatMap heat;

    Trials(Course course, BooleanSupplier stopped) {
        this.course = course;
        this.stopped = stopped;
        heat = new HeatMap(course.level());
    }

    HeatMap heatMap() {
        return heat;
    }

    /** Null if no route clears the level; the heat map is filled either way. */
    @Nullable
    Rating rate(List<Attempt> routes) {
        boolean solved = routes.stream().anyMatch(route -> route.result().cleared());
        Track steadiest = null;
        double best = -1;
        for (Attempt attempt : routes) {
            if ((attempt.result().cleared() || !solved) && !stopped.getAsBoolean()) {
                Track route = new Track(course, attempt);
                double steadiness = steadiness(tries(route, Skill.NEWCOMER, SCREENING_TRIES, 0));
                if (steadiness > best) {
                    best = steadiness;
                    steadiest = route;
                }
            }
        }
        if (steadiest == null || !solved) {
            return null;
        }
        List<FlightResult> newcomer = tries(steadiest, Skill.NEWCOMER, TRIES, 1);
        List<FlightResult> practised = tries(steadiest, Skill.PRACTISED, TRIES, 2);
        if (practised.size() < FEWEST_TRIES) {
            return null;
        }
        int top = routes.stream()
                .filter(route -> route.result().cleared())
                .mapToInt(route -> route.result().score())
                .max()
                .orElse(0);
        return new Rating(steadiest.attempt.replay(), clears(newcomer), clears(practised), medals(practised, top));
    }

    List<FlightResult> tries(Track route, Skill skill, int wanted, long seed) {
        long affordable = (long) wanted
                * TICKS_PER_TRY
                / Math.max(1, route.attempt.result().ticks());
        long count = Math.min(wanted, Math.max(FEWEST_TRIES, affordable));
        Random random = new Random(seed);
        List<FlightResult> results = new ArrayList<>();
        while (results.size() < count && !stopped.getAsBoolean()) {
            results.add(new Pilot(course, route, skill, random).fly(heat));
        }
        return results;
    }

    /** Mostly how often tries clear; among routes that are alike in that, how much they score. */
    private double steadiness(List<FlightResult> results) {
        double score = results.stream().mapToInt(FlightResult::score).average().orElse(0);
        return clears(results) + score / (score + course.level().goal().score() + 1);
    }

    private static double clears(List<FlightResult> results) {
        return (double) results.stream().filter(FlightResult::cleared).count() / Math.max(1, results.size());
    }

    private Medals medals(List<FlightResult> results, int top) {
        int[] scores = results.stream()
                .filter(FlightResult::cleared)
                .mapToInt(FlightResult::score)
                .sorted()
                .toArray();
        double goal = course.level().goal().score();
        double gold = roundedDown(
                scores.length == 0 ? top : Math.min(top, scores[(int) (scores.length * GOLD_QUANTILE)]), goal);
        double usual = scores.length == 0 ? gold : scores[(int) (scores.length * SILVER_QUANTILE)];
        // Kept well short of gold, so that each medal is a step.
        double silver =
                roundedDown(Math.max(goal + (gold - goal) / 3, Math.min(usual, goal + (gold - goal) * 0.6)), goal);
        return Medals.of(silver > goal && silver < gold ? silver : 0, gold > goal ? gold : 0);
    }

    /** To a multiple of five, unless that would bring it down to the goal. */
    private static double roundedDown(double score, double goal) {
        double round = 5 * Math.floor(score / 5);
        return round > goal ? round : Math.floor(score);
    }
}
