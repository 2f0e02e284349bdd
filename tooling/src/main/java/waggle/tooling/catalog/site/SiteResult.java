package waggle.tooling.catalog.site;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;

/**
 * How a site's build ended.
 *
 * @param output the site's folder; null after an error
 * @param packs how many the site lists
 * @param rebuilt the source files whose work was done again, relative to the folder of packs
 * @param problems with file paths that start with that folder as it was given
 */
public record SiteResult(@Nullable Path output, int packs, List<String> rebuilt, List<Problem> problems) {
    public static SiteResult failed(List<Problem> problems) {
        return new SiteResult(null, 0, List.of(), problems);
    }

    public boolean ok() {
        return output != null;
    }
}
