package waggle.levels.solver;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The limits of a search. Without a time limit, the result depends only on the level, the seed and the effort.
 *
 * @param effort the most rounds to search; later rounds use a wider beam
 * @param threads the most threads to use; fewer are used if the heap is small
 */
public record SearchOptions(long seed, int effort, @Nullable Duration timeLimit, int threads) {
    public static final int UNLIMITED_EFFORT = Integer.MAX_VALUE;

    public SearchOptions {
        if (effort < 1 || threads < 1) {
            throw new IllegalArgumentException("A search needs at least one round and one thread");
        }
    }

    /** As many rounds as fit into a time, on all cores. */
    public static SearchOptions within(Duration timeLimit) {
        return new SearchOptions(
                0, UNLIMITED_EFFORT, timeLimit, Runtime.getRuntime().availableProcessors());
    }

    /** A repeatable search, on all cores. */
    public static SearchOptions ofEffort(int effort) {
        return new SearchOptions(0, effort, null, Runtime.getRuntime().availableProcessors());
    }

    public SearchOptions withSeed(long newSeed) {
        return new SearchOptions(newSeed, effort, timeLimit, threads);
    }

    public SearchOptions withThreads(int newThreads) {
        return new SearchOptions(seed, effort, timeLimit, newThreads);
    }
}
