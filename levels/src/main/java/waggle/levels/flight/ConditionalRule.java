package waggle.levels.flight;

/** Lets another rule act only while its object is there, so that no kind has to know of {@code when}. */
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

    // Every rule's push comes before any block, so all of a wall's segments wait together.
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
