package waggle.levels.flight.rule;

import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.flight.SignalState;
import waggle.levels.math.ExactMath;
import waggle.levels.model.Switch;
import waggle.levels.model.SwitchMode;

/** A switch changes its signal. The stored value is 1 after the first touch, and the rule is active during a touch. */
final class SwitchRule extends RoundRule {
    /** The offset in the active state of a flag that is 1 after a touch's first tick. */
    private static final int HELD = 0;

    private final SignalState signal;
    private final SwitchMode mode;
    private final int switchCount;
    private final double timerTicks;

    SwitchRule(int object, Switch source, CompileContext context) {
        super(object, source);
        signal = context.shared().signal(source.signal());
        mode = context.signalOf(source).mode();
        switchCount = context.signalOf(source).switches().size();
        // The timer lasts at least one tick, so that a timer of 0 seconds is on while the switch is touched.
        timerTicks = Math.max(1, ExactMath.rint(source.seconds() * Flight.TICKS_PER_SECOND));
    }

    @Override
    protected boolean storesValue() {
        return true;
    }

    @Override
    protected int activeStateSize() {
        return HELD + 1;
    }

    @Override
    protected void touch(FlightState flight) {
        if (isTouched(flight)) {
            flight.activeRules.activate(this);
        }
    }

    @Override
    protected boolean update(FlightState flight, double[] state, int at) {
        if (!isTouched(flight)) {
            return false;
        }
        boolean firstTouch = flight.objectValues.add(object, 1, 1) > 0;
        boolean newTouch = state[at + HELD] == 0;
        state[at + HELD] = 1;
        switch (mode) {
            case ONCE -> {
                if (firstTouch && signal.countTouch(flight) == switchCount) {
                    signal.turnOn(flight, Double.POSITIVE_INFINITY);
                }
            }
            case TOGGLE -> {
                if (newTouch && signal.isOnInNextTick(flight)) {
                    signal.turnOff(flight);
                } else if (newTouch) {
                    signal.turnOn(flight, Double.POSITIVE_INFINITY);
                }
            }
            case TIMER -> signal.turnOn(flight, timerTicks);
        }
        if (mode == SwitchMode.ONCE ? firstTouch : newTouch) {
            flight.report(FlightEvent.SWITCH, object, signal.isOnInNextTick(flight) ? 1 : 0);
        }
        return true;
    }
}
