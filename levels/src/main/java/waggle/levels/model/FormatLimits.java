package waggle.levels.model;

/** The bounds of the level and replay formats. */
public final class FormatLimits {
    public static final int FILE_BYTES = 16 << 20;
    public static final int OBJECTS = 50_000;
    /** The most points, list items and unknown keys that one file may have in total. It bounds the reader's memory. */
    public static final int ITEMS = 500_000;

    public static final int NESTING = 64;
    public static final int MIN_SIDE = 200;
    public static final int MAX_SIDE = 32_768;
    public static final int MIN_RADIUS = 2;
    public static final int SPEED = 3_000;
    public static final int SECONDS = 600;
    public static final int ANGLE = 36_000;
    /** The limit for any number that has no tighter limit of its own. */
    public static final int NUMBER = 1_000_000;

    private FormatLimits() {}
}
