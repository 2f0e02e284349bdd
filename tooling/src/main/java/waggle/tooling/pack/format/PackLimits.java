package waggle.tooling.pack.format;

import java.util.Optional;

/** The size limits of a built pack. */
public final class PackLimits {
    /** Files in a pack, its manifest included. */
    public static final int ENTRIES = 100_000;

    /** All entries together, unpacked. */
    public static final long BYTES = 2L << 30;

    /**
     * The size limit for a pack's zip, compressed or not. It adds room for headers and stray files to the pack's limit.
     */
    public static final long ZIP_BYTES = BYTES + (160L << 20);

    public static final int MANIFEST_BYTES = 40 << 20;
    public static final String MANIFEST_TOO_LARGE_MESSAGE = "a manifest of more than 40 MB, which is the limit";

    private PackLimits() {}

    /** Describes the limit that these totals exceed, if any. */
    public static Optional<String> exceededLimit(long entries, long bytes) {
        if (entries > ENTRIES) {
            return Optional.of("more than 100,000 entries, which is the limit");
        }
        return bytes > BYTES ? Optional.of("more than 2 GB unpacked, which is the limit") : Optional.empty();
    }
}
