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
import waggle.editor.analysis.FlightResultText;
import waggle.editor.document.Document;
import waggle.editor.file.DocumentFile;
import waggle.editor.file.Prompts;
import waggle.editor.widget.ControlFactory;
import waggle.game.app.PlayTest;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.ConsistencyChecks;
import waggle.levels.format.Problem;
import waggle.levels.format.SourceMap;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

/** Covers the window with the real game while a level is play-tested. */
final class PlayTestPane {
    private final Document document;
    private final DocumentFile documentFile;
    private final FlightPreview flightPreview;
    private final Prompts prompts;
    private final Runnable onEnd;
    private final Label result = ControlFactory.label("", Styles.TEXT_MUTED);
    private final BorderPane node = ControlFactory.styled(new BorderPane(), "canvas-background");
    private @Nullable PlayTest test;

    PlayTestPane(
            Document document,
            DocumentFile documentFile,
            FlightPreview flightPreview,
            Prompts prompts,
            Runnable onEnd) {
        this.document = document;
        this.documentFile = documentFile;
        this.flightPreview = flightPreview;
        this.prompts = prompts;
        this.onEnd = onEnd;
        Button back = ControlFactory.button("playTest.stop", "Back to the editor (Esc)", this::stop, Styles.ACCENT);
        back.setGraphic(ControlFactory.icon(MaterialDesignS.STOP));
        back.setFocusTraversable(false);
        result.setId("play-result");
        node.setTop(ControlFactory.styled(
                new HBox(ControlFactory.label("Play-test", Styles.TEXT_BOLD), result, ControlFactory.spacer(), back),
                "strip",
                "top",
                "spaced",
                "titled"));
        // This is a filter, so that Esc returns to the editor whatever the game is showing.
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
        Level level = document.committed();
        Optional<Problem> error =
                ConsistencyChecks.of(level, "", SourceMap.NONE).stream().findFirst();
        if (error.isPresent()) {
            prompts.error("The level cannot be played", error.get().message() + ".");
            return;
        }
        result.setText("Your last flight will stay on the board.");
        test = PlayTest.start(
                level, documentFile.file().orElse(null), replay -> onFlightEnded(level, replay), this::stop);
        node.setVisible(true);
        node.setCenter(test.view());
        node.requestFocus();
    }

    void stop() {
        PlayTest ending = test;
        if (ending != null) {
            test = null;
            try {
                ending.stop();
            } finally {
                // A game that fails to close must not keep hiding the level.
                node.setCenter(null);
                node.setVisible(false);
                onEnd.run();
            }
        }
    }

    private void onFlightEnded(Level level, Replay replay) {
        flightPreview.show(replay, FlightPreview.FlightSource.PLAYED);
        FlightResult flightResult = ReplayPlayer.fly(LevelCompiler.compile(level), replay);
        result.setText("That flight " + FlightResultText.of(level, flightResult) + "."
                + (flightResult.cleared() ? " Back in the editor, you can keep it as the proof." : ""));
    }
}
