package waggle.levels.flight;

/** Receives a flight's events, to show them. It has no effect on the flight. */
@FunctionalInterface
public interface FlightListener {
    FlightListener NONE = (event, object, x, y, amount) -> {};

    /** The {@code object} of a bounce off the board's edge. */
    int EDGE = -1;

    /** Receives an event, with the object's index in the level and the bee's position at that moment. */
    void on(FlightEvent event, int object, double x, double y, double amount);
}
