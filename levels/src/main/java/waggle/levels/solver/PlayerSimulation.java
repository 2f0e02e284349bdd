package waggle.levels.solver;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Medals;

/** Rates a level by letting simulated people try the routes that were found. */
final class PlayerSimulation {
    static final int TRIES = 200;
    // Routes are compared on this share of the tries.
    private static final double SCREENING_SHARE = 0.12;
    private static final int MIN_TRIES = 10;
    // Very long flights get fewer tries, so that a rating costs about the same on any level.
    private static final int TICKS_PER_TRY = 4_000;
    // Gold is at most this share of the way from the goal to the best score. Silver is this share of the way from the
    // goal to gold.
    private static final double HIGHEST_GOLD = 0.85;
    private static final double SILVER = 0.55;
    // A suggested goal is the score that three in four of a newcomer's landings reach, clamped to these shares of the
    // best score.
    private static final double GOAL_QUANTILE = 0.25;
    private static final double LOWEST_GOAL = 0.25;
    private static final double HIGHEST_GOAL = 0.6;
    private static final double GOLD_QUANTILE = 2.0 / 3;

    private final CompiledLevel compiled;
    private final BooleanSupplier stopped;
    private final Executor executor;
    private final HeatMapAccumulator heat;
    private final int ratingTries;
    private final int screeningTries;

    PlayerSimulation(CompiledLevel compiled, Executor executor, BooleanSupplier stopped) {
        this(compiled, executor, stopped, TRIES);
    }

    PlayerSimulation(CompiledLevel compiled, Executor executor, BooleanSupplier stopped, int ratingTries) {
        this.ratingTries = ratingTries;
        screeningTries = (int) Math.max(1, Math.round(ratingTries * SCREENING_SHARE));
        this.executor = executor;
        this.compiled = compiled;
        this.stopped = stopped;
        heat = new HeatMapAccumulator(compiled.level());
    }

    Candidate nearestFlower() {
        return NearestFlowerPilot.best(compiled, stopped);
    }

    HeatMap heatMap() {
        return heat.map();
    }

    /**
     * Returns null if no route clears the level, or if the simulation is stopped too soon. It still fills the heat map.
     */
    @Nullable
    DifficultyRating rate(List<Candidate> routes) {
        List<Candidate> clearing =
                routes.stream().filter(route -> route.result().cleared()).toList();
        if (clearing.isEmpty()) {
            routes.forEach(route -> tries(route, PlayerSkill.NEWCOMER, screeningTries));
            return null;
        }
        Candidate mostReliable = best(clearing, PlayerSkill.NEWCOMER, PlayerSimulation::clearRate);
        List<FlightResult> newcomer = tries(mostReliable, PlayerSkill.NEWCOMER, ratingTries);
        List<FlightResult> practised = tries(mostReliable, PlayerSkill.PRACTISED, ratingTries);
        if (practised.size() < MIN_TRIES) {
            return null;
        }
        // The safest way to clear is seldom the way to a high score.
        Candidate highestScoring = best(clearing, PlayerSkill.PRACTISED, PlayerSimulation::typicalScore);
        double usual = Math.max(
                typicalScore(practised), typicalScore(tries(highestScoring, PlayerSkill.PRACTISED, ratingTries / 2)));
        int top = clearing.stream()
                .mapToInt(route -> route.result().score())
                .max()
                .orElseThrow();
        return new DifficultyRating(
                clearRate(newcomer),
                clearRate(practised),
                medals(compiled.level().goal().score(), usual, top));
    }

    /**
     * Suggests a goal and medals from a flight that lands where the level demands. The level's current goal score is
     * ignored.
     */
    Assessment.SuggestedScores suggest(Candidate route) {
        int top = route.result().score();
        double reachable = landedScore(tries(route, PlayerSkill.NEWCOMER, ratingTries / 2), GOAL_QUANTILE);
        double goal = 5 * Math.floor(Math.max(LOWEST_GOAL * top, Math.min(HIGHEST_GOAL * top, reachable)) / 5);
        double usual = landedScore(tries(route, PlayerSkill.PRACTISED, ratingTries / 2), GOLD_QUANTILE);
        return new Assessment.SuggestedScores(goal, medals(goal, usual > goal ? usual : 0, top));
    }

    /** Returns a quantile of the scores of the tries that landed, or 0 if none landed. */
    private static double landedScore(List<FlightResult> results, double quantile) {
        int[] scores = results.stream()
                .filter(result -> result.outcome() == FlightOutcome.LANDED)
                .mapToInt(FlightResult::score)
                .sorted()
                .toArray();
        return scores.length == 0 ? 0 : scores[(int) (scores.length * quantile)];
    }

    private Candidate best(List<Candidate> routes, PlayerSkill skill, ToDoubleFunction<List<FlightResult>> measure) {
        Candidate best = routes.get(0);
        double most = -1;
        for (Candidate route : routes) {
            double measured = routes.size() == 1 ? 0 : measure.applyAsDouble(tries(route, skill, screeningTries));
            if (measured > most) {
                most = measured;
                best = route;
            }
        }
        return best;
    }

    private List<FlightResult> tries(Candidate route, PlayerSkill skill, int wanted) {
        if (stopped.getAsBoolean()) {
            return List.of();
        }
        long affordable =
                (long) wanted * TICKS_PER_TRY / Math.max(1, route.result().ticks());
        long count = Math.min(wanted, Math.max(MIN_TRIES, affordable));
        ReferenceRoute reference = new ReferenceRoute(compiled, route);
        // The seed is the number of tries, so that a route is not rated on the same tries that it was selected by.
        List<CompletableFuture<Optional<FlightResult>>> flights = new SplittableRandom(wanted)
                .longs(count)
                .mapToObj(seed -> CompletableFuture.supplyAsync(() -> fly(reference, skill, seed), executor))
                .toList();
        return flights.stream().flatMap(flight -> flight.join().stream()).toList();
    }

    private Optional<FlightResult> fly(ReferenceRoute reference, PlayerSkill skill, long seed) {
        return stopped.getAsBoolean()
                ? Optional.empty()
                : new SimulatedPlayer(compiled, reference, skill, new Random(seed)).fly(heat, stopped);
    }

    private static double clearRate(List<FlightResult> results) {
        return (double) results.stream().filter(FlightResult::cleared).count() / Math.max(1, results.size());
    }

    /** Returns the score that the best third of the tries reach. A try that does not clear the level counts as 0. */
    private static double typicalScore(List<FlightResult> results) {
        return results.stream()
                .mapToInt(result -> result.cleared() ? result.score() : 0)
                .sorted()
                .skip(results.size() * 2L / 3)
                .findFirst()
                .orElse(0);
    }

    private static Medals medals(double goal, double usual, int top) {
        double highest = goal + (top - goal) * HIGHEST_GOLD;
        double gold = roundedDown(usual == 0 ? highest : Math.min(usual, highest), goal);
        double silver = roundedDown(goal + (gold - goal) * SILVER, goal);
        return Medals.of(silver > goal && silver < gold ? silver : 0, gold > goal ? gold : 0);
    }

    /** Rounds down to a multiple of five, or only to a whole number if that multiple would not be above the goal. */
    private static double roundedDown(double score, double goal) {
        double round = 5 * Math.floor(score / 5);
        return round > goal ? round : Math.floor(score);
    }
}
