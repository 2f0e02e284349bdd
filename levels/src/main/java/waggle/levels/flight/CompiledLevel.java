package waggle.levels.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import waggle.levels.math.ExactMath;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Physics;

/** A level with its rules, ready to fly. It never changes, so any number of flights and threads can share it. */
public final class CompiledLevel {
    /** How many more values a copied flight can store before its arrays have to grow. */
    private static final int SPARE_VALUES = 16;

    public final double beeRadius;
    public final double topSpeed;
    final double width;
    final double height;
    final double frictionPerTick;
    final double turnCos;
    final double turnSin;
    final int lastTick;
    final RoamingIndex roaming;
    final RuleIndex index;
    final SharedState shared;

    private final Level level;
    private final List<Rule> rules;
    private final @Nullable Motion[] motions;
    private final int valueCapacity;
    private final int activeCapacity;
    private final int activeStateSize;
    private final int sharedValueCount;
    private final FlightState initialState;

    /**
     * The rules must be in the level's order. They use {@code sharedValueCount} of {@link FlightState#sharedValues}.
     */
    public CompiledLevel(Level level, List<Rule> rules, SharedState shared, int sharedValueCount) {
        this(
                level,
                rules,
                shared,
                sharedValueCount,
                local -> SpatialGrid.of(level, local, reach(level.physics())),
                RoamingIndex.MAX_UNINDEXED);
    }

    private CompiledLevel(
            Level level,
            List<Rule> rules,
            SharedState shared,
            int sharedValueCount,
            Function<List<Rule>, RuleIndex> indexer,
            int maxUnindexed) {
        this.level = level;
        this.rules = rules;
        this.shared = shared;
        this.sharedValueCount = sharedValueCount;
        Physics physics = level.physics();
        width = level.width();
        height = level.height();
        beeRadius = physics.beeRadius();
        topSpeed = physics.topSpeed();
        frictionPerTick = physics.friction() * Flight.TICK;
        turnCos = ExactMath.cosDegrees(physics.turnRate() * Flight.TICK);
        turnSin = ExactMath.sinDegrees(physics.turnRate() * Flight.TICK);
        lastTick = (int) ExactMath.round(physics.timeLimit() * Flight.TICKS_PER_SECOND);

        motions = new Motion[level.objects().size()];
        List<Rule> local = new ArrayList<>(rules.size());
        List<Rule> roamers = new ArrayList<>();
        int values = 0;
        int active = 0;
        int stateSize = 0;
        for (Rule rule : rules) {
            (rule.roams() ? roamers : local).add(shared.conditional(rule));
            motions[rule.object] = rule.motion();
            values += rule.storesValue() ? 1 : 0;
            active += rule.activeStateSize() > 0 ? 1 : 0;
            stateSize = Math.max(stateSize, rule.activeStateSize());
        }
        valueCapacity = values + shared.keys.count();
        activeCapacity = active;
        activeStateSize = stateSize;
        roaming = new RoamingIndex(level, roamers, reach(physics), maxUnindexed);
        index = indexer.apply(local);
        initialState = new FlightState(this, 0, 0, stateSize, sharedValueCount);
    }

    // This allows for two ticks of travel, because the tick after a warp also covers the distance that the warp cut
    // short.
    private static double reach(Physics physics) {
        return physics.beeRadius() + 2 * physics.topSpeed() * Flight.TICK + 1;
    }

    /**
     * Returns a copy that uses another index, and no index for roaming rules, so that a test can compare the results.
     */
    CompiledLevel withIndex(Function<List<Rule>, RuleIndex> indexer) {
        return new CompiledLevel(level, rules, shared, sharedValueCount, indexer, Integer.MAX_VALUE);
    }

    /** A state with room for all that the rules can store. */
    FlightState newState() {
        return new FlightState(this, valueCapacity, activeCapacity, activeStateSize, sharedValueCount);
    }

    /** Creates a state with room for slightly more than {@code other} holds. */
    FlightState newStateSizedFor(FlightState other) {
        return new FlightState(
                this,
                other.objectValues.size() + SPARE_VALUES,
                Math.min(activeCapacity, other.activeRules.size() + 1),
                activeStateSize,
                sharedValueCount);
    }

    public Level level() {
        return level;
    }

    /** Returns the signal with this name, which must be one that the level uses. */
    public SignalState signal(String name) {
        return shared.signal(name);
    }

    public PollenChain chain() {
        return shared.chain;
    }

    /**
     * Returns an object's motion if it depends only on the time. Otherwise returns null; use {@link Flight#locate}
     * then.
     */
    public @Nullable Motion motion(int object) {
        return motions[object];
    }

    /** The first barrier or rectangular zone of a class that covers a point. */
    public Optional<LevelObject> objectAt(double x, double y, Class<? extends LevelObject> type) {
        for (Rule rule : index.near(x, y)) {
            if (rule.contains(x, y) && type.isInstance(level.objects().get(rule.object))) {
                return Optional.of(level.objects().get(rule.object));
            }
        }
        return Optional.empty();
    }

    /** Whether nothing blocks the line of sight between two points when a flight starts. */
    public boolean isClear(double x1, double y1, double x2, double y2) {
        return initialState.isClear(x1, y1, x2, y2);
    }
}
