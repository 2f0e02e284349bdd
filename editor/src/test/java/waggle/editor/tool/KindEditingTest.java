package waggle.editor.tool;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.editor.HeadlessEditor;
import waggle.editor.document.PathEdits;
import waggle.editor.object.ObjectEditors;
import waggle.editor.tool.manager.ToolManager;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Wall;
import waggle.levels.model.Wasp;
import waggle.levels.model.Wormhole;

/** What {@link ObjectEditors} adds for single kinds, seen through the tools and edits. */
class KindEditingTest {
    private HeadlessEditor editor;

    @BeforeEach
    void emptyBoard(@TempDir Path home) {
        editor = new HeadlessEditor(home).with();
    }

    @ParameterizedTest
    @EnumSource
    void aKindsToolFitsItsTraits(Kind kind) {
        LevelObject object = kind.create("new", 0, 0);
        editor.context.toolManager.usePlace(kind);
        String hint = editor.context.toolManager.hint();

        assertThat(hint.contains("click its points")).isEqualTo(object instanceof PolylineObject);
        assertThat(hint.contains("a linked pair")).isEqualTo(object instanceof Linked);
    }

    @Test
    void theLinkToolAndHandleNameTheirKind() {
        editor.with(HeadlessEditor.wormhole("in", 400, null), HeadlessEditor.wormhole("out", 800, null))
                .select("in");
        ToolManager tools = editor.context.toolManager;
        assertThat(tools.handles())
                .map(Handle::hint)
                .contains("Drag to another wormhole to link them. Shift: one way only.");

        tools.usePlace(Kind.WORMHOLE);
        assertThat(tools.hint())
                .isEqualTo("Wormhole: click twice for a linked pair, or drag from one wormhole to another.");
        editor.drag(400, 100, 800, 100);
        editor.drag(400, 500, 800, 500);
        assertThat(editor.undoStepNames()).containsExactly("Link wormholes", "Add wormhole", "Add wormhole");
    }

    @Test
    void flippingReversesAWormholesTurn() {
        editor.with(
                        "{'type': 'wormhole', 'id': 'a', 'x': 400, 'y': 100, 'turn': 30}",
                        HeadlessEditor.wormhole("b", 800, null))
                .select("a", "b");
        editor.context.edits.flip(true);

        assertThat(editor.objects()).map(object -> ((Wormhole) object).turn()).containsExactly(-30.0, 0.0);
    }

    @Test
    void pathEditsChangeEverySelectedLine() {
        editor.with(
                        "{'type': 'wasp', 'id': 'wasp', 'path': [[400, 100], [500, 200], [600, 100]]}",
                        "{'type': 'wall', 'id': 'wall', 'points': [[1, 2], [3, 4]]}")
                .select("wasp", "wall");

        PathEdits paths = new PathEdits(editor.document);
        paths.toggleCurve();
        paths.toggleLoop();
        paths.reverse();

        assertThat((Wasp) editor.object("wasp")).matches(wasp -> wasp.curve() && wasp.route() == Wasp.Route.LOOP);
        assertThat(editor.position("wasp")).isEqualTo(new Point(600, 100));
        assertThat((Wall) editor.object("wall")).matches(wall -> wall.curve() && wall.closed());
        assertThat(editor.undoStepNames()).containsExactly("Curve path", "Close path", "Reverse 2 objects");
    }

    @Test
    void aWaspIsSelectedWhereItsPhaseStartsIt() {
        editor.with("{'type': 'wasp', 'id': 'w', 'path': [[400, 100], [800, 100]], 'phase': 0.25}");
        editor.click(400, 120);
        assertThat(editor.document.selection()).isEmpty();
        editor.click(600, 120);
        assertThat(editor.document.selection()).containsExactly("w");
    }
}
