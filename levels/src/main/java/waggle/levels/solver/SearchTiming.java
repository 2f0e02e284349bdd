package waggle.levels.solver;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The deadlines of one search. All the work after the search itself shares about two seconds. On a crowded level even
 * one tick can be slow, so there are also deadlines after which the solver stops waiting for its threads.
 */
final class SearchTiming {
    private static final long MOST_OVERTIME = Duration.ofMillis(1800).toNanos();
    private static final long LEAST_OVERTIME = Duration.ofMillis(500).toNanos();
    /** The time that threads get to notice that they should stop. */
    private static final long GRACE = Duration.ofMillis(200).toNanos();

    private static final long NEVER = Long.MAX_VALUE;

    private final long start = System.nanoTime();
    private final @Nullable Duration limit;
    private final Duration alreadySpent;
    // In nanoseconds since the start.
    private volatile long workersEnd = NEVER;
    private volatile long ratingEnd = NEVER;

    SearchTiming(@Nullable Duration limit, Duration alreadySpent) {
        this.limit = limit;
        this.alreadySpent = alreadySpent;
    }

    /** Returns the share of the time limit that has passed, or 0 if there is no limit. */
    double searchShare() {
        return limit == null ? 0 : elapsed() / 1e6 / Math.max(1, limit.toMillis());
    }

    /** Sets the deadlines for the work after the search. Only the first call has an effect. */
    void endSearch() {
        if (ratingEnd == NEVER) {
            long now = elapsed();
            long late = limit == null
                    ? 0
                    : Math.max(0, now - limit.minus(alreadySpent).toNanos());
            long overtime = Math.max(LEAST_OVERTIME, MOST_OVERTIME - late);
            workersEnd = now + overtime / 2;
            ratingEnd = now + overtime;
        }
    }

    boolean isWaitForWorkersOver() {
        return elapsed() > workersEnd;
    }

    boolean isRatingOver() {
        return elapsed() > ratingEnd;
    }

    boolean isWaitForRatingOver() {
        return elapsed() - GRACE > ratingEnd;
    }

    private long elapsed() {
        return System.nanoTime() - start;
    }
}
