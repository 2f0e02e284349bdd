package waggle.levels.flight;

/** What one object does to a flight. A tick asks each rule near the bee three things, in this order. */
abstract class Rule {
    /** The object's index in its level. */
    final int object;

    Rule(int object) {
        this.object = object;
    }

    abstract void cover(AreaCollector area);

    /** Whether a point is on this object, for those whose shape the checks ask about. */
    boolean holds(double x, double y) {
        return false;
    }

    /** Before the bee moves: changes its speed or heading. */
    void push(Flight flight) {}

    /** While it moves: tells the sweep whether this is in the way. */
    void block(Sweep sweep) {}

    /** After it has moved: gives or takes, if it was touched. */
    void touch(Flight flight) {}

    /** Called when this was the first thing in the way, with the bee moved up to it. */
    void hit(Flight flight) {}
}
