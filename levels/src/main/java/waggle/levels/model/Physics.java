package waggle.levels.model;

/** How the bee flies in a level. */
public record Physics(
        @Size(24) double beeRadius,

        @Key(or = "320", max = Limits.SPEED, unit = "px/s", help = "The launch speed at no power.")
        double launchMin,

        @Key(or = "740", max = Limits.SPEED, unit = "px/s", help = "The launch speed at full power.")
        double launchMax,

        @Key(or = "40", unit = "px/s²", help = "How quickly the bee slows.")
        double friction,

        @Key(or = "900", min = 1, max = Limits.SPEED, unit = "px/s", help = "The speed that the bee never passes.")
        double topSpeed,

        @Key(or = "200", max = 3600, unit = "°/s", help = "How quickly the bee turns when steered.")
        double turnRate,

        @Key(or = "120", min = 0.01, max = Limits.SECONDS, unit = "s", help = "How long a flight may last.")
        double timeLimit,

        Extras extras)
        implements Part {

    public double launchSpeed(double power) {
        return Math.min(topSpeed, launchMin + power * (launchMax - launchMin));
    }
}
