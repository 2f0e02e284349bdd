package waggle.game.menu.level;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import waggle.game.art.board.MenuImages;
import waggle.game.art.sprite.HudIcon;
import waggle.game.input.GameAction;
import waggle.game.menu.screen.GameFileChoosers;
import waggle.game.menu.screen.MenuHost;
import waggle.game.menu.screen.MenuScreen;
import waggle.game.player.SettingsController;
import waggle.game.ui.ArtView;
import waggle.game.ui.GameButton;
import waggle.game.ui.Glyph;
import waggle.game.ui.Labels;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.flight.ChallengeLink;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.io.FileErrors;
import waggle.levels.io.Ownership;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;
import waggle.levels.play.FlightMessages;
import waggle.levels.play.RaceVerdict;

/** The screen that shows whether a flight won or lost. */
final class ResultScreen extends MenuScreen {
    private static final String NEXT_ID = "next";
    private static final String CHALLENGE_ID = "challenge";
    private static final double CHALLENGE_BUTTON = 264;
    private static final double WIDE_BUTTON = 240;
    private static final double NARROW_BUTTON = 170;

    /** Incremented for each result, so that no headline appears twice in a row. */
    private static final AtomicInteger HEADLINE_VARIANT =
            new AtomicInteger(ThreadLocalRandom.current().nextInt(100));

    private final SettingsController settings;
    private final Consumer<String> notifier;
    private final LevelController controller;
    private final FlightSummary summary;
    private final Level level;
    private final @Nullable RaceVerdict verdict;
    private final String headline;

    ResultScreen(
            MenuHost host,
            SettingsController settings,
            Consumer<String> notifier,
            LevelController controller,
            FlightSummary summary) {
        super(host);
        this.settings = settings;
        this.notifier = notifier;
        this.controller = controller;
        this.summary = summary;
        level = controller.playableLevel().level();
        FlightResult rival = summary.rival();
        verdict = rival == null ? null : RaceVerdict.of(summary.result(), rival);
        if (verdict != null) {
            headline = verdict.headline();
        } else if (summary.watched()) {
            headline = "End of the replay";
        } else {
            headline = FlightMessages.headline(summary.result(), summary.medal(), HEADLINE_VARIANT.getAndIncrement());
        }
    }

    @Override
    protected void build(ScaledLayer layer) {
        VBox heading = UiTheme.column(2, Labels.of(headline, "title"));
        HBox scores = UiTheme.row(22, resultIcon(), score());
        FlightResult rival = summary.rival();
        if (verdict != null && rival != null) {
            heading.getChildren().add(Labels.of(verdict.detail(), "heading"));
            heading.setId("verdict");
            scores.getChildren().add(rivalScore(rival));
        }
        VBox card = UiTheme.card(
                18,
                heading,
                scores,
                Labels.of(FlightMessages.verdict(level, summary.result(), summary.medal())),
                targets(),
                mainButtons(),
                secondaryButtons());
        card.setId(summary.result().cleared() ? "won" : "lost");
        addCentredCard(layer, card);
    }

    private Node resultIcon() {
        Node resultIcon = summary.result().outcome() == FlightOutcome.STUNG
                ? ArtView.icon(host.display(), 128, size -> MenuImages.of(Kind.WASP, size))
                : icon(HudIcon.of(summary.medal()), 128);
        if (summary.result().cleared() && !settings.current().reducedMotion()) {
            CelebrationEffects.pop(resultIcon, Duration.ZERO).play();
        }
        return resultIcon;
    }

    private Node score() {
        String caption = summary.newBest()
                ? "New best!"
                : controller
                        .bestScore()
                        .map(best -> "Your best: " + best.score())
                        .orElse("points");
        VBox lines = UiTheme.column(
                0,
                UiTheme.outlined(Integer.toString(summary.result().score()), 64, UiTheme.YELLOW),
                Labels.of(caption, summary.newBest() ? "heading" : "muted"));
        String bonus = FlightMessages.hiveBonus(level, summary.result());
        if (!bonus.isEmpty()) {
            lines.getChildren().add(Labels.of(bonus, "caption"));
        }
        return lines;
    }

    private static Node rivalScore(FlightResult rival) {
        VBox lines = UiTheme.column(
                0,
                UiTheme.outlined(Integer.toString(rival.score()), 48, UiTheme.CREAM),
                Labels.of("Your rival", "muted"));
        lines.setPadding(new Insets(10, 26, 10, 26));
        lines.setMaxHeight(Region.USE_PREF_SIZE);
        HBox.setMargin(lines, new Insets(0, 0, 0, 18));
        return UiTheme.styled(lines, "well");
    }

    private Node targets() {
        HBox row = UiTheme.row(12, target(Medal.BRONZE, level.goal().score()));
        if (level.medals().silver() > 0) {
            row.getChildren().add(target(Medal.SILVER, level.medals().silver()));
        }
        if (level.medals().gold() > 0) {
            row.getChildren().add(target(Medal.GOLD, level.medals().gold()));
        }
        return row;
    }

    private Node target(Medal medal, double points) {
        HBox chip = UiTheme.row(
                6,
                icon(HudIcon.of(medal), 32),
                Labels.of(FlightMessages.medal(medal) + " " + (long) Math.ceil(points), "small"));
        if (summary.medal().compareTo(medal) >= 0) {
            chip.getChildren().add(Glyph.TICK.draw(18, UiTheme.GREEN.darker()));
        }
        chip.setPadding(new Insets(5, 14, 5, 10));
        return UiTheme.styled(chip, "well");
    }

    private Node mainButtons() {
        HBox row = UiTheme.row(
                16,
                summary.watched()
                        ? new GameButton(
                                "race", Glyph.RETRY, "Race it", WIDE_BUTTON, () -> controller.race(summary.replay()))
                        : againButton());
        if (!summary.watched()) {
            String label = verdict == null ? "Challenge a friend" : "Send one back";
            row.getChildren().add(new GameButton(CHALLENGE_ID, Glyph.SEND, label, CHALLENGE_BUTTON, this::challenge));
        }
        controller
                .navigation()
                .next()
                .get()
                .ifPresent(next -> row.getChildren()
                        .add(new GameButton(NEXT_ID, Glyph.PLAY, next.label(), WIDE_BUTTON, next.action())));
        return row;
    }

    private Node againButton() {
        var again = new GameButton("again", "Again", WIDE_BUTTON, controller::restart);
        return again.showing(UiTheme.row(
                10,
                Glyph.RETRY.draw(22),
                Labels.of(again.getText()),
                host.prompts().cap(GameAction.RESTART)));
    }

    private Node secondaryButtons() {
        ExitAction exit = controller.navigation().exit();
        HBox row = UiTheme.row(14, new GameButton("exit", Glyph.GRID, exit.label(), NARROW_BUTTON, exit.action()));
        row.getChildren()
                .add(new GameButton(
                        "watch", Glyph.EYE, "Watch", NARROW_BUTTON, () -> controller.watch(summary.replay())));
        Runnable remix = controller.navigation().remix();
        if (remix != null) {
            row.getChildren().add(new GameButton("remix", Glyph.PENCIL, "Remix", NARROW_BUTTON, remix));
        }
        if (summary.watched()) {
            return row;
        }
        row.getChildren().add(new GameButton("save-flight", Glyph.SAVE, "Save flight", NARROW_BUTTON, this::save));
        controller
                .proof()
                .filter(proof -> !summary.result().cleared())
                .ifPresent(proof -> row.getChildren()
                        .add(new GameButton(
                                "show-proof", Glyph.QUESTION, "Show me how", 196, () -> controller.watch(proof))));
        return row;
    }

    private void challenge() {
        ChallengeLink link = controller.challengeWith(summary.replay());
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, link.text()));
        notifier.accept(
                link.page().isEmpty()
                        ? "Copied the flight's code. Send it to a friend, who pastes it into Waggle to race you."
                        : "Copied the link. Send it to a friend, who opens it to race you.");
    }

    private void save() {
        GameFileChoosers.flightToSave(
                        host.window(), level.name(), summary.result().score())
                .ifPresent(file -> {
                    try {
                        controller.playableLevel().saveReplay(summary.replay(), file, Ownership.NAMED_BY_USER);
                        notifier.accept("Saved " + file.getFileName()
                                + ". A friend can open it from the main menu, to watch or race.");
                    } catch (IOException e) {
                        notifier.accept(file + " cannot be saved: " + FileErrors.cause(e) + ".");
                    }
                });
    }

    @Override
    protected @Nullable String initialSelectionId() {
        if (verdict != null) {
            return verdict.winner() == RaceVerdict.Winner.PLAYER ? CHALLENGE_ID : null;
        }
        return summary.result().cleared() && !summary.watched() ? NEXT_ID : null;
    }

    @Override
    protected boolean perform(GameAction action) {
        if (action == GameAction.RESTART) {
            controller.restart();
            return true;
        }
        return super.perform(action);
    }

    @Override
    protected void back() {
        controller.navigation().exit().action().run();
    }
}
