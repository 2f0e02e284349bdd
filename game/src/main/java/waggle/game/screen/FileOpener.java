package waggle.game.screen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import waggle.game.levelscene.GameServices;
import waggle.game.library.LoadException;
import waggle.game.library.PlayableLevel;
import waggle.game.library.PlayablePack;
import waggle.game.ui.BackgroundExecutor;
import waggle.game.ui.Glyph;
import waggle.levels.format.ParseResult;
import waggle.levels.format.RecordReader;
import waggle.levels.io.FileErrors;
import waggle.levels.model.Replay;
import waggle.levels.pack.BuiltPack;
import waggle.levels.pack.Pack;
import waggle.levels.pack.PackException;
import waggle.levels.pack.PackInfo;
import waggle.levels.pack.PackStore;
import waggle.tooling.cli.Terminal;

/** Takes in files from outside the game, chosen or dropped: packs to install, flights to watch, levels to play. */
public final class FileOpener {
    private final GameServices services;
    private final ScreenNavigator navigator;

    FileOpener(GameServices services, ScreenNavigator navigator) {
        this.services = services;
        this.navigator = navigator;
    }

    /** Does with a file whatever suits its kind. */
    public void open(Path file) {
        if (Pack.isPack(file)) {
            install(file);
            return;
        }
        try {
            ParseResult<Replay> flight = RecordReader.read(file, Replay.class);
            if (flight.value().isPresent()) {
                offer(flight.orThrow());
            } else {
                navigator.openLevel(PlayableLevel.ofFile(file)).restart();
            }
        } catch (LoadException e) {
            services.notice(e.getMessage());
        }
    }

    void chooseFlight() {
        try {
            Optional<Path> file = GameFileChoosers.flightToOpen(services);
            if (file.isPresent()) {
                offer(LoadException.valueOrThrow(RecordReader.read(file.get(), Replay.class)));
            }
        } catch (LoadException e) {
            services.notice(e.getMessage());
        }
    }

    private void offer(Replay flight) {
        BackgroundExecutor.submit(
                () -> navigator.library().findLevel(flight),
                found -> found.ifPresentOrElse(
                        playable -> offer(flight, playable),
                        () -> services.notice("None of your levels is the one that this flight was recorded on."
                                + " Install its pack first.")));
    }

    private void offer(Replay flight, PlayableLevel playable) {
        playable.replayWarning(flight).ifPresent(doubt -> services.notice("Note: " + doubt + "."));
        navigator.show(new QuestionScreen(
                services,
                playable.level().name(),
                flight.score() == null
                        ? "A recorded flight."
                        : "A flight of " + flight.score() + " points. Can you beat it?",
                new QuestionScreen.AnswerButton(
                        Glyph.EYE, "Watch", () -> navigator.openLevel(playable).watch(flight)),
                new QuestionScreen.AnswerButton(
                        Glyph.FLAG,
                        "Race it",
                        () -> navigator.openLevel(playable).race(flight)),
                new QuestionScreen.AnswerButton(Glyph.LEFT, "Back", navigator::showMainMenu)));
    }

    /** Shows a built pack that was opened as a file, first asking whether to install it unless that is done already. */
    public void offer(PlayablePack world) {
        if (!(world.pack() instanceof BuiltPack built)
                || navigator.library().installed().packs().stream()
                        .anyMatch(pack -> pack.fingerprint().equals(built.fingerprint()))) {
            navigator.showLevels(world);
            return;
        }
        PackInfo info = world.info();
        String facts = Terminal.count(world.size(), "level") + (info.author().isBlank() ? "" : " by " + info.author());
        navigator.show(new QuestionScreen(
                services,
                info.title() + " " + info.version(),
                facts + ". Install it, and it will be under Packs from now on.\n" + info.description(),
                new QuestionScreen.AnswerButton(Glyph.SAVE, "Install", () -> install(built.location())),
                new QuestionScreen.AnswerButton(Glyph.PLAY, "Just play", () -> navigator.showLevels(world))));
    }

    /** Verifies and installs a pack in the background, and then shows its levels. */
    void install(Path file) {
        navigator.showPacks();
        BackgroundExecutor.submit(() -> installed(file), Runnable::run);
    }

    private Runnable installed(Path file) {
        try {
            PackStore.Installed pack = navigator.library().install(file);
            return () -> {
                services.notice(
                        "Installed " + pack.info().title() + " " + pack.info().version() + ".");
                if (navigator.currentLevel().isEmpty()) {
                    navigator.openPack(pack);
                }
            };
        } catch (IOException e) {
            String cause = e instanceof PackException ? e.getMessage() : FileErrors.cause(e);
            return () -> services.notice("Not installed. " + cause);
        }
    }
}
