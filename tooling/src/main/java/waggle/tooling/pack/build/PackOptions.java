package waggle.tooling.pack.build;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to build.
 *
 * @param out the folder to write to; null for {@code dist} in the pack's folder
 * @param cache the folder for the cache; null for {@code .waggle-cache} in the pack's folder
 * @param dev whether levels stay readable
 * @param strict whether warnings are errors
 */
public record PackOptions(@Nullable Path out, @Nullable Path cache, Layout layout, boolean dev, boolean strict) {
    /** A .beepack in {@code dist}. */
    public static final PackOptions DEFAULT = new PackOptions(null, null, Layout.ZIP, false, false);

    /** Runs every check, but writes neither a pack nor a cache. */
    public static final PackOptions CHECK_ONLY = new PackOptions(null, null, Layout.NONE, false, false);

    /** What a build writes. */
    public enum Layout {
        ZIP,
        FOLDER,
        NONE
    }
}
