package waggle.tooling.catalog.index;

/** Formats a file size for display. */
public final class ByteSize {
    private static final double THOUSAND = 1000;

    private ByteSize() {}

    /** As in "12.3 kB". */
    public static String text(long bytes) {
        double amount = bytes / THOUSAND;
        int unit = 0;
        // The rounded value is compared, because otherwise 999,960 bytes would be shown as "1000.0 kB".
        for (; toTenths(amount) >= THOUSAND; unit++) {
            amount /= THOUSAND;
        }
        return toTenths(amount) + " " + "kMGTPE".charAt(unit) + "B";
    }

    private static double toTenths(double amount) {
        return Math.round(amount * 10) / 10.0;
    }
}
