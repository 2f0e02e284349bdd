package waggle.levels.play.object;

import waggle.levels.flight.FlightEvent;

/** An event of a flight, with the bee's position. {@link FlightEvent} says what the amount means for each type. */
public record ObjectEvent(FlightEvent type, double x, double y, double amount) {}
