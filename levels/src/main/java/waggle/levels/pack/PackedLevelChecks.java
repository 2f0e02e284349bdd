package waggle.levels.pack;

import java.util.ArrayList;
import java.util.List;
import waggle.levels.check.LevelChecks;
import waggle.levels.json.Parsed;
import waggle.levels.json.Place;
import waggle.levels.json.Problem;
import waggle.levels.model.Level;

/** The checks of a level that is to be shared, and so should also be proven. */
public final class PackedLevelChecks {
    private PackedLevelChecks() {}

    public static List<Problem> of(Parsed<Level> parsed) {
        List<Problem> problems = new ArrayList<>(LevelChecks.of(parsed));
        Level level = parsed.value().orElse(null);
        if (level != null && level.proof() == null) {
            problems.add(Problem.warning(
                    parsed.file(),
                    Place.START,
                    "the level has no proof; Solve in the editor, or 'waggle solve --write', makes one"));
        }
        return problems;
    }
}
