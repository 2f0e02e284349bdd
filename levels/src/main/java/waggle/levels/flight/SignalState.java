package waggle.levels.flight;

/**
 * Reads and changes one signal in a flight. The signal is stored as the range of ticks in which it is on. A change
 * therefore takes effect in the next tick, and a running timer needs no work in each tick.
 */
public final class SignalState {
    private final int onFromKey;
    private final int offFromKey;
    private final int touchedCountKey;

    SignalState(ValueKeys keys) {
        onFromKey = keys.next();
        offFromKey = keys.next();
        touchedCountKey = keys.next();
    }

    /** Whether the signal was on in the flight's latest tick. */
    public boolean isOn(Flight flight) {
        return isOn(flight.state());
    }

    /**
     * How much longer the signal stays on if no switch is touched. This is 0 if the signal is off, and infinite if it
     * is on and has no timer.
     */
    public double secondsLeft(Flight flight) {
        return Math.max(0, flight.state().objectValues.get(offFromKey) - flight.ticks() - 1) * Flight.TICK;
    }

    boolean isOn(FlightState flight) {
        return flight.ticks < flight.objectValues.get(offFromKey) && flight.ticks >= flight.objectValues.get(onFromKey);
    }

    /** Whether the signal turned on or off in this tick. */
    boolean hasJustChanged(FlightState flight) {
        double onFrom = flight.objectValues.get(onFromKey);
        double offFrom = flight.objectValues.get(offFromKey);
        return onFrom < offFrom && (flight.ticks == onFrom || flight.ticks == offFrom);
    }

    public boolean isOnInNextTick(FlightState flight) {
        return flight.ticks + 1 < flight.objectValues.get(offFromKey);
    }

    /** Turns the signal on from the next tick, for at least {@code ticks} ticks. The number may be infinite. */
    public void turnOn(FlightState flight, double ticks) {
        double offFrom = Math.max(flight.objectValues.get(offFromKey), flight.ticks + 1 + ticks);
        if (!isOn(flight)) {
            flight.objectValues.set(onFromKey, flight.ticks + 1);
        }
        flight.objectValues.set(offFromKey, offFrom);
    }

    public void turnOff(FlightState flight) {
        flight.objectValues.set(offFromKey, flight.ticks + 1);
    }

    /** Counts one more of the signal's switches as touched, and returns how many have been touched. */
    public int countTouch(FlightState flight) {
        flight.objectValues.add(touchedCountKey, 1, Integer.MAX_VALUE);
        return (int) flight.objectValues.get(touchedCountKey);
    }
}
