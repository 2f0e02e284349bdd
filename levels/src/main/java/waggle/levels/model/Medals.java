package waggle.levels.model;

/** The scores for silver and gold; 0 means that the level does not offer that medal. */
public record Medals(
        @Key(max = Integer.MAX_VALUE, unit = "points", help = "The score for silver; 0 for no such medal.")
        double silver,

        @Key(max = Integer.MAX_VALUE, unit = "points", help = "The score for gold; 0 for no such medal.")
        double gold,

        JsonExtras extras)
        implements JsonRecord {

    public static Medals of(double silver, double gold) {
        return new Medals(silver, gold, JsonExtras.NONE);
    }

    public Medal earned(boolean cleared, int score) {
        if (!cleared) {
            return Medal.NONE;
        } else if (gold > 0 && score >= gold) {
            return Medal.GOLD;
        }
        return silver > 0 && score >= silver ? Medal.SILVER : Medal.BRONZE;
    }
}
