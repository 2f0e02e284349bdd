package waggle.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.tool.manager.ToolManager;
import waggle.levels.model.Point;
import waggle.levels.model.Wall;

class EditRoundingTest {
    private HeadlessEditor editor;
    private ToolManager tools;

    @BeforeEach
    void emptyBoard(@TempDir Path home) {
        editor = new HeadlessEditor(home).with();
        tools = editor.context.toolManager;
    }

    @Test
    void flippingWithARotatedOvalLeavesTwoDecimals() {
        editor.with(
                        flower("f", 340, 127),
                        "{'type': 'oval', 'id': 'o', 'x': 153, 'y': 445, 'width': 250, 'height': 130, 'angle': -26}")
                .select("f", "o");
        tools.flip(true);
        assertThat(editor.position("f").x()).isNotEqualTo(340);
        assertThat(editor.text()).doesNotContainPattern("\\.\\d{3}");
    }

    @Test
    void numbersThatAnEditDidNotChangeKeepTheirDigits() {
        editor.with(
                flower("a", 400.15662, 100.12345),
                flower("b", 800.15662, 100),
                "{'type': 'wall', 'id': 'w', 'points': [[1.234, 2], [3, 4]]}");
        editor.select("a");
        editor.context.edits.nudge(1, 0);
        editor.type("id", "renamed");
        editor.select("w");
        editor.type("thickness", "20.126");
        assertThat(editor.positions())
                .containsExactly(new Point(401.16, 100.12345), new Point(800.15662, 100), new Point(1.234, 2));
        assertThat(((Wall) editor.object("w")).thickness()).isEqualTo(20.13);
    }

    @Test
    void aLevelFromAFileIsNotRounded() {
        editor.document.replace("Reload file", HeadlessEditor.level(flower("a", 400.15662, 100)));
        assertThat(editor.position("a").x()).isEqualTo(400.15662);
    }
}
