package waggle.editor.pack;

import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.editor.analysis.LevelDiagnostics;
import waggle.levels.format.Problem;
import waggle.levels.model.Level;
import waggle.levels.solver.DifficultyRating;

/**
 * What the overview shows of one level.
 *
 * @param level null if the file holds no valid level
 * @param problems the problems, with errors first
 * @param rating the proof's rating; null until it is rated, and if there is no valid proof
 */
public record LevelSummary(
        @Nullable Level level,
        boolean unsaved,
        LevelDiagnostics.ProofStatus proof,
        List<Problem> problems,
        @Nullable DifficultyRating rating) {

    LevelSummary withRating(@Nullable DifficultyRating rated) {
        return new LevelSummary(level, unsaved, proof, problems, rated);
    }
}
