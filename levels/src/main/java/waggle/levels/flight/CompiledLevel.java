package waggle.levels.flight;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Physics;

/** A level made ready to fly. It never changes, so any number of flights and threads can share it. */
public final class CompiledLevel {
    final double width;
    final double height;
    final double beeRadius;
    final double topSpeed;
    final double frictionPerTick;
    final double turnCos;
    final double turnSin;
    final int lastTick;
    final int rewardCount;
    final int hornetCount;
    final Rule[] roaming;
    final RuleIndex index;

    private final Level level;
    private final @Nullable Motion[] motions;

    CompiledLevel(Level level, Function<List<Rule>, RuleIndex> indexer) {
        this.level = level;
        Physics physics = level.physics();
        width = level.width();
        height = level.height();
        beeRadius = physics.beeRadius();
        topSpeed = physics.topSpeed();
        frictionPerTick = physics.friction() * Flight.TICK;
        turnCos = StrictMath.cos(Math.toRadians(physics.turnRate() * Flight.TICK));
        turnSin = StrictMath.sin(Math.toRadians(physics.turnRate() * Flight.TICK));
        lastTick = (int) Math.round(physics.timeLimit() * Flight.TICKS_PER_SECOND);
        RuleFactory rules = new RuleFactory(level);
        motions = rules.motions;
        roaming = rules.roaming.toArray(Rule[]::new);
        index = indexer.apply(rules.local);
        int rewards = 0;
        int hornets = 0;
        for (Rule rule : rules.local) {
            rewards += rule instanceof Rewards.FlowerRule || rule instanceof Rewards.PickupRule ? 1 : 0;
            hornets += rule instanceof Enemies.HornetRule ? 1 : 0;
        }
        rewardCount = rewards;
        hornetCount = hornets;
    }

    public static CompiledLevel of(Level level) {
        // Two ticks' travel: the tick after a warp also flies what the warp cut short.
        double reach = level.physics().beeRadius() + 2 * level.physics().topSpeed() * Flight.TICK + 1;
        return new CompiledLevel(level, rules -> SpatialGrid.of(level, rules, reach));
    }

    public Level level() {
        return level;
    }

    /** How the object at an index moves, if it is a wasp. A hornet's place is in the {@link Flight}. */
    public @Nullable Motion motion(int object) {
        return motions[object];
    }

    /** The first wall, strip or wind of a class that covers a point. */
    public Optional<LevelObject> objectAt(double x, double y, Class<? extends LevelObject> kind) {
        for (Rule rule : index.near(x, y)) {
            if (rule.holds(x, y) && kind.isInstance(level.objects().get(rule.object))) {
                return Optional.of(level.objects().get(rule.object));
            }
        }
        return Optional.empty();
    }

    /** Whether no wall lies between two points. */
    public boolean isClear(double x1, double y1, double x2, double y2) {
        return !index.wallBetween(x1, y1, x2, y2);
    }
}
