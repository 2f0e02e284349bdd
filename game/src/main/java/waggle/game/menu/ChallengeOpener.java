package waggle.game.menu;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.input.Clipboard;
import waggle.game.menu.level.LevelController;
import waggle.game.menu.screen.GameFileChoosers;
import waggle.game.menu.screen.MenuHost;
import waggle.game.menu.screen.QuestionScreen;
import waggle.game.menu.screen.QuestionScreen.AnswerButton;
import waggle.game.player.library.LoadException;
import waggle.game.player.library.PlayableLevel;
import waggle.game.ui.GameJobs;
import waggle.game.ui.Glyph;
import waggle.levels.flight.ChallengeLink;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.FlightCodeException;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.Plurals;
import waggle.levels.format.RecordReader;
import waggle.levels.model.Replay;

/** Opens someone else's flight, from the clipboard or a file: finds its level, and offers to race or watch it. */
final class ChallengeOpener {
    private final MenuHost menuHost;
    private final Consumer<String> notifier;
    private final ScreenNavigator navigator;
    private final Supplier<BooleanSupplier> newRequest;

    /** The flight's level, and how the flight ends there. */
    private record FoundFlight(PlayableLevel level, FlightResult result) {}

    /** {@code newRequest} returns a test of whether the player is still waiting for the flight. */
    ChallengeOpener(
            MenuHost menuHost,
            Consumer<String> notifier,
            ScreenNavigator navigator,
            Supplier<BooleanSupplier> newRequest) {
        this.menuHost = menuHost;
        this.notifier = notifier;
        this.navigator = navigator;
        this.newRequest = newRequest;
    }

    /** Shows the ways to bring in a friend's flight. */
    void showChoices() {
        navigator.show(new QuestionScreen(
                menuHost,
                "Race a friend",
                "Copy the link or the flight code that a friend sent you, and paste it here or in any other menu."
                        + " To send one yourself, choose Challenge a friend after a flight.",
                new AnswerButton("paste-challenge", Glyph.CLIPBOARD, "Paste", this::paste),
                new AnswerButton("open-flight", Glyph.FOLDER, "Open a flight", this::chooseFile),
                new AnswerButton("back", Glyph.LEFT, "Back", navigator::showMainMenu)));
    }

    void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        ChallengeLink link = ChallengeLink.find(text).orElse(null);
        String code = link == null ? null : link.code();
        if (link == null) {
            notifier.accept("The clipboard holds no challenge link or flight code. Copy one first.");
        } else if (code == null) {
            notifier.accept("This link has no flight to race. Open it in a browser to play its level.");
        } else {
            try {
                offer(FlightCode.read(code), link);
            } catch (FlightCodeException refusal) {
                notifier.accept(refusal.getMessage());
            }
        }
    }

    private void chooseFile() {
        try {
            Optional<Path> file = GameFileChoosers.flightToOpen(menuHost.window());
            if (file.isPresent()) {
                offer(LoadException.valueOrThrow(RecordReader.read(file.get(), Replay.class)), ChallengeLink.NONE);
            }
        } catch (LoadException e) {
            notifier.accept(e.getMessage());
        }
    }

    void offer(Replay flight, ChallengeLink link) {
        BooleanSupplier wanted = newRequest.get();
        Supplier<Optional<PlayableLevel>> search = navigator.levelSearch(flight);
        GameJobs.GENERAL.submit(
                () -> search.get()
                        .map(level ->
                                new FoundFlight(level, ReplayPlayer.fly(LevelCompiler.compile(level.level()), flight))),
                found -> {
                    if (found.isEmpty()) {
                        notifier.accept("None of your levels is the one that this flight was recorded on."
                                + " Install or update its pack first"
                                + (link.page().isEmpty() ? "." : ", or open the link in a browser."));
                    } else if (wanted.getAsBoolean()) {
                        offer(flight, link, found.get());
                    }
                },
                GameJobs.tellPlayer("The flight cannot be opened."));
    }

    private void offer(Replay flight, ChallengeLink link, FoundFlight found) {
        LevelFingerprint.mismatch(flight, found.level.level(), found.result)
                .ifPresent(warning -> notifier.accept("Note: " + warning + "."));
        Supplier<LevelController> open = () -> navigator.openLevel(found.level).replyingTo(link);
        navigator.show(new QuestionScreen(
                menuHost,
                found.level.level().name(),
                "A flight of " + Plurals.count(found.result.score(), "point")
                        + (found.result.cleared() ? "" : " that does not clear the level") + ". Can you beat it?",
                new AnswerButton("race", Glyph.FLAG, "Race it", () -> open.get().race(flight)),
                new AnswerButton("watch", Glyph.EYE, "Watch", () -> open.get().watch(flight)),
                new AnswerButton("back", Glyph.LEFT, "Back", navigator::showMainMenu)));
    }
}
