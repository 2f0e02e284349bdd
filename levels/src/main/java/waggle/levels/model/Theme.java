package waggle.levels.model;

/** The look of the ground and the hedges, and the music, where a level brings none of its own. */
public enum Theme {
    MEADOW,
    AUTUMN,
    TWILIGHT
}
