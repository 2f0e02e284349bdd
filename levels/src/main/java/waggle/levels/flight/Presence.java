package waggle.levels.flight;

/** Decides whether an object that has a {@code when} is present. */
final class Presence {
    private final SignalState signal;
    private final boolean whileOn;
    /** The key of a value that is the tick after the last one in which the object waited for the bee to move away. */
    private final int waitKey;

    Presence(SignalState signal, boolean whileOn, ValueKeys keys) {
        this.signal = signal;
        this.whileOn = whileOn;
        waitKey = keys.next();
    }

    boolean isPresent(FlightState flight) {
        return signal.isOn(flight) == whileOn && flight.objectValues.get(waitKey) <= flight.ticks;
    }

    /** Whether the object is due to appear in this tick and was absent in the previous one. */
    boolean isAppearing(FlightState flight) {
        return signal.isOn(flight) == whileOn
                && (signal.hasJustChanged(flight) || flight.objectValues.get(waitKey) >= flight.ticks);
    }

    /** Keeps the whole object absent for this tick, because the bee is in its way. */
    void waitForBee(FlightState flight) {
        flight.objectValues.set(waitKey, flight.ticks + 1);
    }
}
