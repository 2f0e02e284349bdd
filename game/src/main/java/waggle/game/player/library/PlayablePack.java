package waggle.game.player.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import waggle.game.player.profile.BestResult;
import waggle.game.player.profile.PlayerProgress;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.format.LevelReader;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;
import waggle.levels.play.LevelUnlocking;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.format.PackLevel;
import waggle.tooling.pack.store.PackStore;

/** An open pack, as the Levels screen shows it. */
public record PlayablePack(Pack pack) {
    /** Opens a pack folder, or a built pack that has been verified entry by entry. */
    public static PlayablePack open(Path path) throws LoadException {
        try {
            return new PlayablePack(Pack.openVerified(path));
        } catch (PackException e) {
            throw new LoadException(e.problems());
        }
    }

    public PackInfo info() {
        return pack.info();
    }

    public PackSummary summary() {
        return PackSummary.of(pack);
    }

    /** Whether this is the installed pack, or a file with the same content. */
    public boolean isSameAs(PackStore.Installed installed) {
        return pack instanceof BuiltPack built && built.fingerprint().equals(installed.fingerprint());
    }

    public int size() {
        return pack.levels().size();
    }

    /** Whether this is a pack's source, which its designer is working on. */
    public boolean isSourceFolder() {
        return !(pack instanceof BuiltPack);
    }

    public PlayableLevel load(int index) throws LoadException {
        if (index >= size()) {
            throw new LoadException(List.of(Problem.error(
                    ProblemCode.PACK_HAS_NO_LEVELS, pack.location().toString(), "this pack has no levels")));
        }
        PackLevel entry = pack.levels().get(index);
        Level level = LoadException.valueOrThrow(LevelReader.read(entry.file()));
        return new PlayableLevel(level, entry.file(), new PlayableLevel.ProgressKey(info().id(), entry.source()), null);
    }

    /** The index of the level with this source path, or -1. */
    public int indexOf(String source) {
        return pack.levels().stream().map(PackLevel::source).toList().indexOf(source);
    }

    public Optional<BestResult> bestResult(int index, PlayerProgress progress) {
        return progress.best(info().id(), pack.levels().get(index).source());
    }

    public Medal medal(int index, PlayerProgress progress) {
        return bestResult(index, progress).map(BestResult::medal).orElse(Medal.NONE);
    }

    /** How many levels, from the first on, may be played. */
    public int unlockedCount(PlayerProgress progress) {
        List<Medal> medals = IntStream.range(0, size())
                .mapToObj(index -> medal(index, progress))
                .toList();
        return LevelUnlocking.unlockedCount(medals, isSourceFolder() || info().allLevelsOpen());
    }

    public OptionalInt firstUncleared(PlayerProgress progress) {
        return IntStream.range(0, size())
                .filter(index -> medal(index, progress) == Medal.NONE)
                .findFirst();
    }

    /** The level that a replay was recorded on. */
    public Optional<PlayableLevel> findLevel(Replay replay) {
        for (int index = 0; index < size() && !replay.fingerprint().isEmpty(); index++) {
            try {
                PlayableLevel playableLevel = load(index);
                if (LevelFingerprint.of(playableLevel.level()).equalsIgnoreCase(replay.fingerprint())) {
                    return Optional.of(playableLevel);
                }
            } catch (LoadException ignored) {
                // A level that cannot be read is skipped.
            }
        }
        return Optional.empty();
    }
}
