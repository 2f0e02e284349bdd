package waggle.game.player.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.FieldType;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;

/**
 * The player's best result on one level, keyed by pack id and source path so that it survives pack updates. The medal
 * counts for every version of the level, and a score only for the version that it was flown on.
 */
public record BestResult(
        @Key(required = true, help = "The id of the level's pack.")
        String pack,

        @Key(required = true, help = "The level's source path in that pack.")
        String level,

        @Key(max = Integer.MAX_VALUE, help = "The best score on the version that was flown last.")
        int score,

        @Key(help = "The best medal; none if the level is not cleared yet.")
        Medal medal,

        @Key(help = "The best flight on the level as it last was, for the ghost.") @Nullable
        Replay flight,

        @Key(
                as = FieldType.RECORDS,
                help = "The best on each recent version of the level. Left out if the flight says as much.")
        List<BestScore> versions,

        JsonExtras extras)
        implements JsonRecord {
    /**
     * Earlier versions are remembered, so that a best score returns when an edit is undone or an older pack is played.
     */
    private static final int MAX_VERSIONS = 8;

    public BestResult {
        versions = List.copyOf(versions);
    }

    public static BestResult of(String pack, String level, Medal medal, int score, Replay flight) {
        return new BestResult(pack, level, score, medal, flight, List.of(), JsonExtras.NONE);
    }

    public boolean cleared() {
        return medal != Medal.NONE;
    }

    /** The best score on the version of the level that has this fingerprint. */
    public Optional<BestScore> scoreOn(String fingerprint) {
        return scores().stream()
                .filter(best ->
                        best.fingerprint().isEmpty() || best.fingerprint().equals(fingerprint))
                .findFirst();
    }

    /** The best score on the version that was flown last. */
    public BestScore latestScore() {
        return scores().get(0);
    }

    /** Whether this flight's result is the player's best so far. A first flight counts only if it clears the level. */
    public boolean isNewBest(@Nullable BestScore before) {
        return before == null ? cleared() : latestScore().beats(before);
    }

    boolean isOf(String packId, String levelPath) {
        return pack.equals(packId) && level.equals(levelPath);
    }

    /**
     * Merges a new flight's result. A stored flight on another version of the level is useless as a ghost, and is
     * replaced.
     */
    BestResult improvedBy(BestResult next) {
        BestScore flown = next.latestScore();
        BestScore old = scoreOn(flown.fingerprint()).orElse(null);
        boolean newBest = old == null || flown.beats(old);
        BestScore best = old == null || newBest
                ? flown
                : new BestScore(flown.fingerprint(), old.score(), old.cleared(), old.extras());
        List<BestScore> all = new ArrayList<>(List.of(best));
        scores().stream()
                .filter(other -> !other.equals(old))
                .limit(MAX_VERSIONS - 1)
                .forEach(all::add);
        boolean hasGhost =
                flight != null && next.flight != null && flight.fingerprint().equals(next.flight.fingerprint());
        boolean beatsGhost =
                flight != null && next.cleared() && next.score > Objects.requireNonNullElse(flight.score(), 0);
        // A failed flight that scored more than the best is not kept as the ghost, because it would be read back as the
        // best.
        boolean newGhost = newBest || ((!hasGhost || beatsGhost) && next.score <= best.score());
        Medal bestMedal = next.medal.compareTo(medal) > 0 ? next.medal : medal;
        return with(bestMedal, newGhost ? next.flight : hasGhost ? flight : null, all);
    }

    BestResult withoutFlight() {
        return with(medal, null, scores());
    }

    /** The best score on each known version, the latest first. The list is never empty. */
    private List<BestScore> scores() {
        List<BestScore> all = new ArrayList<>(versions);
        BestScore implied = impliedScore();
        // Older releases of Waggle update the flight but not the list of versions, so the list may lack the flight's
        // score.
        boolean listed = flight == null
                ? !all.isEmpty()
                : all.stream()
                        .anyMatch(best ->
                                best.fingerprint().equals(implied.fingerprint()) && best.score() >= implied.score());
        if (!listed) {
            all.removeIf(best -> best.fingerprint().equals(implied.fingerprint()));
            all.add(0, implied);
        }
        return all;
    }

    /**
     * The best score that the other fields imply. Outside a pack, the level's key decides which boards share a best
     * score.
     */
    private BestScore impliedScore() {
        return flight == null || pack.startsWith(":")
                ? new BestScore("", score, cleared(), JsonExtras.NONE)
                : new BestScore(
                        flight.fingerprint(),
                        Objects.requireNonNullElse(flight.score(), score),
                        cleared(),
                        JsonExtras.NONE);
    }

    private BestResult with(Medal newMedal, @Nullable Replay ghost, List<BestScore> scores) {
        int latest = scores.get(0).score();
        var plain = new BestResult(pack, level, latest, newMedal, ghost, List.of(), extras);
        return plain.scores().equals(scores)
                ? plain
                : new BestResult(pack, level, latest, newMedal, ghost, scores, extras);
    }
}
