package waggle.levels.play;

import waggle.levels.flight.FlightListener;
import waggle.levels.flight.FlightResult;

/** Receives the start and the end of an attempt's flight, as well as the events between them. */
public interface AttemptListener extends FlightListener {
    void launched();

    void ended(FlightResult result);
}
