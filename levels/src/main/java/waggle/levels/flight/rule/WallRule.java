package waggle.levels.flight.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import waggle.levels.flight.AreaCollector;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.flight.Rule;
import waggle.levels.model.Point;
import waggle.levels.model.Polylines;
import waggle.levels.model.Wall;

/** One straight segment of a wall. A brittle wall's stored value is 1 once it is broken. */
final class WallRule extends Rule {
    /** How far, in pixels, the segments of a curved wall may stray from its curve. */
    private static final double CURVE_TOLERANCE = 0.1;

    private final Point from;
    private final Point to;
    private final double length;
    private final double dx;
    private final double dy;
    private final double radius;
    /** Infinite if the wall never breaks. */
    private final double breaksAt;

    private WallRule(int object, Point from, Point to, Wall wall) {
        super(object);
        this.from = from;
        this.to = to;
        radius = wall.reach();
        breaksAt = Objects.requireNonNullElse(wall.breaksAt(), Double.POSITIVE_INFINITY);
        length = from.distanceTo(to);
        dx = length == 0 ? 1 : (to.x() - from.x()) / length;
        dy = length == 0 ? 0 : (to.y() - from.y()) / length;
    }

    /** Creates a rule for each segment, so that the index returns only the segments that are near the bee. */
    static List<Rule> of(int object, Wall wall, CompileContext context) {
        List<Point> points = wall.curve() ? segmentsOfCurve(wall, context.barrierSegmentsPerSpan()) : wall.flattened();
        List<Rule> rules = new ArrayList<>(points.size());
        for (int i = points.size() == 1 ? 0 : 1; i < points.size(); i++) {
            rules.add(new WallRule(object, points.get(Math.max(0, i - 1)), points.get(i), wall));
        }
        return rules;
    }

    @Override
    protected void cover(AreaCollector area) {
        area.line(from.x(), from.y(), to.x(), to.y(), radius);
    }

    @Override
    protected boolean storesValue() {
        return breaksAt < Double.POSITIVE_INFINITY;
    }

    @Override
    protected boolean isSolidOnBee(FlightState flight) {
        return isWithin(flight.bee.x, flight.bee.y, radius + flight.compiled.beeRadius);
    }

    @Override
    protected void block(FlightState flight) {
        if (!isBroken(flight) && flight.sweep.testSegment(this, from.x(), from.y(), dx, dy, length, radius)) {
            flight.sweep.testSolidCircle(this, from.x(), from.y(), radius);
            flight.sweep.testSolidCircle(this, to.x(), to.y(), radius);
        }
    }

    @Override
    protected boolean givesWay(FlightState flight) {
        if (flight.bee.speed < breaksAt) {
            return false;
        }
        flight.objectValues.set(object, 1);
        flight.report(FlightEvent.BREAK, object, flight.bee.speed);
        return true;
    }

    @Override
    protected void hit(FlightState flight) {
        flight.bounce(FlightEvent.BOUNCE, object);
    }

    @Override
    protected boolean contains(double x, double y) {
        return isWithin(x, y, radius);
    }

    private boolean isBroken(FlightState flight) {
        return storesValue() && flight.objectValues.get(object) > 0;
    }

    private boolean isWithin(double x, double y, double distance) {
        double along = Math.max(0, Math.min(length, (x - from.x()) * dx + (y - from.y()) * dy));
        double offX = from.x() + dx * along - x;
        double offY = from.y() + dy * along - y;
        return Math.sqrt(offX * offX + offY * offY) <= distance;
    }

    // Only the wall's centre line blocks sight. Its thickness is ignored.
    @Override
    protected boolean blocksSight(FlightState flight, double x1, double y1, double x2, double y2) {
        double side1 = (y1 - from.y()) * dx - (x1 - from.x()) * dy;
        double side2 = (y2 - from.y()) * dx - (x2 - from.x()) * dy;
        if (side1 * side2 >= 0) {
            return false;
        }
        double share = side1 / (side1 - side2);
        double along = (x1 + (x2 - x1) * share - from.x()) * dx + (y1 + (y2 - y1) * share - from.y()) * dy;
        return along >= 0 && along <= length && !isBroken(flight);
    }

    /**
     * Merges nearly straight stretches into one segment, because each segment near the bee takes time in every tick.
     */
    private static List<Point> segmentsOfCurve(Wall wall, int segmentsPerSpan) {
        List<Point> curve = wall.flattened(segmentsPerSpan);
        List<Point> points = new ArrayList<>(curve.subList(0, 1));
        for (int from = 0; from < curve.size() - 1; from += segmentsPerSpan) {
            List<Point> span = Polylines.simplified(
                    curve.subList(from, Math.min(curve.size(), from + segmentsPerSpan + 1)), CURVE_TOLERANCE);
            points.addAll(span.subList(1, span.size()));
        }
        return points;
    }
}
