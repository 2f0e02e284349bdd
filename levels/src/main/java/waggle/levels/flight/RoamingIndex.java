package waggle.levels.flight;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Level;

/**
 * An index of the rules that roam the whole board. Time is cut into slices, and the first flight to reach a slice
 * builds a grid of where the rules go during it. Building a grid is the only allocation in a tick, and a level with few
 * roaming rules builds none.
 */
final class RoamingIndex {
    /** Testing up to this many rules in every tick costs no more than using a grid. */
    static final int MAX_UNINDEXED = 64;

    private static final int SLICE_TICKS = 4 * Flight.TICKS_PER_SECOND;
    private static final int KEPT_SLICES = 64;
    private static final int FINEST_CELL = 256;

    private record TimeSlice(long number, SpatialGrid grid) {}

    private final Level level;
    private final List<Rule> rules;
    private final double reach;
    private final Rule @Nullable [] unindexed;
    /**
     * The references are soft, because a slice of 50,000 fast wasps takes megabytes and can be built again. The list is
     * read without a lock. That is safe because a slice's fields are final, and a thread that finds no slice looks
     * again under the lock.
     */
    private final List<@Nullable SoftReference<TimeSlice>> slices =
            new ArrayList<>(Collections.nCopies(KEPT_SLICES, null));

    RoamingIndex(Level level, List<Rule> rules, double reach, int maxUnindexed) {
        this.level = level;
        this.rules = rules;
        this.reach = reach;
        unindexed = rules.size() <= maxUnindexed ? rules.toArray(new Rule[0]) : null;
    }

    /**
     * Returns, in the level's order, every rule that can touch a bee that starts a tick at this point. The tick counts
     * from the level's start.
     */
    Rule[] near(double x, double y, long tick) {
        if (unindexed != null) {
            return unindexed;
        }
        long number = tick / SLICE_TICKS;
        SpatialGrid grid = kept(number);
        return (grid == null ? build(number) : grid).near(x, y);
    }

    private @Nullable SpatialGrid kept(long number) {
        SoftReference<TimeSlice> reference = slices.get((int) (number % KEPT_SLICES));
        TimeSlice slice = reference == null ? null : reference.get();
        return slice != null && slice.number == number ? slice.grid : null;
    }

    // Locked, so that the solver's threads do not each build the same slice.
    private synchronized SpatialGrid build(long number) {
        SpatialGrid grid = kept(number);
        if (grid == null) {
            double from = number * SLICE_TICKS * Flight.TICK;
            double to = (number + 1) * SLICE_TICKS * Flight.TICK;
            double cellSize = Math.max(FINEST_CELL, Math.sqrt(level.width() * level.height() / rules.size()));
            grid = SpatialGrid.of(level, rules, reach, cellSize, (rule, area) -> rule.coverDuring(area, from, to));
            slices.set((int) (number % KEPT_SLICES), new SoftReference<>(new TimeSlice(number, grid)));
        }
        return grid;
    }
}
