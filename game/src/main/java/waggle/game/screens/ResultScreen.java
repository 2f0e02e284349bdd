package waggle.game.screens;

import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import waggle.game.art.Icon;
import waggle.game.art.Pictures;
import waggle.game.saved.Action;
import waggle.game.session.Services;
import waggle.game.ui.ArtView;
import waggle.game.ui.Button;
import waggle.game.ui.Glyph;
import waggle.game.ui.Look;
import waggle.game.ui.Sheet;
import waggle.levels.flight.Outcome;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;
import waggle.levels.storage.FileErrors;

/** The win and lose screen. */
final class ResultScreen extends Screen {
    private static final double WIDE = 240;
    private static final double NARROW = 170;
    private static final Duration POP = Duration.millis(380);

    /** Moves on with each result, so that no headline comes twice running. */
    private static final AtomicInteger TURN =
            new AtomicInteger(ThreadLocalRandom.current().nextInt(100));

    private final Round round;
    private final Landing landing;
    private final Level level;
    private final String headline;

    ResultScreen(Services services, Round round, Landing landing) {
        super(services);
        this.round = round;
        this.landing = landing;
        level = round.playable().level();
        headline = landing.watched()
                ? "End of the replay"
                : Words.headline(landing.result(), landing.medal(), TURN.getAndIncrement());
    }

    @Override
    protected void build(Sheet sheet) {
        VBox card = Look.card(
                18,
                Look.heading(headline, 40),
                Look.row(22, emblem(), score()),
                Look.text(Words.verdict(level, landing.result(), landing.medal()), 20),
                targets(),
                mainButtons(),
                lesserButtons());
        card.setId(landing.result().cleared() ? "won" : "lost");
        centre(sheet, card);
    }

    private Node emblem() {
        Node emblem = landing.result().outcome() == Outcome.STUNG
                ? ArtView.icon(services.display(), 128, size -> Pictures.of(Kind.WASP, size))
                : icon(Icon.of(landing.medal()), 128);
        if (landing.result().cleared() && !services.settings().reducedMotion()) {
            var pop = new Timeline(
                    scaled(emblem, Duration.ZERO, 0.2),
                    scaled(emblem, POP.multiply(0.6), 1.25),
                    scaled(emblem, POP, 1));
            pop.play();
        }
        return emblem;
    }

    private static KeyFrame scaled(Node node, Duration at, double scale) {
        return new KeyFrame(
                at,
                new KeyValue(node.scaleXProperty(), scale, Interpolator.EASE_BOTH),
                new KeyValue(node.scaleYProperty(), scale, Interpolator.EASE_BOTH));
    }

    private Node score() {
        String standing = landing.record()
                ? "New best!"
                : round.playable()
                        .best(services.profile().progress())
                        .map(best -> "Your best: " + best.score())
                        .orElse("points");
        VBox lines = Look.column(
                0,
                Look.outlined(Integer.toString(landing.result().score()), 64, Look.HONEY),
                landing.record() ? Look.heading(standing, 22) : Look.text(standing, 20, Look.FADED_BARK));
        long bonus = (long) level.hive().bonus();
        if (bonus > 0 && landing.result().outcome() == Outcome.LANDED) {
            String words =
                    landing.result().onHive() ? "with %s for landing on the hive" : "A landing on the hive adds %s";
            lines.getChildren().add(Look.text(words.formatted(bonus), 16, Look.FADED_BARK));
        }
        return lines;
    }

    private Node targets() {
        HBox row = Look.row(12, target(Medal.BRONZE, level.goal().score()));
        if (level.medals().silver() > 0) {
            row.getChildren().add(target(Medal.SILVER, level.medals().silver()));
        }
        if (level.medals().gold() > 0) {
            row.getChildren().add(target(Medal.GOLD, level.medals().gold()));
        }
        return row;
    }

    private Node target(Medal medal, double points) {
        HBox chip = Look.row(
                6, icon(Icon.of(medal), 32), Look.text(Words.medal(medal) + " " + (long) Math.ceil(points), 18));
        if (landing.medal().compareTo(medal) >= 0) {
            chip.getChildren().add(Glyph.TICK.draw(18, Look.LEAF.darker()));
        }
        chip.setPadding(new Insets(5, 14, 5, 10));
        chip.setBackground(Look.patch(Look.WAX, 16));
        return chip;
    }

    private Node mainButtons() {
        String again = landing.watched() ? "Race it" : "Again";
        HBox label = Look.row(10, Glyph.RETRY.draw(22), Look.text(again, 21));
        HBox row = Look.row(
                16,
                new Button(
                        again,
                        label,
                        WIDE,
                        landing.watched() ? () -> round.race(landing.replay()) : round::restartAsked));
        if (!landing.watched()) {
            label.getChildren().add(Look.keyCap(services.bindings().name(Action.RESTART)));
        }
        round.ways().onward().get().ifPresent(way -> {
            var onward = new Button(Glyph.PLAY, way.label(), WIDE, way.action());
            onward.setId("Onward");
            row.getChildren().add(onward);
        });
        return row;
    }

    private Node lesserButtons() {
        Way out = round.ways().out();
        HBox row = Look.row(14, new Button(Glyph.GRID, out.label(), NARROW, out.action()));
        row.getChildren().add(new Button(Glyph.EYE, "Watch", NARROW, () -> round.watch(landing.replay())));
        if (landing.watched()) {
            return row;
        }
        row.getChildren().add(new Button(Glyph.SAVE, "Save flight", NARROW, this::save));
        round.proof()
                .filter(proof -> !landing.result().cleared())
                .ifPresent(proof -> row.getChildren()
                        .add(new Button(Glyph.QUESTION, "Show me how", 196, () -> round.watch(proof))));
        return row;
    }

    private void save() {
        Choosers.flightToSave(services, level.name(), landing.result().score()).ifPresent(file -> {
            try {
                round.playable().save(landing.replay(), file);
                services.notice("Saved " + file.getFileName()
                        + ". A friend can open it from the first screen, to watch or race.");
            } catch (IOException e) {
                services.notice(file + " cannot be saved: " + FileErrors.cause(e) + ".");
            }
        });
    }

    @Override
    protected @Nullable String firstSelected() {
        return landing.result().cleared() && !landing.watched() ? "Onward" : null;
    }

    @Override
    protected boolean shortcut(KeyCode key) {
        if (services.bindings().binds(Action.RESTART, key)) {
            round.restartAsked();
            return true;
        }
        return super.shortcut(key);
    }

    @Override
    protected void back() {
        round.ways().out().action().run();
    }
}
