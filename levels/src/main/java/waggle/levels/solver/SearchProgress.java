package waggle.levels.solver;

import org.jspecify.annotations.Nullable;

/**
 * The progress of a running search.
 *
 * @param share the share of the time or the effort that is spent, from 0 to 1
 * @param best the best flight so far, whether or not it clears
 */
public record SearchProgress(
        double share, int rounds, @Nullable Candidate best) {}
