package waggle.game.library;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import waggle.game.saved.Best;
import waggle.game.saved.Progress;
import waggle.levels.classic.ClassicBoard;
import waggle.levels.flight.Course;
import waggle.levels.flight.Fingerprint;
import waggle.levels.flight.Playback;
import waggle.levels.json.LevelReader;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.Extras;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

/**
 * A level, ready to play.
 *
 * @param file what its assets are relative to
 * @param slot where the player's best on it is kept, if anywhere
 * @param seed that of a classic board
 */
public record Playable(
        Level level,
        @Nullable Path file,
        @Nullable Slot slot,
        @Nullable Long seed) {
    /** A replay of a classic board names its seed under this key, since no file holds that board. */
    private static final String SEED_KEY = "x-seed";

    /** A level's place in the saved progress. Those outside any pack have a first part that no pack's id can be. */
    public record Slot(String pack, String level) {}

    public static Playable ofFile(Path file) throws Refusal {
        Level level = Refusal.unless(LevelReader.read(file));
        return new Playable(level, file, new Slot(":file", Fingerprint.of(level)), null);
    }

    /** All classic boards share one best score. */
    public static Playable classic(long seed) {
        return new Playable(ClassicBoard.generate(seed), null, new Slot(":classic", "any"), seed);
    }

    /** A classic board with a seed that is short enough to tell a friend. */
    public static Playable randomClassic() {
        return classic(ThreadLocalRandom.current().nextLong(1, 100_000));
    }

    /** The classic board whose seed is the date, as in 20300131. */
    public static Playable daily(LocalDate day) {
        long seed = day.getYear() * 10_000L + day.getMonthValue() * 100L + day.getDayOfMonth();
        Level level = ClassicBoard.generate(seed).with("name", "Daily board " + day);
        return new Playable(level, null, new Slot(":daily", day.toString()), seed);
    }

    /** The classic board that a replay names, if it names one. */
    static Optional<Playable> namedBy(Replay replay) {
        try {
            return Optional.ofNullable(replay.extras().json().get(SEED_KEY)).map(seed -> classic(Long.parseLong(seed)));
        } catch (NumberFormatException notOurs) {
            return Optional.empty();
        }
    }

    /** Writes a flight on this level to a file, by which another game can find the level again. */
    public void save(Replay flight, Path to) throws IOException {
        Extras extras = seed == null ? flight.extras() : new Extras(Map.of(SEED_KEY, seed.toString()));
        RecordWriter.save(
                new Replay(flight.launch(), flight.steer(), flight.fingerprint(), flight.score(), extras), to);
    }

    public Optional<Best> best(Progress progress) {
        return slot == null ? Optional.empty() : progress.best(slot.pack, slot.level);
    }

    /** What to tell somebody who flies this replay here, if it is not the flight that was recorded. */
    public Optional<String> doubtAbout(Replay replay) {
        return Fingerprint.mismatch(replay, level, Playback.fly(Course.of(level), replay));
    }
}
