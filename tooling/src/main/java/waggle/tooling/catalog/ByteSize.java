package waggle.tooling.catalog;

/** A file's size as people read it. */
public final class ByteSize {
    private static final double THOUSAND = 1000;

    private ByteSize() {}

    /** As in "12.3 kB". */
    public static String text(long bytes) {
        double amount = bytes / THOUSAND;
        int unit = 0;
        for (; amount >= THOUSAND; unit++) {
            amount /= THOUSAND;
        }
        return Math.round(amount * 10) / 10.0 + " " + "kMGTPE".charAt(unit) + "B";
    }
}
