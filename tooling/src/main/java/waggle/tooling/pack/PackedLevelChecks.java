package waggle.tooling.pack;

import java.util.ArrayList;
import java.util.List;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.model.Level;
import waggle.tooling.asset.LevelChecks;

/** The checks of a level in a pack: the usual ones, and a warning if it has no proof. */
public final class PackedLevelChecks {
    private PackedLevelChecks() {}

    public static List<Problem> of(ParseResult<Level> parsed) {
        List<Problem> problems = new ArrayList<>(LevelChecks.of(parsed));
        Level level = parsed.value().orElse(null);
        if (level != null && level.proof() == null) {
            problems.add(Problem.warning(
                    ProblemCode.MISSING_PROOF,
                    parsed.file(),
                    SourceLocation.START,
                    "the level has no proof; Solve in the editor, or 'waggle solve --write', makes one"));
        }
        return problems;
    }
}
