package waggle.editor.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.select.SelectTool;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Sign;

class BoardEditingTest extends EditorWindowFixture {
    private void showLevel(String... objects) throws IOException {
        Path file = folder.resolve("level.json");
        RecordWriter.save(HeadlessEditor.level(objects), file, Ownership.NAMED_BY_USER);
        show(file);
    }

    private LevelObject first() {
        return read(() -> context.document.committed().objects().get(0));
    }

    @Test
    void aSignIsTypedIntoOnTheBoardAndNoShortcutRuns() throws IOException {
        showLevel();
        click("#place-sign");
        clickBoard(600, 200);
        await(() -> find("#in-place-text").filter(field -> field.isFocused()).isPresent());
        robot.type(KeyCode.F, KeyCode.X, KeyCode.BACK_SPACE, KeyCode.SPACE, KeyCode.Z)
                .push(KeyCode.SHIFT, KeyCode.ENTER)
                .type(KeyCode.B, KeyCode.ENTER);
        await(() -> find("#board").orElseThrow().isFocused());
        assertThat(((Sign) first()).text()).isEqualTo("f z\nb");
        assertThat(read(() -> context.toolManager.isUsing(SelectTool.TYPE))).isTrue();

        robot.interact(() -> {
            context.toolManager.press(new PointerState(new Point(600, 200), false, false, false, 2));
            context.toolManager.release();
        });
        await(() -> find("#in-place-text").filter(field -> field.isFocused()).isPresent());
        robot.type(KeyCode.Q, KeyCode.ESCAPE);
        await(() -> find("#in-place-text").isEmpty());
        assertThat(read(() -> ((Sign) context.document.level().objects().get(0)).text()))
                .isEqualTo("f z\nb");
        assertThat(read(() -> context.document.history().names())).containsExactly("Add sign", "Edit text");
    }

    @Test
    void backspaceAndDeleteRemoveOnePoint() throws IOException {
        showLevel();
        click("#place-wall");
        clickBoard(300, 100);
        clickBoard(500, 200);
        clickBoard(700, 100);
        clickBoard(900, 200);
        robot.type(KeyCode.BACK_SPACE, KeyCode.ENTER, KeyCode.S);
        List<Point> drawn = ObjectGeometry.anchors(first());
        assertThat(drawn).hasSize(3);
        clickBoard(500, 200);
        robot.type(KeyCode.DELETE);
        assertThat(ObjectGeometry.anchors(first())).containsExactly(drawn.get(0), drawn.get(2));
    }

    @Test
    void aDragAtTheEdgeScrollsTheViewAndCarriesTheObject() throws IOException {
        showLevel(HeadlessEditor.flower("a", 600, 300));
        robot.interact(() -> context.viewport.zoomBy(2));
        Bounds before = read(() -> context.viewport.visible());
        Point2D edge = onScreen(before.right(), 300);
        moveTo(onScreen(600, 300));
        robot.press(MouseButton.PRIMARY);
        moveTo(edge.add(-2, 0));
        await(() -> context.viewport.visible().right() > 1200);
        robot.release(MouseButton.PRIMARY);
        assertThat(ObjectGeometry.origin(first()).x()).isGreaterThan(before.right() + 100);
        assertThat(read(() -> context.document.history().names())).hasSize(1);
    }
}
