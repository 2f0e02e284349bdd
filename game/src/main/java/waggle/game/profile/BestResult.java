package waggle.game.profile;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;

/** The player's best result on one level, keyed by pack id and source path so that it survives pack updates. */
public record BestResult(
        @Key(required = true, help = "The id of the level's pack.")
        String pack,

        @Key(required = true, help = "The level's source path in that pack.")
        String level,

        @Key(max = Integer.MAX_VALUE, help = "The best score.")
        int score,

        @Key(help = "The best medal; none if the level is not cleared yet.")
        Medal medal,

        @Key(help = "The best flight on the level as it last was, for the ghost.") @Nullable
        Replay flight,

        JsonExtras extras)
        implements JsonRecord {
    public static BestResult of(String pack, String level, Medal medal, int score, Replay flight) {
        return new BestResult(pack, level, score, medal, flight, JsonExtras.NONE);
    }

    public boolean cleared() {
        return medal != Medal.NONE;
    }

    /** Clearing the level counts first, then the score. */
    public boolean beats(BestResult other) {
        return cleared() == other.cleared() ? score > other.score : cleared();
    }

    boolean isOf(String packId, String levelPath) {
        return pack.equals(packId) && level.equals(levelPath);
    }

    /** Merges two results. A flight on an older version of the level is useless as a ghost, and is replaced. */
    BestResult improvedBy(BestResult next) {
        boolean newGhost = next.beats(this)
                || flight == null
                || (next.flight != null && !flight.fingerprint().equals(next.flight.fingerprint()))
                || (next.cleared() && next.score > Objects.requireNonNullElse(flight.score(), 0));
        return new BestResult(
                pack,
                level,
                next.beats(this) ? next.score : score,
                next.medal.compareTo(medal) > 0 ? next.medal : medal,
                newGhost ? next.flight : flight,
                extras);
    }

    BestResult withoutFlight() {
        return new BestResult(pack, level, score, medal, null, extras);
    }
}
