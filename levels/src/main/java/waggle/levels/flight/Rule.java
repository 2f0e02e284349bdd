package waggle.levels.flight;

import org.jspecify.annotations.Nullable;

/**
 * What one object does to a flight. A tick calls {@link #push}, {@link #block} and {@link #touch}, in that order, on
 * each rule near the bee. Flights share their rules, so a rule is immutable: what changes is kept in
 * {@link FlightState#objectValues}, {@link FlightState#sharedValues} or {@link FlightState#activeRules}.
 */
public abstract class Rule {
    /** The object's index in its level. */
    protected final int object;

    protected Rule(int object) {
        this.object = object;
    }

    /** Reports the area in which the rule can act, for the spatial index. */
    protected abstract void cover(AreaCollector area);

    /**
     * Whether the object moves all over the board, and so is indexed by time too. Such a rule can only {@link #touch}.
     */
    protected boolean roams() {
        return false;
    }

    /** Reports the area in which a roaming rule can act between two times, in seconds since the level's start. */
    protected void coverDuring(AreaCollector area, double from, double to) {}

    /** Whether the rule uses {@link ObjectValues}. A launch reserves room for the value, so that no tick allocates. */
    protected boolean storesValue() {
        return false;
    }

    /** How many numbers the rule keeps while it is in {@link ActiveRules}, or 0 if it is never active. */
    protected int activeStateSize() {
        return 0;
    }

    /** How the object moves, if that depends on the time alone. */
    protected @Nullable Motion motion() {
        return null;
    }

    /** Whether a point is on this object. Only the kinds whose shape the level checks test need to override this. */
    protected boolean contains(double x, double y) {
        return false;
    }

    /** Whether the object is in the line of sight between two points. */
    protected boolean blocksSight(FlightState flight, double x1, double y1, double x2, double y2) {
        return false;
    }

    /** Whether the object is solid and overlaps the bee, in which case it must not appear yet. */
    protected boolean isSolidOnBee(FlightState flight) {
        return false;
    }

    /** Called before the bee moves, to change its speed or heading. */
    protected void push(FlightState flight) {}

    /** Called while the bee moves, to tell the flight's {@link Sweep} whether this object is in the way. */
    protected void block(FlightState flight) {}

    /**
     * Called when this object is the first thing in the bee's way. If this returns true, the bee flies on, and the rule
     * must no longer block it.
     */
    protected boolean givesWay(FlightState flight) {
        return false;
    }

    /** Called after the bee has moved up to this object, which was the first thing in its way. */
    protected void hit(FlightState flight) {}

    /** Called after the bee has moved, to change its points or health if it touched this object. */
    protected void touch(FlightState flight) {}

    /**
     * Called at the end of each tick while the rule is active, and returns whether the rule stays active. The rule's
     * numbers start at {@code state[at]}.
     */
    protected boolean update(FlightState flight, double[] state, int at) {
        return false;
    }

    /**
     * Called while the rule is active. If the object has left its starting position, fills in the pose and returns
     * true.
     */
    protected boolean locate(double[] state, int at, Pose pose) {
        return false;
    }

    /** Called while the rule is active, and returns whether the object is chasing the bee. */
    protected boolean isPursuing(FlightState flight, double[] state, int at) {
        return false;
    }
}
