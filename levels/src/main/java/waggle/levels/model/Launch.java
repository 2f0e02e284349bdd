package waggle.levels.model;

/** When and how the bee leaves the hive. */
public record Launch(
        @Key(max = Integer.MAX_VALUE, unit = "ticks", help = "Ticks of 1/120 s since the level's start.")
        int tick,

        @Key(
                required = true,
                min = -FormatLimits.ANGLE,
                max = FormatLimits.ANGLE,
                unit = "°",
                help = "0 is right and 90 is down.")
        double angle,

        @Key(required = true, max = 1, help = "From 0, the gentlest launch, to 1.")
        double power,

        JsonExtras extras)
        implements JsonRecord {

    public static Launch of(int tick, double angle, double power) {
        return new Launch(tick, angle, power, JsonExtras.NONE);
    }
}
