package waggle.tooling.pack.build;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;

/**
 * How one build ended.
 *
 * @param output the built pack; null after an error, or when only checking
 * @param fingerprint null after an error
 * @param bytes the size of the zip, or else of all entries
 * @param rebuilt the source files whose work was done again, relative to the pack's folder
 * @param problems with file paths that start with the pack's folder as it was given
 */
public record PackResult(
        @Nullable Path output,
        @Nullable String fingerprint,
        long bytes,
        int levels,
        int assets,
        List<String> rebuilt,
        List<Problem> problems) {

    public boolean ok() {
        return fingerprint != null;
    }
}
