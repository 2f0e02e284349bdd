package waggle.editor.tool.select;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.levels.model.Point;

class BackdropSelectionTest {
    private HeadlessEditor editor;

    @BeforeEach
    void flowerOnATint(@TempDir Path home) {
        editor = new HeadlessEditor(home)
                .with(
                        "{'type': 'circle', 'id': 'tint', 'x': 600, 'y': 300, 'radius': 200, 'fill': '#ffffff12'}",
                        "{'type': 'box', 'id': 'bench', 'x': 600, 'y': 400, 'width': 60, 'height': 40, 'fill': '#806040'}",
                        flower("a", 600, 250));
    }

    @Test
    void aDragOnAFaintShapeIsABox() {
        editor.drag(520, 180, 680, 320);
        assertThat(editor.document.selection()).containsExactly("a");
        assertThat(editor.undoStepNames()).isEmpty();
    }

    @Test
    void aBoxRoundTheWholeShapeTakesItToo() {
        editor.drag(380, 80, 820, 520);
        assertThat(editor.document.selection()).containsExactlyInAnyOrder("tint", "bench", "a");
    }

    @Test
    void aFaintShapeIsClickedAtItsRimAndThenDragged() {
        editor.click(480, 300);
        assertThat(editor.document.selection()).isEmpty();
        editor.click(402, 300);
        editor.drag(480, 300, 713, 300);
        assertThat(editor.position("tint")).isEqualTo(new Point(833, 300));
    }

    @Test
    void solidSceneryIsStillDraggedAtOnce() {
        editor.drag(600, 400, 900, 500);
        assertThat(editor.position("bench")).isEqualTo(new Point(900, 500));
    }

    @Test
    void aWaspsPathIsClickedButDoesNotCatchABoxOrHideAFlower() {
        editor.with(flower("a", 600, 250), "{'type': 'wasp', 'id': 'w', 'path': [[300, 250], [900, 250]]}");
        editor.drag(500, 250, 700, 320);
        assertThat(editor.document.selection()).containsExactly("a");
        editor.select();
        editor.click(600, 250);
        assertThat(editor.document.selection()).containsExactly("a");
        editor.click(800, 250);
        assertThat(editor.document.selection()).containsExactly("w");
        editor.select();
        editor.drag(250, 200, 350, 280);
        assertThat(editor.document.selection()).containsExactly("w");
        assertThat(editor.undoStepNames()).isEmpty();
    }
}
