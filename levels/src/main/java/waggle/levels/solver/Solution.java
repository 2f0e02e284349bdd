package waggle.levels.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search found.
 *
 * @param best the best clearing flight, or else the best attempt; its replay carries the fingerprint and score
 * @param missedFlowers the ids of the flowers that the best flight does not touch
 * @param unreachedFlowers after a failure, the ids of those that no flight of the whole search touched
 * @param rating null after a failure, or if no time was left for it
 * @param nearestFlower the best flight of the {@link NearestFlowerPilot}; unfinished if no time was left for it
 */
public record Solution(
        Candidate best,
        List<String> missedFlowers,
        List<String> unreachedFlowers,
        @Nullable DifficultyRating rating,
        Candidate nearestFlower,
        int rounds) {
    /** The message for a failed search. The search is not exhaustive, so it never proves that a level is impossible. */
    public static final String NOT_FOUND = "no solution found";

    public boolean solved() {
        return best.result().cleared();
    }
}
