package waggle.levels.model;

/** The bounds of the level and replay formats. */
public final class Limits {
    public static final int FILE_BYTES = 16 << 20;
    public static final int OBJECTS = 50_000;
    /** Points of all paths, walls and polygons of a level together. */
    public static final int POINTS = 500_000;
    /** Keys that Waggle does not know, in one file. */
    public static final int UNKNOWN_KEYS = 200_000;

    public static final int NESTING = 64;
    public static final int MIN_SIDE = 200;
    public static final int MAX_SIDE = 32_768;
    public static final int MIN_RADIUS = 2;
    public static final int SPEED = 3_000;
    public static final int SECONDS = 600;
    public static final int ANGLE = 36_000;
    /** Any number that has no tighter bound. */
    public static final int NUMBER = 1_000_000;

    private Limits() {}
}
