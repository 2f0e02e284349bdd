package waggle.game.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.game.menu.ScreenNavigator;
import waggle.game.player.library.LevelLibrary;
import waggle.game.player.library.LoadException;
import waggle.game.player.library.PlayableLevel;
import waggle.game.player.library.PlayablePack;
import waggle.levels.flight.ChallengeLink;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.model.Replay;
import waggle.tooling.cli.PlayRequest;
import waggle.tooling.cli.ReplayArgument;
import waggle.tooling.pack.Pack;

/**
 * What the arguments of {@code play} ask for, read and checked before any window opens.
 *
 * @param level a level to go straight into
 * @param pack a pack to show
 * @param link the link or the code that the replay came in
 */
record LaunchTarget(
        LevelLibrary library,
        @Nullable PlayableLevel level,
        @Nullable PlayablePack pack,
        @Nullable Replay replay,
        ChallengeLink link) {
    static LaunchTarget of(PlayRequest request, LevelLibrary library) throws LoadException {
        Path target = request.target();
        ReplayArgument flight = request.replay();
        List<Problem> problems = new ArrayList<>();
        Replay replay = flight == null ? null : flight.read(problems);
        if (flight != null && replay == null) {
            throw new LoadException(problems);
        }
        ChallengeLink link = flight == null || flight.link() == null ? ChallengeLink.NONE : flight.link();
        if (target != null && !Pack.isPack(target)) {
            return new LaunchTarget(library, PlayableLevel.ofFile(target), null, replay, link);
        } else if (request.seed() != null) {
            return new LaunchTarget(library, PlayableLevel.classic(request.seed()), null, replay, link);
        }
        PlayablePack pack = target == null ? null : PlayablePack.open(target);
        PlayableLevel playableLevel = replay == null
                ? null
                : (pack == null ? library.findLevel(replay) : pack.findLevel(replay)).orElse(null);
        if (playableLevel == null && flight != null && flight.link() != null) {
            throw new LoadException(List.of(Problem.error(
                    ProblemCode.REPLAY_MISMATCH,
                    flight.name(),
                    (pack == null ? "none of your levels" : "no level of this pack")
                            + " is the one that the flight was recorded on; name that level or its pack")));
        } else if (playableLevel == null && request.classic()) {
            playableLevel = PlayableLevel.randomClassic();
        } else if (playableLevel == null && (replay != null || request.screenshot() != null)) {
            playableLevel = (pack == null ? library.campaign().get(0) : pack).load(0);
        }
        return new LaunchTarget(library, playableLevel, pack, replay, link);
    }

    /** A warning, if the replay does not reproduce the flight that was recorded. */
    Optional<String> replayWarning() {
        return level == null || replay == null ? Optional.empty() : level.replayWarning(replay);
    }

    void show(ScreenNavigator navigator) {
        if (level != null && replay != null) {
            navigator.openLevel(level).replyingTo(link).watch(replay);
        } else if (level != null) {
            navigator.openLevel(level).restart();
        } else if (pack != null) {
            navigator.fileOpener().offer(pack);
        } else {
            navigator.showMainMenu();
        }
    }
}
