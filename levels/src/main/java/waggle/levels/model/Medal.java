package waggle.levels.model;

/** What a flight earned, from worst to best. */
public enum Medal {
    NONE,
    BRONZE,
    SILVER,
    GOLD
}
