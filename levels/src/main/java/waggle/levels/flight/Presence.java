package waggle.levels.flight;

/** Whether an object with a {@code when} is there. */
final class Presence {
    private final SignalState signal;
    private final boolean whileOn;
    /** Its value is the tick after the last one in which the object waited for the bee to leave it. */
    private final int waitKey;

    Presence(SignalState signal, boolean whileOn, ValueKeys keys) {
        this.signal = signal;
        this.whileOn = whileOn;
        waitKey = keys.next();
    }

    boolean isPresent(FlightState flight) {
        return signal.isOn(flight) == whileOn && flight.objectValues.get(waitKey) <= flight.ticks;
    }

    /** Whether the object is due in this tick and was not there in the last. */
    boolean isAppearing(FlightState flight) {
        return signal.isOn(flight) == whileOn
                && (signal.hasJustChanged(flight) || flight.objectValues.get(waitKey) >= flight.ticks);
    }

    /** Keeps the whole object away for this tick. */
    void waitForBee(FlightState flight) {
        flight.objectValues.set(waitKey, flight.ticks + 1);
    }
}
