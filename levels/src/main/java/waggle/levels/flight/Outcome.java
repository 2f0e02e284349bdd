package waggle.levels.flight;

/** How a flight stands. */
public enum Outcome {
    FLYING,
    LANDED,
    STUNG,
    TIMEOUT
}
