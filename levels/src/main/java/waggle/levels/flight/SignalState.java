package waggle.levels.flight;

/**
 * Reads and changes one signal in a flight. It is stored as the ticks between which it is on, so a change counts from
 * the next tick and a timer runs out with no work in the ticks between.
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

    /** Whether it was on in the flight's latest tick. */
    public boolean isOn(Flight flight) {
        return isOn(flight.state());
    }

    /** How much longer it stays on if no switch is touched: 0 if it is off, and infinite unless it is a timer's. */
    public double secondsLeft(Flight flight) {
        return Math.max(0, flight.state().objectValues.get(offFromKey) - flight.ticks() - 1) * Flight.TICK;
    }

    boolean isOn(FlightState flight) {
        return flight.ticks < flight.objectValues.get(offFromKey) && flight.ticks >= flight.objectValues.get(onFromKey);
    }

    /** Whether this is its first tick on, or its first tick off again. */
    boolean hasJustChanged(FlightState flight) {
        double onFrom = flight.objectValues.get(onFromKey);
        double offFrom = flight.objectValues.get(offFromKey);
        return onFrom < offFrom && (flight.ticks == onFrom || flight.ticks == offFrom);
    }

    public boolean isOnInNextTick(FlightState flight) {
        return flight.ticks + 1 < flight.objectValues.get(offFromKey);
    }

    /** For at least so many ticks from the next one on, which may be infinitely many. */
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

    /** Counts one more of its switches as touched, and returns how many have been. */
    public int countTouch(FlightState flight) {
        flight.objectValues.add(touchedCountKey, 1, Integer.MAX_VALUE);
        return (int) flight.objectValues.get(touchedCountKey);
    }
}
