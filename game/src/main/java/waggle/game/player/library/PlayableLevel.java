package waggle.game.player.library;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import waggle.game.player.profile.BestResult;
import waggle.game.player.profile.PlayerProgress;
import waggle.levels.classic.ClassicBoard;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

/**
 * A level that is ready to play.
 *
 * @param file the file that the level's asset paths are relative to
 * @param progressKey the key under which the player's best result is saved; null if it is not saved
 * @param seed the seed of a classic board; null for any other level
 */
public record PlayableLevel(
        Level level,
        @Nullable Path file,
        @Nullable ProgressKey progressKey,
        @Nullable Long seed) {
    /** A level's key in the saved progress. For a level outside any pack, {@code pack} is not a valid pack id. */
    public record ProgressKey(String pack, String level) {}

    public static PlayableLevel ofFile(Path file) throws LoadException {
        Level level = LoadException.valueOrThrow(LevelReader.read(file));
        return new PlayableLevel(level, file, new ProgressKey(":file", LevelFingerprint.of(level)), null);
    }

    /** All classic boards share one best score. */
    public static PlayableLevel classic(long seed) {
        return new PlayableLevel(ClassicBoard.generate(seed), null, new ProgressKey(":classic", "any"), seed);
    }

    /** A classic board with a seed that is short enough to tell a friend. */
    public static PlayableLevel randomClassic() {
        return classic(ThreadLocalRandom.current().nextLong(1, 100_000));
    }

    /** The classic board whose seed is the date, as in 20300131. */
    public static PlayableLevel daily(LocalDate day) {
        long seed = day.getYear() * 10_000L + day.getMonthValue() * 100L + day.getDayOfMonth();
        Level level = ClassicBoard.generate(seed).with("name", "Daily board " + day);
        return new PlayableLevel(level, null, new ProgressKey(":daily", day.toString()), seed);
    }

    /** The classic board that a replay names, if it names one. */
    static Optional<PlayableLevel> fromReplaySeed(Replay replay) {
        return Optional.ofNullable(replay.seed()).map(PlayableLevel::classic);
    }

    public void saveReplay(Replay flight, Path to, Ownership ownership) throws IOException {
        RecordWriter.save(withSeed(flight), to, ownership);
    }

    /** The code of a flight on this level. */
    public String codeOf(Replay flight) {
        return FlightCode.of(withSeed(flight), LevelFingerprint.of(level));
    }

    /** A classic board's seed goes with its flights, so that another copy of the game can find the board. */
    private Replay withSeed(Replay flight) {
        return seed == null ? flight : flight.withSeed(seed);
    }

    public Optional<BestResult> bestResult(PlayerProgress progress) {
        return progressKey == null ? Optional.empty() : progress.best(progressKey.pack, progressKey.level);
    }

    /** A warning, if the replay does not reproduce the recorded flight on this level. */
    public Optional<String> replayWarning(Replay replay) {
        return LevelFingerprint.mismatch(replay, level, ReplayPlayer.fly(LevelCompiler.compile(level), replay));
    }
}
