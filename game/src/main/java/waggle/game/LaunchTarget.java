package waggle.game;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.game.library.LevelLibrary;
import waggle.game.library.LoadException;
import waggle.game.library.PlayableLevel;
import waggle.game.library.PlayablePack;
import waggle.game.screen.ScreenNavigator;
import waggle.levels.format.RecordReader;
import waggle.levels.model.Replay;
import waggle.levels.pack.Pack;
import waggle.tooling.cli.PlayRequest;

/**
 * What the arguments of {@code play} ask for, read and checked before any window opens.
 *
 * @param level a level to go straight into
 * @param pack a pack to show
 */
record LaunchTarget(
        LevelLibrary library,
        @Nullable PlayableLevel level,
        @Nullable PlayablePack pack,
        @Nullable Replay replay) {
    static LaunchTarget of(PlayRequest request, LevelLibrary library) throws LoadException {
        Path target = request.target();
        Replay replay = request.replay() == null
                ? null
                : LoadException.valueOrThrow(RecordReader.read(request.replay(), Replay.class));
        if (target != null && !Pack.isPack(target)) {
            return new LaunchTarget(library, PlayableLevel.ofFile(target), null, replay);
        } else if (request.seed() != null) {
            return new LaunchTarget(library, PlayableLevel.classic(request.seed()), null, replay);
        }
        PlayablePack world = target == null ? null : PlayablePack.open(target);
        PlayableLevel playable = replay == null
                ? null
                : (world == null ? library.findLevel(replay) : world.findLevel(replay)).orElse(null);
        if (playable == null && request.classic()) {
            playable = PlayableLevel.randomClassic();
        } else if (playable == null && (replay != null || request.screenshot() != null)) {
            playable = (world == null ? library.campaign().get(0) : world).load(0);
        }
        return new LaunchTarget(library, playable, world, replay);
    }

    /** What is amiss with the replay, if it is not the flight that was recorded. */
    Optional<String> replayWarning() {
        return level == null || replay == null ? Optional.empty() : level.replayWarning(replay);
    }

    void show(ScreenNavigator navigator) {
        if (level != null && replay != null) {
            navigator.openLevel(level).watch(replay);
        } else if (level != null) {
            navigator.openLevel(level).restart();
        } else if (pack != null) {
            navigator.fileOpener().offer(pack);
        } else {
            navigator.showMainMenu();
        }
    }
}
