package waggle.levels.format;

/** Formats a count with a singular or plural noun. */
public final class Plurals {
    private Plurals() {}

    /** As in "1 level" and "2 levels". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
