package waggle.levels.flight;

/** How a flight stands. */
public enum FlightOutcome {
    FLYING,
    LANDED,
    STUNG,
    TIMEOUT
}
