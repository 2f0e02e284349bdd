package waggle.levels.flight;

import java.util.Arrays;

/** The mutable state of a flight, for use by rules. All other code uses {@link Flight}, which hides this state. */
public final class FlightState {
    public final CompiledLevel compiled;
    public final Bee bee = new Bee();
    public final Sweep sweep;
    public final ObjectValues objectValues;
    public final ActiveRules activeRules;

    /** Numbers that several rules share, all 0 at the launch. Rules get their indexes when the level is compiled. */
    public final double[] sharedValues;

    /** For a rule to use within one call, so that it need not allocate. */
    public final Pose scratchPose = new Pose();

    FlightListener listener = FlightListener.NONE;
    FlightOutcome outcome = FlightOutcome.FLYING;
    int launchTick;
    int ticks;
    int bounces;
    int warps;
    double points;
    double health;
    boolean justArrived;

    /** The distance that a warp cut short. The bee flies it in the next tick. */
    double carriedDistance;

    FlightState(
            CompiledLevel compiled, int valueCapacity, int activeCapacity, int activeStateSize, int sharedValueCount) {
        this.compiled = compiled;
        sweep = new Sweep(bee, compiled);
        objectValues = new ObjectValues(valueCapacity);
        activeRules = new ActiveRules(activeCapacity, activeStateSize);
        sharedValues = new double[sharedValueCount];
    }

    /** Resets everything except the bee. */
    void reset(int newLaunchTick) {
        objectValues.clear();
        activeRules.clear();
        Arrays.fill(sharedValues, 0);
        outcome = FlightOutcome.FLYING;
        launchTick = newLaunchTick;
        ticks = 0;
        bounces = 0;
        warps = 0;
        points = 0;
        health = Flight.FULL_HEALTH;
        justArrived = true;
        carriedDistance = 0;
    }

    void copyFrom(FlightState other) {
        bee.copyFrom(other.bee);
        objectValues.copyFrom(other.objectValues);
        activeRules.copyFrom(other.activeRules);
        if (sharedValues.length > 0) {
            System.arraycopy(other.sharedValues, 0, sharedValues, 0, sharedValues.length);
        }
        outcome = other.outcome;
        launchTick = other.launchTick;
        ticks = other.ticks;
        bounces = other.bounces;
        warps = other.warps;
        points = other.points;
        health = other.health;
        justArrived = other.justArrived;
        carriedDistance = other.carriedDistance;
    }

    /** Seconds since the level's start. */
    public double seconds() {
        return ((double) launchTick + ticks) * Flight.TICK;
    }

    /** Whether a launch or a warp put the bee where it is. */
    public boolean justArrived() {
        return justArrived;
    }

    /** Whether nothing blocks the line of sight between two points now. */
    public boolean isClear(double x1, double y1, double x2, double y2) {
        return !compiled.index.blocksSight(this, x1, y1, x2, y2);
    }

    public void gain(double morePoints, double moreHealth) {
        points += morePoints;
        health += moreHealth;
    }

    public void sting(int object, double damagePerSecond) {
        health -= damagePerSecond * Flight.TICK;
        report(FlightEvent.STING, object, damagePerSecond * Flight.TICK);
    }

    /** Reflects the bee off the surface that the sweep has just hit. */
    public void bounce(FlightEvent event, int object) {
        bounces++;
        report(event, object, bee.reflect(sweep.normalX, sweep.normalY));
    }

    public void warp(double x, double y) {
        warps++;
        bee.moveTo(x, y, compiled);
        justArrived = true;
    }

    public void report(FlightEvent event, int object, double amount) {
        listener.on(event, object, bee.x, bee.y, amount);
    }
}
