package waggle.tooling.web;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;

/**
 * How an export for the web ended.
 *
 * @param output the folder or the file; null after an error
 * @param bytes the size of the output
 * @param rebuilt the source files whose work was done again, relative to their pack
 * @param problems with file paths that start with the source as it was given
 */
public record WebResult(@Nullable Path output, int levels, long bytes, List<String> rebuilt, List<Problem> problems) {
    public static WebResult failed(List<Problem> problems) {
        return new WebResult(null, 0, 0, List.of(), problems);
    }

    public boolean ok() {
        return output != null;
    }
}
