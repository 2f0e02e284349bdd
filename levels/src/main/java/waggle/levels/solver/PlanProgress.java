package waggle.levels.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.model.SignalSource;
import waggle.levels.model.SwitchMode;

/** How far one flight of a beam has got with its round's plan, and how many points each reward has left. */
final class PlanProgress {
    // A reward this many steps ahead was touched by chance, so the steps before it do not count as skipped.
    private static final int MAX_JUMP = 4;

    private final StopMap map;
    private final float[] pointsLeft;
    /** For each reward stop, its chain multiplier, or 0 if it has not given its pollen yet. */
    private final short[] multipliers;

    private @Nullable Plan plan;
    /** The step after the last required one that is done. */
    int stageStart;
    /** The step after the last one that is done. */
    int nextStep;
    /** How often the flight has triggered a switch that the plan did not ask for. */
    int strayTouches;

    int lastStageTick;
    private int lastBooster;
    private int lastBoostTick;

    PlanProgress(StopMap map) {
        this.map = map;
        pointsLeft = new float[map.rewardCount];
        multipliers = new short[map.rewardCount];
    }

    void reset() {
        for (int stop = 0; stop < pointsLeft.length; stop++) {
            pointsLeft[stop] = (float) map.stops.get(stop).amount();
        }
        Arrays.fill(multipliers, (short) 0);
        plan = null;
        stageStart = 0;
        nextStep = 0;
        strayTouches = 0;
        lastStageTick = 0;
        lastBooster = -1;
    }

    void follow(Plan newPlan, Flight flight) {
        plan = newPlan;
        lastStageTick = flight.ticks();
    }

    void copyFrom(PlanProgress other) {
        System.arraycopy(other.pointsLeft, 0, pointsLeft, 0, pointsLeft.length);
        System.arraycopy(other.multipliers, 0, multipliers, 0, multipliers.length);
        plan = other.plan;
        stageStart = other.stageStart;
        nextStep = other.nextStep;
        strayTouches = other.strayTouches;
        lastStageTick = other.lastStageTick;
        lastBooster = other.lastBooster;
        lastBoostTick = other.lastBoostTick;
    }

    /** Returns the points that a reward stop has left, before any chain multiplies them. */
    float pointsLeft(int rewardStop) {
        return pointsLeft[rewardStop];
    }

    int multiplier(int rewardStop) {
        return multipliers[rewardStop];
    }

    void on(FlightEvent event, int object, double amount, Flight flight) {
        int stop = object < 0 ? -1 : map.stopOf[object];
        if (stop < 0) {
            return;
        }
        if (event.general() == FlightEvent.CHAIN) {
            multipliers[stop] = (short) amount;
        } else if (stop < map.rewardCount) {
            pointsLeft[stop] -= (float) amount / Math.max(1, multipliers[stop]);
            passReward(stop);
        } else if (event.general() == FlightEvent.SWITCH) {
            strayTouches += passRequired(stop, flight) || isHarmless(stop) ? 0 : 1;
        } else {
            // A booster reports an event in every tick of a pass, so only the first tick counts.
            if (stop != lastBooster || flight.ticks() > lastBoostTick + 1) {
                passRequired(stop, flight);
            }
            lastBooster = stop;
            lastBoostTick = flight.ticks();
        }
    }

    private void passReward(int stop) {
        for (int step = nextStep;
                plan != null && step < Math.min(plan.size(), nextStep + MAX_JUMP) && !plan.required[step];
                step++) {
            if (plan.stops[step] == stop) {
                nextStep = step + 1;
                return;
            }
        }
    }

    private boolean passRequired(int stop, Flight flight) {
        if (plan == null) {
            return true;
        }
        int step = plan.nextRequired(stageStart);
        if (step == plan.size() || plan.stops[step] != stop) {
            return false;
        }
        do {
            stageStart = step + 1;
            step = plan.nextRequired(stageStart);
        } while (step < plan.size()
                && hasMode(plan.stops[step], SwitchMode.ONCE)
                && flight.hasVisited(map.stops.get(plan.stops[step]).object()));
        nextStep = stageStart;
        lastStageTick = flight.ticks();
        return true;
    }

    private boolean isHarmless(int stop) {
        return plan != null
                && !hasMode(stop, SwitchMode.TOGGLE)
                && Arrays.stream(plan.stops).anyMatch(planned -> planned == stop);
    }

    private boolean hasMode(int stop, SwitchMode mode) {
        return map.objectOf(stop) instanceof SignalSource source && source.mode() == mode;
    }
}
