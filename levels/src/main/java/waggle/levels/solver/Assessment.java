package waggle.levels.solver;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Medals;
import waggle.levels.model.Reward;

/**
 * What a search tells a designer about a level.
 *
 * @param best the best clearing flight, or else the best attempt
 * @param rating null if no flight clears the level
 * @param unreachedRewards the ids of the rewards that no flight of the search touched
 * @param suggestion a goal and medals that {@code best} would reach; null if it does not land where the level demands
 */
public record Assessment(
        Candidate best,
        @Nullable DifficultyRating rating,
        List<String> unreachedRewards,
        @Nullable SuggestedScores suggestion,
        HeatMap heatMap) {
    /** The number of tries by which {@code waggle solve} rates a level. */
    public static final int FULL_TRIES = PlayerSimulation.TRIES;

    /** A goal that a newcomer usually reaches, and medals for a practised player. */
    public record SuggestedScores(double goal, Medals medals) {}

    static Assessment of(Level level, List<Candidate> routes, IntPredicate reached, PlayerSimulation simulation) {
        Candidate best = routes.get(0);
        DifficultyRating rating = simulation.rate(routes);
        boolean landsRight = best.result().outcome() == FlightOutcome.LANDED
                && (best.result().onHive() || !level.goal().hive());
        List<LevelObject> objects = level.objects();
        List<String> unreached = IntStream.range(0, objects.size())
                .filter(index ->
                        objects.get(index) instanceof Reward reward && reward.worth() > 0 && !reached.test(index))
                .mapToObj(index -> objects.get(index).id())
                .toList();
        return new Assessment(
                best, rating, unreached, landsRight ? simulation.suggest(best) : null, simulation.heatMap());
    }

    public boolean canBeCleared() {
        return best.result().cleared();
    }

    /**
     * Returns the level with the best flight as its proof, and with the suggested goal and medals. If there is no
     * suggestion, the level is returned unchanged.
     */
    public Level applyTo(Level level) {
        if (suggestion == null) {
            return level;
        }
        Medals medals = suggestion.medals();
        return level.withProof(best.replay())
                .with("goal", JsonRecord.with(level.goal(), "score", suggestion.goal()))
                .with(
                        "medals",
                        JsonRecord.with(level.medals(), Map.of("silver", medals.silver(), "gold", medals.gold())));
    }
}
