package waggle.levels.play.object;

import waggle.levels.flight.FlightEvent;

/** An event of a flight, with the bee's position. {@link FlightEvent} says what each one's amount is. */
public record ObjectEvent(FlightEvent type, double x, double y, double amount) {}
