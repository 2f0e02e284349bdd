package waggle.levels.play.object;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightListener;
import waggle.levels.play.Attempt;

/** When each object last did something to the bee, and when each kind of event last happened. */
public final class EventTimes {
    private final Attempt attempt;
    private final double[] byObject;
    private final Map<FlightEvent, Double> byEvent = new HashMap<>();

    public EventTimes(Attempt attempt) {
        this.attempt = attempt;
        byObject = new double[attempt.level().objects().size()];
        clear();
    }

    public void clear() {
        Arrays.fill(byObject, Double.NEGATIVE_INFINITY);
        byEvent.clear();
    }

    public void record(FlightEvent event, int object) {
        byEvent.put(event.general(), attempt.seconds());
        if (object != FlightListener.EDGE) {
            byObject[object] = attempt.seconds();
        }
    }

    /** The seconds since this object's last event; infinite if there has been none. */
    public double since(int object) {
        return Math.max(0, attempt.seconds() - byObject[object]);
    }

    /** The seconds since this event or any variant of it; infinite if there has been none. */
    public double since(FlightEvent event) {
        return Math.max(0, attempt.seconds() - byEvent.getOrDefault(event, Double.NEGATIVE_INFINITY));
    }
}
