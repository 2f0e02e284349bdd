package waggle.tooling.catalog.index;

/** A file's size as people read it. */
public final class ByteSize {
    private static final double THOUSAND = 1000;

    private ByteSize() {}

    /** As in "12.3 kB". */
    public static String text(long bytes) {
        double amount = bytes / THOUSAND;
        int unit = 0;
        // Compared as it will be shown, or 999,960 bytes would read "1000.0 kB".
        for (; toTenths(amount) >= THOUSAND; unit++) {
            amount /= THOUSAND;
        }
        return toTenths(amount) + " " + "kMGTPE".charAt(unit) + "B";
    }

    private static double toTenths(double amount) {
        return Math.round(amount * 10) / 10.0;
    }
}
