package waggle.tooling.asset;

import java.util.ArrayList;
import java.util.List;
import waggle.levels.check.DesignChecks;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.SourceMap;
import waggle.levels.model.Level;

/**
 * Everything that {@code check}, the packer and the editor report about a level by itself: the {@link DesignChecks}, and
 * warnings about file names and characters that would not work on every machine.
 */
public final class LevelChecks {
    private LevelChecks() {}

    /** All that was found in reading a file and, if it gave a level, the warnings about that level. */
    public static List<Problem> of(ParseResult<Level> parsed) {
        List<Problem> problems = new ArrayList<>(DesignChecks.of(parsed));
        parsed.value().ifPresent(level -> addPortabilityWarnings(level, parsed.file(), parsed.sourceMap(), problems));
        problems.sort(Problem.BY_LOCATION);
        return problems;
    }

    /** The errors and warnings of a level that is being edited. */
    public static List<Problem> of(Level level) {
        List<Problem> problems = new ArrayList<>(DesignChecks.of(level));
        addPortabilityWarnings(level, level.name(), SourceMap.NONE, problems);
        return problems;
    }

    private static void addPortabilityWarnings(Level level, String file, SourceMap sourceMap, List<Problem> problems) {
        for (AssetReference reference : AssetReference.in(level, sourceMap)) {
            reference.nameWarning(file).ifPresent(problems::add);
        }
        problems.addAll(TextChecks.of(level, file, sourceMap));
    }
}
