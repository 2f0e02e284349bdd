package waggle.game.player.profile;

import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;

/** The player's best score on one version of a level. */
public record BestScore(
        @Key(help = "The fingerprint of the level as it was flown. Without it, the score counts for every version.")
        String fingerprint,

        @Key(max = Integer.MAX_VALUE, help = "The best score.")
        int score,

        @Key(help = "Whether that flight cleared the level.")
        boolean cleared,

        JsonExtras extras)
        implements JsonRecord {

    /** Clearing the level counts first, then the score. */
    public boolean beats(BestScore other) {
        return cleared == other.cleared ? score > other.score : cleared;
    }
}
