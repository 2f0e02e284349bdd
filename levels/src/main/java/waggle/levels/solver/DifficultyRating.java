package waggle.levels.solver;

import java.util.List;
import java.util.Optional;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Level;
import waggle.levels.model.Medals;
import waggle.levels.model.Replay;

/**
 * How simulated people fare when they try to follow a clearing flight.
 *
 * @param newcomerClears the share of a newcomer's tries that clear, from 0 to 1
 * @param practisedClears the same for a practised player
 * @param medals scores that a practised player reaches; 0 where there is no room above the goal
 */
public record DifficultyRating(double newcomerClears, double practisedClears, Medals medals) {
    private static final List<String> LABELS = List.of("gentle", "easy", "moderate", "hard", "fierce");

    /** Rates a level by one flight, such as its proof. Empty if that flight does not clear it. */
    public static Optional<DifficultyRating> of(Level level, Replay route) {
        CompiledLevel compiled = LevelCompiler.compile(level);
        return Optional.ofNullable(new PlayerSimulation(compiled, Runnable::run, () -> false)
                .rate(List.of(Candidate.fly(compiled, route))));
    }

    /** The percentage of tries that fail, from 0 to 100. A newcomer's tries count twice. */
    public int difficulty() {
        return (int) Math.round(100 * (1 - (2 * newcomerClears + practisedClears) / 3));
    }

    /** The difficulty in one word. */
    public String label() {
        return LABELS.get(Math.min(LABELS.size() - 1, difficulty() / 15));
    }
}
