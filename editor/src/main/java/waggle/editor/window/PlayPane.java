package waggle.editor.window;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.analysis.Verdicts;
import waggle.editor.bench.Workbench;
import waggle.editor.widget.Widgets;
import waggle.game.PlayTest;
import waggle.levels.flight.Course;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.Playback;
import waggle.levels.json.Contradictions;
import waggle.levels.json.Places;
import waggle.levels.json.Problem;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

/** Covers the window with the real game while a level is play-tested. */
final class PlayPane {
    private final Workbench bench;
    private final Runnable onEnd;
    private final Label result = Widgets.label("", Styles.TEXT_MUTED);
    private final BorderPane node = Widgets.styled(new BorderPane(), "desk");
    private @Nullable PlayTest test;

    PlayPane(Workbench bench, Runnable onEnd) {
        this.bench = bench;
        this.onEnd = onEnd;
        Button back = Widgets.button("Back to the editor (Esc)", this::stop, Styles.ACCENT);
        back.setGraphic(Widgets.icon(MaterialDesignS.STOP));
        back.setFocusTraversable(false);
        result.setId("play-result");
        node.setTop(Widgets.styled(
                new HBox(Widgets.label("Play-test", Styles.TEXT_BOLD), result, Widgets.spacer(), back),
                "strip",
                "top",
                "spaced",
                "titled"));
        // Ahead of the game, so that one press always comes back, whatever the game is showing.
        node.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.ESCAPE) {
                press.consume();
                stop();
            }
        });
        node.setId("play-test");
        node.setVisible(false);
    }

    Node node() {
        return node;
    }

    boolean isShowing() {
        return test != null;
    }

    /** Whether the game has finished loading. */
    boolean takesInput() {
        return test != null && test.isPlaying();
    }

    void start() {
        Level level = bench.document.committed();
        Optional<Problem> fault =
                Contradictions.of(level, "", Places.NONE).stream().findFirst();
        if (fault.isPresent()) {
            bench.prompts.error("The level cannot be played", fault.get().message() + ".");
            return;
        }
        result.setText("Your last flight will stay on the board.");
        test = PlayTest.start(level, bench.session.file().orElse(null), replay -> flown(level, replay), this::stop);
        node.setVisible(true);
        node.setCenter(test.view());
        node.requestFocus();
    }

    void stop() {
        PlayTest ending = test;
        if (ending != null) {
            test = null;
            ending.stop();
            node.setCenter(null);
            node.setVisible(false);
            onEnd.run();
        }
    }

    private void flown(Level level, Replay replay) {
        bench.flight.show(replay, FlightPreview.Source.PLAYED);
        FlightResult flight = Playback.fly(Course.of(level), replay);
        result.setText("That flight " + Verdicts.of(level, flight) + "."
                + (flight.cleared() ? " Back in the editor, you can keep it as the proof." : ""));
    }
}
