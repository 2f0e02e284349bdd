package waggle.levels.flight;

/** Finds the rules that matter in a part of the board. It may return extra rules, but always in the level's order. */
interface RuleIndex {
    /** Returns every rule that can act on the bee in a tick that starts at this point. */
    Rule[] near(double x, double y);

    /** Whether anything is in the line of sight between two points. */
    boolean blocksSight(FlightState flight, double x1, double y1, double x2, double y2);

    static boolean anyBlocksSight(Rule[] rules, FlightState flight, double x1, double y1, double x2, double y2) {
        for (Rule rule : rules) {
            if (rule.blocksSight(flight, x1, y1, x2, y2)) {
                return true;
            }
        }
        return false;
    }
}
