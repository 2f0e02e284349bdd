package waggle.levels.flight.rule;

import waggle.levels.flight.AreaCollector;
import waggle.levels.flight.Bee;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.flight.Pose;
import waggle.levels.model.Hornet;

/**
 * A hornet chases the bee while it sees it, and then flies home. The rule is active, and has state, only until then.
 */
public final class HornetRule extends RoundRule {
    /** The hornet has caught sight of the bee. */
    public static final FlightEvent ALERT = FlightEvent.named("alert");

    // Offsets in the active state. The two flags are 0 or 1.
    private static final int X = 0;
    private static final int Y = 1;
    private static final int DX = 2;
    private static final int DY = 3;
    private static final int SEES_BEE = 4;
    private static final int STARTED = 5;

    private final Hornet hornet;

    /** The shared value that holds the object index of the last hornet to catch sight of the bee. */
    private final int lastAlerted;

    HornetRule(int object, Hornet hornet, CompileContext context) {
        super(object, hornet);
        this.hornet = hornet;
        lastAlerted = context.sharedValue(HornetRule.class);
    }

    @Override
    protected void cover(AreaCollector area) {
        area.circle(x, y, Math.max(radius, hornet.sight()));
    }

    @Override
    protected int activeStateSize() {
        return STARTED + 1;
    }

    @Override
    protected void touch(FlightState flight) {
        // Sight is not tested in the tick of a warp, because that tick calls the rules near the wormhole's entrance.
        if (isTouched(flight) || (!flight.justArrived() && sees(flight, x, y))) {
            flight.activeRules.activate(this);
        }
    }

    @Override
    protected boolean update(FlightState flight, double[] state, int at) {
        if (state[at + STARTED] == 0) {
            state[at + STARTED] = 1;
            state[at + X] = x;
            state[at + Y] = y;
            state[at + DX] = 1;
        }
        boolean sees = sees(flight, state[at + X], state[at + Y]);
        if (sees && state[at + SEES_BEE] == 0) {
            flight.sharedValues[lastAlerted] = object;
            flight.report(ALERT, object, 0);
        }
        state[at + SEES_BEE] = sees ? 1 : 0;

        double toX = (sees ? flight.bee.x : x) - state[at + X];
        double toY = (sees ? flight.bee.y : y) - state[at + Y];
        double distance = Math.sqrt(toX * toX + toY * toY);
        double step = Math.min(distance, hornet.speed() * Flight.TICK);
        if (distance > 0) {
            state[at + DX] = toX / distance;
            state[at + DY] = toY / distance;
            state[at + X] += state[at + DX] * step;
            state[at + Y] += state[at + DY] * step;
        }
        if (flight.sweep.touched(state[at + X], state[at + Y], radius)) {
            flight.sting(object, hornet.damage());
        }
        return sees || step < distance;
    }

    @Override
    protected boolean locate(double[] state, int at, Pose pose) {
        pose.set(state[at + X], state[at + Y], state[at + DX], state[at + DY]);
        return true;
    }

    /** Only the hornet that saw the bee most recently counts, because it is the one most likely to be near. */
    @Override
    protected boolean isPursuing(FlightState flight, double[] state, int at) {
        return state[at + SEES_BEE] == 1 && flight.sharedValues[lastAlerted] == object;
    }

    private boolean sees(FlightState flight, double fromX, double fromY) {
        Bee bee = flight.bee;
        return bee.isWithin(fromX, fromY, hornet.sight()) && flight.isClear(fromX, fromY, bee.x, bee.y);
    }
}
