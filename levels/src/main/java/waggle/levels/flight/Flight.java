package waggle.levels.flight;

import waggle.levels.model.Goal;
import waggle.levels.model.Hive;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;

/**
 * One flight, tick by tick. It uses only arithmetic, square roots and {@code StrictMath}, which Java defines to the
 * bit. A tick allocates nothing.
 */
public final class Flight {
    public static final int TICKS_PER_SECOND = 120;
    public static final double TICK = 1.0 / TICKS_PER_SECOND;
    public static final double FULL_HEALTH = 100;

    // Sums of ticks miss round figures by a hair; without this a 10 s flight could take 1,201 ticks.
    private static final double ROUNDING = 1e-7;
    private static final int SPARE_ROOM = 16;

    final CompiledLevel compiled;
    final Bee bee = new Bee();
    final Sweep sweep;
    final Harvest harvest;
    final Chase chase;
    final Pose scratch = new Pose();
    /** Whether a launch or a warp put the bee where it is. */
    boolean justArrived;

    private FlightListener listener = FlightListener.NONE;
    private FlightOutcome outcome = FlightOutcome.FLYING;
    private int launchTick;
    private int ticks;
    private int bounces;
    private int warps;
    private double points;
    private double health;
    // The travel that a warp cut short, flown in the next tick.
    private double owed;

    private Flight(CompiledLevel compiled, int rewards, int hornets) {
        this.compiled = compiled;
        sweep = new Sweep(bee, compiled);
        harvest = new Harvest(rewards);
        chase = new Chase(hornets);
    }

    public static Flight launch(CompiledLevel compiled, Launch launch) {
        Flight flight = new Flight(compiled, compiled.rewardCount, compiled.hornetCount);
        flight.relaunch(launch.tick(), launch.angle(), launch.power());
        return flight;
    }

    /** Starts again from the hive, reusing this object. */
    public void relaunch(int tick, double angle, double power) {
        Level level = compiled.level();
        bee.place(level.hive().x(), level.hive().y(), compiled);
        bee.dx = StrictMath.cos(Math.toRadians(angle));
        bee.dy = StrictMath.sin(Math.toRadians(angle));
        bee.speed = level.physics().launchSpeed(power);
        harvest.clear();
        chase.clear();
        outcome = FlightOutcome.FLYING;
        launchTick = tick;
        ticks = 0;
        bounces = 0;
        warps = 0;
        points = 0;
        health = FULL_HEALTH;
        justArrived = true;
        owed = 0;
    }

    /** A flight that goes on from here by itself, with no listener. It is small, and grows as it gathers. */
    public Flight copy() {
        Flight copy =
                new Flight(compiled, harvest.size() + SPARE_ROOM, Math.min(compiled.hornetCount, chase.size() + 1));
        copy.copyFrom(this);
        return copy;
    }

    /** Takes over the state of another flight of the same course, but not its listener. */
    public void copyFrom(Flight other) {
        bee.copyFrom(other.bee);
        harvest.copyFrom(other.harvest);
        chase.copyFrom(other.chase);
        outcome = other.outcome;
        launchTick = other.launchTick;
        ticks = other.ticks;
        bounces = other.bounces;
        warps = other.warps;
        points = other.points;
        health = other.health;
        justArrived = other.justArrived;
        owed = other.owed;
    }

    public void listen(FlightListener listener) {
        this.listener = listener;
    }

    /** Advances one tick, steering clockwise (1), anticlockwise (-1) or straight (0). An ended flight stays as it is. */
    public void step(int steer) {
        if (isOver()) {
            return;
        }
        ticks++;
        Rule[] rules = compiled.index.near(bee.x, bee.y);
        if (steer != 0) {
            bee.turn(compiled.turnCos, steer > 0 ? compiled.turnSin : -compiled.turnSin);
        }
        changeSpeed(rules);
        move(rules);
        touch(rules);
        settle();
    }

    private void changeSpeed(Rule[] rules) {
        for (Rule rule : rules) {
            rule.push(this);
        }
        double speed = bee.speed - compiled.frictionPerTick;
        bee.speed = speed < ROUNDING ? 0 : speed > compiled.topSpeed ? compiled.topSpeed : speed;
    }

    private void move(Rule[] rules) {
        double distance = bee.speed * TICK + owed;
        sweep.begin(justArrived);
        justArrived = false;
        owed = 0;
        for (int leg = 0; leg < Sweep.MAX_LEGS; leg++) {
            sweep.advance(distance, rules);
            if (!sweep.blocked) {
                return;
            }
            distance -= sweep.length;
            if (sweep.blocker == null) {
                bounce(FlightEvent.BOUNCE, FlightListener.EDGE);
            } else {
                sweep.blocker.hit(this);
            }
            if (justArrived) {
                owed = Math.min(distance, bee.speed * TICK);
                return;
            }
        }
    }

    private void touch(Rule[] rules) {
        for (Rule rule : rules) {
            rule.touch(this);
        }
        for (Rule rule : compiled.roaming) {
            rule.touch(this);
        }
        chase.step(this);
    }

    private void settle() {
        if (health > FULL_HEALTH) {
            health = FULL_HEALTH;
        }
        if (health < ROUNDING) {
            outcome = FlightOutcome.STUNG;
            health = 0;
            points = 0;
        } else if (bee.speed == 0) {
            outcome = FlightOutcome.LANDED;
            points += onHive() ? compiled.level().hive().bonus() : 0;
        } else if (ticks >= compiled.lastTick) {
            outcome = FlightOutcome.TIMEOUT;
        }
    }

    void gain(double morePoints, double moreHealth) {
        points += morePoints;
        health += moreHealth;
    }

    void sting(int object, double damagePerSecond) {
        health -= damagePerSecond * TICK;
        report(FlightEvent.STING, object, damagePerSecond * TICK);
    }

    void bounce(FlightEvent event, int object) {
        bounces++;
        report(event, object, bee.reflect(sweep.normalX, sweep.normalY));
    }

    void warp(double x, double y) {
        warps++;
        bee.place(x, y, compiled);
        justArrived = true;
    }

    void report(FlightEvent event, int object, double amount) {
        listener.on(event, object, bee.x, bee.y, amount);
    }

    public CompiledLevel compiled() {
        return compiled;
    }

    public FlightOutcome outcome() {
        return outcome;
    }

    public boolean isOver() {
        return outcome != FlightOutcome.FLYING;
    }

    /** Ticks since the launch. */
    public int ticks() {
        return ticks;
    }

    /** Seconds since the level's start: the time at which to ask a {@link Motion}. */
    public double seconds() {
        return ((double) launchTick + ticks) * TICK;
    }

    public double x() {
        return bee.x;
    }

    public double y() {
        return bee.y;
    }

    /** The horizontal part of the heading, as a unit vector. */
    public double dx() {
        return bee.dx;
    }

    public double dy() {
        return bee.dy;
    }

    /** In degrees, from -180 to 180. */
    public double heading() {
        return Math.toDegrees(StrictMath.atan2(bee.dy, bee.dx));
    }

    public double speed() {
        return bee.speed;
    }

    public double health() {
        return health;
    }

    /** The score before it is rounded down. */
    public double points() {
        return points;
    }

    public int score() {
        return (int) (points + ROUNDING);
    }

    public int bounces() {
        return bounces;
    }

    public int warps() {
        return warps;
    }

    /** Whether the bee has landed, touching the hive. */
    public boolean onHive() {
        Hive hive = compiled.level().hive();
        return outcome == FlightOutcome.LANDED && bee.isWithin(hive.x(), hive.y(), hive.radius() + compiled.beeRadius);
    }

    public boolean cleared() {
        Goal goal = compiled.level().goal();
        return outcome == FlightOutcome.LANDED && score() >= goal.score() && (!goal.hive() || onHive());
    }

    /** The points that a flower has given, or 1 for a star or dewdrop that is taken. */
    public double taken(int object) {
        return harvest.given(object);
    }

    /** How many flowers, stars and dewdrops the bee has touched. */
    public int visitedCount() {
        return harvest.size();
    }

    /** The index in the level of the n-th of those, in the level's order. */
    public int visited(int n) {
        return harvest.object(n);
    }

    /** Fills in where a hornet is, and returns true, unless it is at home. */
    public boolean locateHornet(int object, Pose pose) {
        return chase.locate(object, pose);
    }

    public boolean isChasedBy(int object) {
        return chase.isChasing(object);
    }

    public FlightResult result() {
        return new FlightResult(outcome, cleared(), score(), health, ticks, bee.x, bee.y, onHive(), bounces, warps);
    }
}
