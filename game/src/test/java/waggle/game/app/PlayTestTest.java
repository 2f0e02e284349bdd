package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import waggle.game.TestLevels;
import waggle.levels.io.WaggleHome;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

class PlayTestTest extends HeadlessWindowFixture {
    private final List<Replay> flights = new CopyOnWriteArrayList<>();
    private final List<KeyCode> editorKeys = new CopyOnWriteArrayList<>();
    private final StackPane editor = new StackPane();
    private final AtomicReference<PlayTest> test = new AtomicReference<>();

    @BeforeEach
    void openEditor() {
        interact(() -> {
            editor.addEventHandler(KeyEvent.KEY_PRESSED, event -> editorKeys.add(event.getCode()));
            stage.setScene(new Scene(editor, 900, 600));
            stage.show();
            stage.requestFocus();
        });
    }

    private void start(Level level) {
        interact(() -> {
            test.set(PlayTest.start(level, null, flights::add, this::leave));
            editor.getChildren().setAll(test.get().view());
        });
        await("the level", () -> test.get().isPlaying());
    }

    private void leave() {
        test.get().stop();
        editor.getChildren().clear();
        editor.requestFocus();
    }

    @Test
    void itHandsBackEachFlightKeepsItsKeysAndLeavesOnEscape() {
        start(TestLevels.parse(TestLevels.EASY));
        type(KeyCode.SPACE);
        awaitId("won");
        type(KeyCode.ESCAPE, KeyCode.R, KeyCode.SPACE);

        assertThat(test.get().isPlaying()).isFalse();
        assertThat(flights).extracting(Replay::score).containsExactly(10);
        assertThat(editorKeys).containsExactly(KeyCode.R, KeyCode.SPACE);
        assertThat(WaggleHome.path().resolve("progress.json")).doesNotExist();
    }

    @Test
    void aFlightThatEscapeCutsShortIsHandedBackToo() {
        start(TestLevels.parse(TestLevels.ENDLESS));
        type(KeyCode.SPACE, KeyCode.ESCAPE);
        assertThat(flights)
                .singleElement()
                .satisfies(flight -> assertThat(flight.score()).isNull());
    }

    @Test
    void aStoppedTestReleasesItsLevel() {
        List<WeakReference<Level>> levels = new ArrayList<>();
        for (int run = 0; run < 3; run++) {
            Level level = TestLevels.parse(TestLevels.ENDLESS);
            levels.add(new WeakReference<>(level));
            start(level);
            type(KeyCode.SPACE, KeyCode.ESCAPE);
        }

        await("the earlier levels to be collected", () -> {
            ManagementFactory.getMemoryMXBean().gc();
            return levels.get(0).refersTo(null) && levels.get(1).refersTo(null);
        });
    }
}
