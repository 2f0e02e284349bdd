package waggle.tooling.catalog.site;

import java.util.Optional;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.tooling.catalog.index.ByteSize;

/** The file size limits of the common free static hosts. */
final class HostLimits {
    private static final long CLOUDFLARE_PAGES_BYTES = 25L << 20;
    private static final long GITHUB_BYTES = 100L << 20;

    private HostLimits() {}

    /** Returns a warning if a pack's file of this size is too large for one of those hosts. */
    static Optional<Problem> check(String file, long size) {
        if (size <= CLOUDFLARE_PAGES_BYTES) {
            return Optional.empty();
        }
        String hosts = size > GITHUB_BYTES
                ? "GitHub takes no file over 100 MiB, and Cloudflare Pages none over 25 MiB"
                : "Cloudflare Pages takes no file over 25 MiB";
        return Optional.of(Problem.warning(
                ProblemCode.HOST_FILE_LIMIT,
                file,
                SourceLocation.START,
                "this pack is " + ByteSize.text(size) + ". " + hosts + ". Use another host, or make the pack smaller"));
    }
}
