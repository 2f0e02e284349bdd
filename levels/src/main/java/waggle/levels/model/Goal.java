package waggle.levels.model;

/** What a landed flight needs to clear its level. */
public record Goal(
        @Key(max = Integer.MAX_VALUE, unit = "points", help = "The least score.")
        double score,

        @Key(help = "Whether the bee must land on the hive.")
        boolean hive,

        JsonExtras extras)
        implements JsonRecord {

    public static Goal of(double score, boolean hive) {
        return new Goal(score, hive, JsonExtras.NONE);
    }
}
