package waggle.levels.format;

/** Words a number of things. */
public final class Plurals {
    private Plurals() {}

    /** As in "1 level" and "2 levels". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
