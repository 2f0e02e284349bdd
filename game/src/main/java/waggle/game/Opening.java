package waggle.game;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.game.library.Library;
import waggle.game.library.Playable;
import waggle.game.library.Refusal;
import waggle.game.library.World;
import waggle.game.screens.Game;
import waggle.levels.json.RecordReader;
import waggle.levels.model.Replay;
import waggle.levels.pack.Pack;
import waggle.tooling.cli.PlayRequest;

/**
 * What the arguments of {@code play} ask for, read and checked before any window opens.
 *
 * @param playable a level to go straight into
 * @param world a pack to show
 */
record Opening(
        Library library,
        @Nullable Playable playable,
        @Nullable World world,
        @Nullable Replay replay) {
    static Opening of(PlayRequest request, Library library) throws Refusal {
        Path target = request.target();
        Replay replay =
                request.replay() == null ? null : Refusal.unless(RecordReader.read(request.replay(), Replay.class));
        if (target != null && !Pack.isPack(target)) {
            return new Opening(library, Playable.ofFile(target), null, replay);
        } else if (request.seed() != null) {
            return new Opening(library, Playable.classic(request.seed()), null, replay);
        }
        World world = target == null ? null : World.open(target);
        Playable playable =
                replay == null ? null : (world == null ? library.find(replay) : world.find(replay)).orElse(null);
        if (playable == null && request.classic()) {
            playable = Playable.randomClassic();
        } else if (playable == null && (replay != null || request.screenshot() != null)) {
            playable = (world == null ? library.campaign().get(0) : world).load(0);
        }
        return new Opening(library, playable, world, replay);
    }

    /** What is amiss with the replay, if it is not the flight that was recorded. */
    Optional<String> doubt() {
        return playable == null || replay == null ? Optional.empty() : playable.doubtAbout(replay);
    }

    void show(Game game) {
        if (playable != null && replay != null) {
            game.enter(playable).watch(replay);
        } else if (playable != null) {
            game.enter(playable).restartAsked();
        } else if (world != null) {
            game.visitors().offer(world);
        } else {
            game.welcome();
        }
    }
}
