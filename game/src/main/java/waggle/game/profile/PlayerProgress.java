package waggle.game.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import waggle.levels.model.FieldType;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;
import waggle.levels.model.Replay;

/** The player's best on every level flown, the most recent first. */
public record PlayerProgress(
        @Key(as = FieldType.RECORDS, help = "The best on each level.")
        List<BestResult> levels,

        JsonExtras extras) implements JsonRecord {
    /** Past this many changes of steering in all, the oldest ghosts go, which keeps the file within the reader's limits. */
    private static final int STEERING_KEPT = 100_000;

    public PlayerProgress {
        levels = List.copyOf(levels);
    }

    public Optional<BestResult> best(String pack, String level) {
        return levels.stream().filter(best -> best.isOf(pack, level)).findFirst();
    }

    /** Takes in a flight. Nothing gets worse by it, so two games can add theirs in either order. */
    public PlayerProgress with(BestResult flown) {
        List<BestResult> all = new ArrayList<>();
        all.add(best(flown.pack(), flown.level())
                .map(old -> old.improvedBy(flown))
                .orElse(flown));
        int steering = 0;
        for (BestResult best : levels) {
            if (!best.isOf(flown.pack(), flown.level())) {
                Replay flight = best.flight();
                steering += flight == null ? 0 : flight.steer().size();
                all.add(steering > STEERING_KEPT ? best.withoutFlight() : best);
            }
        }
        return new PlayerProgress(all, extras);
    }
}
