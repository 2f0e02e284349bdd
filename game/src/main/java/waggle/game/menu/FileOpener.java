package waggle.game.menu;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import waggle.game.menu.screen.MenuHost;
import waggle.game.menu.screen.QuestionScreen;
import waggle.game.player.library.LevelLibrary;
import waggle.game.player.library.LoadException;
import waggle.game.player.library.PlayableLevel;
import waggle.game.player.library.PlayablePack;
import waggle.game.ui.GameJobs;
import waggle.game.ui.Glyph;
import waggle.levels.flight.ChallengeLink;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Plurals;
import waggle.levels.format.RecordReader;
import waggle.levels.io.FileErrors;
import waggle.levels.model.Replay;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.store.PackStore;

/** Opens chosen or dropped files: packs to install, flights to watch and levels to play. */
public final class FileOpener {
    private final MenuHost menuHost;
    private final Consumer<String> notifier;
    private final LevelLibrary library;
    private final ScreenNavigator navigator;
    private final ChallengeOpener challenges;
    private int requests;

    FileOpener(MenuHost menuHost, Consumer<String> notifier, LevelLibrary library, ScreenNavigator navigator) {
        this.menuHost = menuHost;
        this.notifier = notifier;
        this.library = library;
        this.navigator = navigator;
        challenges = new ChallengeOpener(menuHost, notifier, navigator, this::newRequest);
    }

    /** Opens files that came together. The packs are installed first, since a flight among the rest may need one. */
    public void openAll(List<Path> files) {
        List<Path> packs = files.stream().filter(Pack::isPack).toList();
        Runnable openRest =
                () -> files.stream().filter(file -> !packs.contains(file)).forEach(this::open);
        if (packs.isEmpty()) {
            openRest.run();
        } else {
            install(packs, openRest);
        }
    }

    /** Installs a pack, offers a replay or plays a level, depending on the file. */
    public void open(Path file) {
        if (Pack.isPack(file)) {
            install(file);
            return;
        }
        try {
            ParseResult<Replay> flight = RecordReader.read(file, Replay.class);
            if (flight.value().isPresent()) {
                challenges.offer(flight.orThrow(), ChallengeLink.NONE);
            } else {
                navigator.openLevel(PlayableLevel.ofFile(file)).restart();
            }
        } catch (LoadException e) {
            notifier.accept(e.getMessage());
        }
    }

    ChallengeOpener challenges() {
        return challenges;
    }

    /** Starts a request. The returned test is true until the player leaves the screen or opens another file. */
    private BooleanSupplier newRequest() {
        int request = ++requests;
        int screen = menuHost.screenChanges();
        return () -> request == requests && screen == menuHost.screenChanges();
    }

    /**
     * Shows a built pack that was opened as a file. Unless it is installed already, first asks whether to install it.
     */
    public void offer(PlayablePack playablePack) {
        if (!(playablePack.pack() instanceof BuiltPack built)
                || library.installed().packs().stream().anyMatch(playablePack::isSameAs)) {
            navigator.showGuest(playablePack);
            return;
        }
        PackInfo info = playablePack.info();
        String summary =
                Plurals.count(playablePack.size(), "level") + (info.author().isBlank() ? "" : " by " + info.author());
        Optional<PackInfo> replaced = library.installed().packs().stream()
                .map(PackStore.Installed::info)
                .filter(installed -> CatalogEntry.keyOf(installed.id()).equals(CatalogEntry.keyOf(info.id())))
                .findFirst();
        String effect = replaced.map(old -> "Installing it replaces your " + old.title() + " " + old.version())
                .orElse("Install it, and it will be beside the worlds from now on");
        navigator.show(new QuestionScreen(
                menuHost,
                info.title() + " " + info.version(),
                summary + ". " + effect + ".\n" + info.description(),
                new QuestionScreen.AnswerButton(
                        "install", Glyph.SAVE, "Install", replaced.isPresent(), () -> install(built.location())),
                new QuestionScreen.AnswerButton(
                        "play-without-installing", Glyph.PLAY, "Just play", () -> navigator.showGuest(playablePack))));
    }

    /** Verifies and installs a pack in the background, and then shows its levels. */
    void install(Path file) {
        install(List.of(file), () -> {});
    }

    private void install(List<Path> files, Runnable next) {
        navigator.showPacks();
        BooleanSupplier wanted = newRequest();
        Instant asked = Instant.now();
        GameJobs.GENERAL.submit(
                () -> files.stream()
                        .map(file -> installAndGetFollowUp(file, asked))
                        .toList(),
                followUps -> {
                    boolean waiting = wanted.getAsBoolean();
                    followUps.forEach(followUp -> followUp.accept(waiting));
                    if (waiting) {
                        next.run();
                    }
                },
                GameJobs.tellPlayer("The install did not finish."));
    }

    /**
     * Runs in the background. Returns the step to run next on the JavaFX thread, which is told whether the player is
     * still waiting.
     */
    private Consumer<Boolean> installAndGetFollowUp(Path file, Instant asked) {
        try {
            PackStore.Installed pack = library.install(file, asked);
            return waiting -> {
                navigator.cancelDownloads(pack.info().id(), asked);
                notifier.accept(
                        "Installed " + pack.info().title() + " " + pack.info().version() + ".");
                if (waiting) {
                    navigator.openPack(pack);
                }
            };
        } catch (IOException e) {
            String cause = e instanceof PackException ? e.getMessage() : FileErrors.cause(e);
            return waiting -> notifier.accept("Not installed. " + cause);
        }
    }
}
