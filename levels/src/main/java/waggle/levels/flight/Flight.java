package waggle.levels.flight;

import waggle.levels.math.ExactMath;
import waggle.levels.model.Goal;
import waggle.levels.model.Hive;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;

/**
 * One flight, tick by tick. It uses only arithmetic, square roots and {@link ExactMath}, whose results are the same
 * everywhere. A tick allocates nothing, unless it extends the {@link RoamingIndex}.
 */
public final class Flight {
    public static final int TICKS_PER_SECOND = 120;
    public static final double TICK = 1.0 / TICKS_PER_SECOND;
    public static final double FULL_HEALTH = 100;

    // Sums over many ticks have small rounding errors. Without this tolerance, a 10 s flight could take 1,201 ticks.
    private static final double ROUNDING = 1e-7;

    private final CompiledLevel compiled;
    private final FlightState state;
    private final Bee bee;

    private Flight(FlightState state) {
        this.state = state;
        compiled = state.compiled;
        bee = state.bee;
    }

    public static Flight launch(CompiledLevel compiled, Launch launch) {
        Flight flight = new Flight(compiled.newState());
        flight.relaunch(launch.tick(), launch.angle(), launch.power());
        return flight;
    }

    /** Starts again from the hive, reusing this object. */
    public void relaunch(int tick, double angle, double power) {
        Level level = compiled.level();
        bee.moveTo(level.hive().x(), level.hive().y(), compiled);
        bee.dx = ExactMath.cosDegrees(angle);
        bee.dy = ExactMath.sinDegrees(angle);
        bee.speed = level.physics().launchSpeed(power);
        state.reset(tick);
    }

    /**
     * Returns an independent copy that has no listener. The copy starts small and grows as its rules store more state.
     */
    public Flight copy() {
        Flight copy = new Flight(compiled.newStateSizedFor(state));
        copy.copyFrom(this);
        return copy;
    }

    /** Copies the state of another flight of the same level into this one. The listener is not copied. */
    public void copyFrom(Flight other) {
        state.copyFrom(other.state);
    }

    public void setListener(FlightListener listener) {
        state.listener = listener;
    }

    /** Advances one tick, steering clockwise (1), anticlockwise (-1) or straight (0). An ended flight stays as it is. */
    public void step(int steer) {
        if (isOver()) {
            return;
        }
        state.ticks++;
        Rule[] rules = compiled.index.near(bee.x, bee.y);
        Rule[] roaming = compiled.roaming.near(bee.x, bee.y, (long) state.launchTick + state.ticks);
        if (steer != 0) {
            bee.turn(compiled.turnCos, steer > 0 ? compiled.turnSin : -compiled.turnSin);
        }
        changeSpeed(rules);
        move(rules);
        touch(rules, roaming);
        checkEnd();
    }

    private void changeSpeed(Rule[] rules) {
        for (Rule rule : rules) {
            rule.push(state);
        }
        double speed = bee.speed - compiled.frictionPerTick;
        bee.speed = speed < ROUNDING ? 0 : speed > compiled.topSpeed ? compiled.topSpeed : speed;
    }

    private void move(Rule[] rules) {
        Sweep sweep = state.sweep;
        double distance = bee.speed * TICK + state.carriedDistance;
        sweep.begin(state.justArrived);
        state.justArrived = false;
        state.carriedDistance = 0;
        for (int leg = 0; leg < Sweep.MAX_LEGS; leg++) {
            sweep.advance(distance, rules, state);
            if (!sweep.blocked) {
                return;
            }
            distance -= sweep.length;
            if (sweep.blocker == null) {
                state.bounce(FlightEvent.BOUNCE, FlightListener.EDGE);
            } else {
                sweep.blocker.hit(state);
            }
            if (state.justArrived) {
                state.carriedDistance = Math.min(distance, bee.speed * TICK);
                return;
            }
        }
    }

    private void touch(Rule[] rules, Rule[] roaming) {
        for (Rule rule : rules) {
            rule.touch(state);
        }
        for (Rule rule : roaming) {
            rule.touch(state);
        }
        state.activeRules.update(state);
    }

    private void checkEnd() {
        if (state.health > FULL_HEALTH) {
            state.health = FULL_HEALTH;
        }
        if (state.health < ROUNDING) {
            state.outcome = FlightOutcome.STUNG;
            state.health = 0;
            state.points = 0;
        } else if (bee.speed == 0) {
            state.outcome = FlightOutcome.LANDED;
            state.points += onHive() ? compiled.level().hive().bonus() : 0;
        } else if (state.ticks >= compiled.lastTick) {
            state.outcome = FlightOutcome.TIMEOUT;
        }
    }

    FlightState state() {
        return state;
    }

    public CompiledLevel compiled() {
        return compiled;
    }

    public FlightOutcome outcome() {
        return state.outcome;
    }

    public boolean isOver() {
        return state.outcome != FlightOutcome.FLYING;
    }

    /** Ticks since the launch. */
    public int ticks() {
        return state.ticks;
    }

    public double x() {
        return bee.x;
    }

    public double y() {
        return bee.y;
    }

    /** The x component of the heading's unit vector. */
    public double dx() {
        return bee.dx;
    }

    public double dy() {
        return bee.dy;
    }

    /** In degrees, from -180 to 180. */
    public double heading() {
        return ExactMath.atan2Degrees(bee.dy, bee.dx);
    }

    public double speed() {
        return bee.speed;
    }

    public double health() {
        return state.health;
    }

    /** The score before it is rounded down. */
    public double points() {
        return state.points;
    }

    public int score() {
        // A cast alone would stop at the largest int on the JVM, but wrap round in the web player.
        double points = state.points + ROUNDING;
        return points < Integer.MAX_VALUE ? (int) points : Integer.MAX_VALUE;
    }

    public int warps() {
        return state.warps;
    }

    /** Whether the bee has landed, touching the hive. */
    public boolean onHive() {
        Hive hive = compiled.level().hive();
        return state.outcome == FlightOutcome.LANDED
                && bee.isWithin(hive.x(), hive.y(), hive.radius() + compiled.beeRadius);
    }

    public boolean cleared() {
        Goal goal = compiled.level().goal();
        return state.outcome == FlightOutcome.LANDED && score() >= goal.score() && (!goal.hive() || onHive());
    }

    /**
     * Returns the number that an object's rule has stored, or 0. For a flower, this is the nectar that it has given. It
     * is 1 for a collected pickup, a broken wall or a touched switch.
     */
    public double taken(int object) {
        return state.objectValues.get(object);
    }

    /** Whether an object's rule has stored a number. A reward's rule stores one when the reward is first touched. */
    public boolean hasVisited(int object) {
        return state.objectValues.contains(object);
    }

    /** How many numbers the rules have stored. The size of a copy depends on this. */
    public int visitedCount() {
        return state.objectValues.size();
    }

    /** If this flight has moved an object from its starting position, fills in its pose and returns true. */
    public boolean locate(int object, Pose pose) {
        return state.activeRules.locate(object, pose);
    }

    /**
     * Whether an object's {@code when} let it be present in the latest tick. An object that is used up or broken still
     * counts as present.
     */
    public boolean isPresent(int object) {
        return compiled.shared.isPresent(object, state);
    }

    /** Whether nothing blocks the line of sight between two points now. */
    public boolean isClear(double x1, double y1, double x2, double y2) {
        return state.isClear(x1, y1, x2, y2);
    }

    /** Whether an enemy is chasing the bee. */
    public boolean isPursued() {
        return state.activeRules.anyPursuing(state);
    }

    /** How many rules the next tick will test, which is what its cost depends on. */
    public int rulesInReach() {
        return compiled.index.near(bee.x, bee.y).length;
    }

    public FlightResult result() {
        return new FlightResult(
                state.outcome,
                cleared(),
                score(),
                state.health,
                state.ticks,
                bee.x,
                bee.y,
                onHive(),
                state.bounces,
                state.warps);
    }
}
