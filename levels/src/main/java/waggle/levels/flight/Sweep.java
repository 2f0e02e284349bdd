package waggle.levels.flight;

import org.jspecify.annotations.Nullable;

/**
 * The bee's path through one tick, as straight legs between bounces. Collisions are tested along the whole path and not
 * only at its end, so a fast bee cannot pass through anything.
 */
public final class Sweep {
    /** A bee that is wedged in a gap loses the rest of its tick after this many bounces. */
    static final int MAX_LEGS = 8;

    /** Each wall that breaks takes another pass over the rules, so in a pile of them the later passes test fewer. */
    private static final int PASSES_BEFORE_NARROWING = 4;

    // This tolerance keeps rounding errors from making the bee hit a surface that it has just bounced off or is flying
    // along.
    private static final double EPSILON = 1e-9;

    private static final Rule[] NO_RULES = {};

    /** The length of the current leg, up to the first thing in the way. */
    double length;

    boolean blocked;
    /** What is in the way, or null for the board's edge. */
    @Nullable
    Rule blocker;

    double normalX;
    double normalY;

    private final Bee bee;
    private final CompiledLevel compiled;
    // x, y, dx, dy and length of each leg.
    private final double[] legs = new double[5 * MAX_LEGS];
    private int legCount;
    /** Reused by {@link #collectBlockers}. It grows only in a pile of brittle walls. */
    private Rule[] blockers = NO_RULES;

    private double travelled;
    private double endX;
    private double endY;
    private boolean justArrived;

    Sweep(Bee bee, CompiledLevel compiled) {
        this.bee = bee;
        this.compiled = compiled;
    }

    /** Starts a tick. {@code justArrived} says that a launch or a warp, not the last tick, put the bee here. */
    void begin(boolean justArrived) {
        this.justArrived = justArrived;
        legCount = 0;
        travelled = 0;
    }

    /** Moves the bee up to {@code distance} along its heading, stopping at the first thing in the way. */
    void advance(double distance, Rule[] rules, FlightState flight) {
        findBlocker(distance, rules, rules.length, flight);
        if (givesWay(flight)) {
            breakThrough(distance, rules, flight);
        }
        int at = 5 * legCount++;
        legs[at] = bee.x;
        legs[at + 1] = bee.y;
        legs[at + 2] = bee.dx;
        legs[at + 3] = bee.dy;
        legs[at + 4] = length;
        travelled += length;
        bee.moveTo(bee.x + bee.dx * length, bee.y + bee.dy * length, compiled);
        endX = bee.x;
        endY = bee.y;
    }

    private void findBlocker(double distance, Rule[] rules, int count, FlightState flight) {
        length = distance;
        blocked = false;
        testEdges();
        for (int i = 0; i < count; i++) {
            rules[i].block(flight);
        }
    }

    private boolean givesWay(FlightState flight) {
        return blocked && blocker != null && blocker.givesWay(flight);
    }

    /** Looks for the next thing in the way, for as long as each one gives way. */
    private void breakThrough(double distance, Rule[] rules, FlightState flight) {
        Rule[] candidates = rules;
        int count = rules.length;
        int passes = 1;
        do {
            if (++passes == PASSES_BEFORE_NARROWING) {
                count = collectBlockers(distance, rules, flight);
                candidates = blockers;
            }
            findBlocker(distance, candidates, count, flight);
        } while (givesWay(flight));
    }

    /** Puts in {@link #blockers} the rules that would each stop the bee if they were alone, and returns their number. */
    private int collectBlockers(double distance, Rule[] rules, FlightState flight) {
        if (blockers.length < rules.length) {
            blockers = new Rule[rules.length];
        }
        int count = 0;
        for (Rule rule : rules) {
            length = distance;
            blocked = false;
            rule.block(flight);
            if (blocked) {
                blockers[count++] = rule;
            }
        }
        return count;
    }

    /**
     * Whether the bee touched a circle in this tick. The tick in which the bee leaves the circle does not count, so
     * that the counted ticks add up to the time in contact.
     */
    public boolean touched(double x, double y, double radius) {
        double reach = radius + compiled.beeRadius;
        double atEnd = squared(endX - x, endY - y);
        if (atEnd <= reach * reach) {
            return true;
        }
        boolean far = atEnd > (reach + travelled) * (reach + travelled);
        if (far || (!justArrived && squared(legs[0] - x, legs[1] - y) <= reach * reach)) {
            return false;
        }
        for (int at = 0; at < 5 * legCount; at += 5) {
            double toX = x - legs[at];
            double toY = y - legs[at + 1];
            double along = Math.max(0, Math.min(legs[at + 4], toX * legs[at + 2] + toY * legs[at + 3]));
            if (squared(toX - legs[at + 2] * along, toY - legs[at + 3] * along) <= reach * reach) {
                return true;
            }
        }
        return false;
    }

    /** Tests the flat sides of a thick segment, and returns whether its round ends are near enough to need a test. */
    public boolean testSegment(Rule rule, double x, double y, double dx, double dy, double sideLength, double radius) {
        double offset = (bee.y - y) * dx - (bee.x - x) * dy;
        double gap = Math.abs(offset) - radius - compiled.beeRadius;
        if (gap > length) {
            return false;
        }
        double outX = offset < 0 ? dy : -dy;
        double outY = offset < 0 ? -dx : dx;
        double closing = -(bee.dx * outX + bee.dy * outY);
        if (closing > EPSILON) {
            double distance = Math.max(0, gap / closing);
            double along = (bee.x + bee.dx * distance - x) * dx + (bee.y + bee.dy * distance - y) * dy;
            if (along >= 0 && along <= sideLength) {
                recordHit(rule, distance, outX, outY);
            }
        }
        return true;
    }

    /** Tests a solid circle. A bee that starts inside it may leave, but go no deeper. */
    public void testSolidCircle(Rule rule, double x, double y, double radius) {
        double distance = distanceTo(x, y, radius + compiled.beeRadius);
        if (distance <= length) {
            distance = Math.max(0, distance);
            double outX = bee.x + bee.dx * distance - x;
            double outY = bee.y + bee.dy * distance - y;
            double out = Math.sqrt(squared(outX, outY));
            recordHit(rule, distance, outX / out, outY / out);
        }
    }

    /** Tests whether the bee's centre crosses into a circle. */
    public void testRim(Rule rule, double x, double y, double radius) {
        double distance = distanceTo(x, y, radius);
        if (distance >= -EPSILON) {
            recordHit(rule, Math.max(0, distance), 0, 0);
        }
    }

    /**
     * Returns the distance along the heading at which the bee's centre enters a circle. It is negative if the centre is
     * already inside, and infinite if the bee is not heading into the circle or is too far away to reach it in this
     * leg.
     */
    private double distanceTo(double x, double y, double radius) {
        double toX = x - bee.x;
        double toY = y - bee.y;
        double ahead = toX * bee.dx + toY * bee.dy;
        double aside = toX * bee.dy - toY * bee.dx;
        double halfChordSquared = radius * radius - aside * aside;
        boolean misses = ahead <= EPSILON || halfChordSquared <= 0 || ahead - radius > length;
        return misses ? Double.POSITIVE_INFINITY : ahead - Math.sqrt(halfChordSquared);
    }

    private void testEdges() {
        double radius = compiled.beeRadius;
        double toX = bee.x + bee.dx * length;
        double toY = bee.y + bee.dy * length;
        if (toX < radius && bee.dx < -EPSILON) {
            recordHit(null, (radius - bee.x) / bee.dx, 1, 0);
        } else if (toX > compiled.width - radius && bee.dx > EPSILON) {
            recordHit(null, (compiled.width - radius - bee.x) / bee.dx, -1, 0);
        }
        if (toY < radius && bee.dy < -EPSILON) {
            recordHit(null, (radius - bee.y) / bee.dy, 0, 1);
        } else if (toY > compiled.height - radius && bee.dy > EPSILON) {
            recordHit(null, (compiled.height - radius - bee.y) / bee.dy, 0, -1);
        }
    }

    private void recordHit(@Nullable Rule rule, double distance, double outX, double outY) {
        if (distance < length) {
            length = distance;
            blocked = true;
            blocker = rule;
            normalX = outX;
            normalY = outY;
        }
    }

    private static double squared(double x, double y) {
        return x * x + y * y;
    }
}
