package waggle.editor.window;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import waggle.editor.HeadlessEditor;
import waggle.editor.action.EditorAction;
import waggle.editor.action.Shortcut;
import waggle.editor.operation.ObjectGeometry;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Flower;
import waggle.levels.model.Point;

class EditorWindowTest extends EditorWindowFixture {
    private Path file;

    @BeforeEach
    void openALevel() throws IOException {
        file = folder.resolve("level.json");
        RecordWriter.save(
                HeadlessEditor.level(flower("a", 400, 100), flower("b", 800, 500)), file, Ownership.NAMED_BY_USER);
        show(file);
    }

    @Test
    void typedTextGoesToItsObjectOnAClickElsewhereAndOnSave() {
        clickBoard(400, 100);
        typeInto("#field-nectar", "80,5");
        clickBoard(800, 500);
        typeInto("#field-nectar", "7");
        robot.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(LevelReader.read(file).orThrow().objects())
                .map(object -> ((Flower) object).nectar())
                .containsExactly(80.5, 7.0);
    }

    @Test
    void keysEditTheBoardButNotWhileAFieldIsBeingTypedIn() {
        robot.push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.RIGHT).push(KeyCode.SHIFT, KeyCode.DOWN);
        click("#field-radius");
        robot.push(KeyCode.DELETE).push(KeyCode.X).push(KeyCode.ESCAPE);
        await(() -> find("#board").orElseThrow().isFocused());
        robot.push(KeyCode.SHORTCUT, KeyCode.X).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.V);
        assertThat(read(() -> context.document.history().names()))
                .containsExactly("Nudge 2 objects", "Cut 2 objects", "Paste 2 objects");
        assertThat(read(() -> context.document.level().objects()))
                .map(ObjectGeometry::origin)
                .containsExactly(new Point(401, 120), new Point(801, 520));
    }

    @Test
    void thePaletteRunsAnActionAndClosingWithUnsavedWorkAsks() {
        robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P)
                .write("invert", 0)
                .push(KeyCode.ENTER)
                .push(KeyCode.DELETE);
        await(() -> stage.getTitle().equals("*Test (level.json) – Waggle editor"));
        robot.interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(stage.isShowing()).isTrue();
        click("#dialog.save");
        await(() -> !stage.isShowing());
        assertThat(LevelReader.read(file).orThrow().objects()).isEmpty();
    }

    @Test
    void everyActionIsInAMenuAndNoTwoShareAnIdOrAShortcut() {
        List<EditorAction> actions = window.actions().all();
        List<MenuItem> items = read(() -> ((MenuBar) find("#menu-bar").orElseThrow())
                .getMenus().stream().flatMap(EditorWindowTest::items).toList());
        assertThat(items).map(MenuItem::getText).doesNotHaveDuplicates();
        assertThat(items)
                .map(MenuItem::getId)
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrderElementsOf(
                        actions.stream().map(EditorAction::id).toList());
        assertThat(actions).flatMap(EditorAction::shortcuts).doesNotHaveDuplicates();
        assertThat(items.stream().filter(item -> item.getAccelerator() != null))
                .hasSameSizeAs(actions.stream()
                        .filter(action -> !action.shortcuts().isEmpty())
                        .toList());
    }

    @Test
    void theManualListsEveryShortcut() throws IOException {
        List<String> manual = Files.readAllLines(Path.of("../docs/editor.md"));
        for (EditorAction action : window.actions().all()) {
            if (!action.shortcuts().isEmpty() && !action.id().startsWith("arrange.nudge.")) {
                Shortcut first = action.shortcuts().get(0);
                String keys = (first.command() ? "Ctrl+" : "")
                        + (first.shift() ? "Shift+" : "")
                        + first.key().getName();
                assertThat(manual)
                        .as(action.label())
                        .anyMatch(line -> line.contains("| " + action.label().replace("…", "") + " | " + keys + " |"));
            }
        }
    }

    private static Stream<MenuItem> items(MenuItem item) {
        if (item instanceof Menu menu) {
            return menu.getItems().stream().flatMap(EditorWindowTest::items);
        }
        return item instanceof SeparatorMenuItem ? Stream.empty() : Stream.of(item);
    }
}
