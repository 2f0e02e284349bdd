package waggle.levels.play;

import java.util.List;
import waggle.levels.model.Medal;

/** Which levels of a pack are unlocked. One hard level never blocks progress. */
public final class LevelUnlocking {
    /** This many levels are unlocked at the start, and this many beyond the furthest cleared level. */
    private static final int UNLOCKED_AHEAD = 3;

    private LevelUnlocking() {}

    /** How many levels, from the first on, may be played, given the player's medal on each. */
    public static int unlockedCount(List<Medal> medals, boolean allLevelsOpen) {
        int upToFurthestCleared = medals.size();
        while (upToFurthestCleared > 0 && medals.get(upToFurthestCleared - 1) == Medal.NONE) {
            upToFurthestCleared--;
        }
        return allLevelsOpen ? medals.size() : Math.min(medals.size(), upToFurthestCleared + UNLOCKED_AHEAD);
    }
}
