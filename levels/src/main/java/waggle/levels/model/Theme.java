package waggle.levels.model;

/** The look of the ground and the hedges, and the music, where a level brings none of its own. */
public enum Theme implements FormatChoice {
    MEADOW(1),
    AUTUMN(1),
    TWILIGHT(1),
    SEASIDE(2),
    FROST(2);

    private final int since;

    Theme(int since) {
        this.since = since;
    }

    @Override
    public int since() {
        return since;
    }
}
