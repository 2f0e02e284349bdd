package waggle.tooling.web;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What to export for the web.
 *
 * @param source a level, a pack folder or a built pack; null for the campaign
 * @param out a folder, or a file whose name ends in {@code .html} or {@code .zip}
 * @param address where the output's folder will be served, ending in a slash; empty if that is not known
 * @param cache a folder that only this source's exports use; null for one in Waggle's home
 */
public record WebRequest(
        @Nullable Path source,
        Path out,
        String address,
        @Nullable Path cache) {
    public static WebRequest of(@Nullable Path source, Path out) {
        return new WebRequest(source, out, "", null);
    }
}
