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

    /** Whether the rule goes all over the board, and so is indexed by time too. Only {@link #touch} is called on it. */
    protected boolean roams() {
        return false;
    }

    /** For a rule that roams: the area in which it can act between two times, in seconds since the level's start. */
    protected void coverDuring(AreaCollector area, double from, double to) {}

    /** Whether it uses {@link ObjectValues}. A launch reserves the room, so that no tick allocates. */
    protected boolean storesValue() {
        return false;
    }

    /** How many numbers it keeps while it is in {@link ActiveRules}; 0 if it never is. */
    protected int activeStateSize() {
        return 0;
    }

    /** How the object moves, if that depends on the time alone. */
    protected @Nullable Motion motion() {
        return null;
    }

    /** Whether a point is on this object, for those whose shape the checks ask about. */
    protected boolean contains(double x, double y) {
        return false;
    }

    /** Whether the object is in the line of sight between two points. */
    protected boolean blocksSight(FlightState flight, double x1, double y1, double x2, double y2) {
        return false;
    }

    /** Whether the object is solid and the bee is in it, so that it must not appear now. */
    protected boolean isSolidOnBee(FlightState flight) {
        return false;
    }

    /** Before the bee moves: changes its speed or heading. */
    protected void push(FlightState flight) {}

    /** While it moves: tells the flight's {@link Sweep} whether this is in the way. */
    protected void block(FlightState flight) {}

    /** Asked when this is the first thing in the way. If it gives way, it must no longer block, and the bee flies on. */
    protected boolean givesWay(FlightState flight) {
        return false;
    }

    /** Called when this was the first thing in the way, with the bee moved up to it. */
    protected void hit(FlightState flight) {}

    /** After it has moved: changes its points or health, if it was touched. */
    protected void touch(FlightState flight) {}

    /** Ends each tick while the rule is active. Its numbers start at {@code at}. Returns whether it stays active. */
    protected boolean update(FlightState flight, double[] state, int at) {
        return false;
    }

    /** While the rule is active: fills in where its object is, and returns true, if that has left its place. */
    protected boolean locate(double[] state, int at, Pose pose) {
        return false;
    }

    /** While the rule is active: whether its object is going after the bee. */
    protected boolean isPursuing(FlightState flight, double[] state, int at) {
        return false;
    }
}
