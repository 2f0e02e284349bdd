package waggle.levels.flight;

/** Wraps a rule so that it acts only while its object is present. No kind has to handle {@code when} itself. */
final class ConditionalRule extends Rule {
    private final Rule rule;
    private final Presence presence;

    ConditionalRule(Rule rule, Presence presence) {
        super(rule.object);
        this.rule = rule;
        this.presence = presence;
    }

    @Override
    protected void cover(AreaCollector area) {
        rule.cover(area);
    }

    @Override
    protected void coverDuring(AreaCollector area, double from, double to) {
        rule.coverDuring(area, from, to);
    }

    @Override
    protected boolean contains(double x, double y) {
        return rule.contains(x, y);
    }

    @Override
    protected boolean blocksSight(FlightState flight, double x1, double y1, double x2, double y2) {
        return rule.blocksSight(flight, x1, y1, x2, y2) && presence.isPresent(flight);
    }

    // A tick calls push on all rules before it calls block on any, so all of a wall's segments wait for the bee
    // together.
    @Override
    protected void push(FlightState flight) {
        if (rule.isSolidOnBee(flight) && presence.isAppearing(flight)) {
            presence.waitForBee(flight);
        } else if (presence.isPresent(flight)) {
            rule.push(flight);
        }
    }

    @Override
    protected void block(FlightState flight) {
        if (presence.isPresent(flight)) {
            rule.block(flight);
        }
    }

    @Override
    protected void touch(FlightState flight) {
        if (presence.isPresent(flight)) {
            rule.touch(flight);
        }
    }
}
