package waggle.editor.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ObjectGeometry;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Bounds;
import waggle.levels.model.Flower;
import waggle.levels.model.Point;

class ToolOptionsBarTest extends EditorWindowFixture {
    @Test
    void theBarSetsOptionsWithoutMovingTheBoardOrKeepingTheFocus() throws IOException {
        Path file = folder.resolve("level.json");
        RecordWriter.save(HeadlessEditor.level(), file, Ownership.NAMED_BY_USER);
        show(file);
        Bounds visible = read(() -> context.viewport.visible());
        assertThat(read(() -> find("#tool-options"))).isEmpty();

        click("#place-flower");
        click("#option.species.crocus");
        typeInto("#option.radius", "1");
        robot.push(KeyCode.ENTER);
        assertThat(read(() -> stage.getScene().getFocusOwner().getId()))
                .as("a refused value keeps the focus")
                .isEqualTo("option.radius");
        typeInto("#option.radius", "80/4");
        robot.push(KeyCode.ENTER);
        await(() -> find("#board").orElseThrow().isFocused());
        assertThat(read(() -> context.viewport.visible())).isEqualTo(visible);

        clickBoard(400, 200);
        robot.push(KeyCode.SHIFT, KeyCode.R);
        typeInto("#option.repeat.count", "5");
        click("#option.repeat.apply");
        await(() -> find("#tool-options").isEmpty());
        assertThat(read(() -> context.document.level().objects()))
                .map(Flower.class::cast)
                .hasSize(5)
                .allMatch(flower -> flower.radius() == 20 && flower.species() == Flower.Species.CROCUS);
    }

    @Test
    void aNumberTypedOnTheBoardGoesToTheFirstField() throws IOException {
        Path file = folder.resolve("level.json");
        RecordWriter.save(HeadlessEditor.level(HeadlessEditor.flower("a", 400, 200)), file, Ownership.NAMED_BY_USER);
        show(file);
        clickBoard(400, 200);
        robot.push(KeyCode.SHORTCUT, KeyCode.T)
                .write("0*9-30")
                .push(KeyCode.TAB)
                .write("15")
                .push(KeyCode.ENTER)
                .push(KeyCode.ENTER);
        assertThat(read(() -> ObjectGeometry.origin(context.document.selected().get(0))))
                .isEqualTo(new Point(370, 215));
    }
}
