package waggle.levels.flight;

/** How a flight ended. {@code ticks} counts from the launch. */
public record FlightResult(
        FlightOutcome outcome,
        boolean cleared,
        int score,
        double health,
        int ticks,
        double x,
        double y,
        boolean onHive,
        int bounces,
        int warps) {}
