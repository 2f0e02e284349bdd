package waggle.game.player.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import waggle.levels.model.FieldType;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;
import waggle.levels.model.Replay;

/** The player's best result on every level that has been flown, the most recent first. */
public record PlayerProgress(
        @Key(as = FieldType.RECORDS, help = "The best on each level.")
        List<BestResult> levels,

        JsonExtras extras) implements JsonRecord {
    /** Beyond this total, the oldest ghosts are dropped, which keeps the file within the reader's limits. */
    private static final int MAX_STEERING_CHANGES = 100_000;

    public PlayerProgress {
        levels = List.copyOf(levels);
    }

    public Optional<BestResult> best(String pack, String level) {
        return levels.stream().filter(best -> best.isOf(pack, level)).findFirst();
    }

    /**
     * Merges a result. Neither a medal nor the best score on a version ever gets worse, so two running games can add
     * their results in either order.
     */
    public PlayerProgress with(BestResult result) {
        List<BestResult> all = new ArrayList<>();
        all.add(best(result.pack(), result.level())
                .map(old -> old.improvedBy(result))
                .orElse(result));
        int steering = 0;
        for (BestResult best : levels) {
            if (!best.isOf(result.pack(), result.level())) {
                Replay flight = best.flight();
                steering += flight == null ? 0 : flight.steer().size();
                all.add(steering > MAX_STEERING_CHANGES ? best.withoutFlight() : best);
            }
        }
        return new PlayerProgress(all, extras);
    }
}
