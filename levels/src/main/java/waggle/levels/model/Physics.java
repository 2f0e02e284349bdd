package waggle.levels.model;

/** How the bee flies in a level. */
public record Physics(
        @SizeKey(24) double beeRadius,

        @Key(defaultValue = "320", max = FormatLimits.SPEED, unit = "px/s", help = "The launch speed at no power.")
        double launchMin,

        @Key(defaultValue = "740", max = FormatLimits.SPEED, unit = "px/s", help = "The launch speed at full power.")
        double launchMax,

        @Key(defaultValue = "40", unit = "px/s²", help = "How quickly the bee slows.")
        double friction,

        @Key(
                defaultValue = "900",
                min = 1,
                max = FormatLimits.SPEED,
                unit = "px/s",
                help = "The speed that the bee never passes.")
        double topSpeed,

        @Key(defaultValue = "200", max = 3600, unit = "°/s", help = "How quickly the bee turns when steered.")
        double turnRate,

        @Key(
                defaultValue = "120",
                min = 0.01,
                max = FormatLimits.SECONDS,
                unit = "s",
                help = "How long a flight may last.")
        double timeLimit,

        JsonExtras extras)
        implements JsonRecord {

    public double launchSpeed(double power) {
        return Math.min(topSpeed, launchMin + power * (launchMax - launchMin));
    }
}
