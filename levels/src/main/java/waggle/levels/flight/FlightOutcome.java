package waggle.levels.flight;

/** Whether a flight is still going on, or else how it ended. */
public enum FlightOutcome {
    FLYING,
    LANDED,
    STUNG,
    TIMEOUT
}
