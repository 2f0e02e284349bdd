package waggle.editor.tool.repeat;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;
import static waggle.editor.HeadlessEditor.wormhole;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.manager.ToolManager;
import waggle.editor.tool.select.SelectTool;
import waggle.editor.tool.select.TransformTool;
import waggle.levels.model.Bounds;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.SpeedStrip;

class RepeatToolTest {
    private HeadlessEditor editor;
    private ToolManager tools;

    @BeforeEach
    void emptyBoard(@TempDir Path home) {
        editor = new HeadlessEditor(home).with();
        tools = editor.context.toolManager;
    }

    private void repeat(String shape, String... ids) {
        editor.select(ids);
        tools.use(RepeatTool.TYPE);
        editor.chooseOption("repeat.shape", shape);
    }

    @Test
    void aRingOfTwelveNeedsOnlyEnter() {
        editor.with(flower("f", 400, 100)).select("f");
        tools.use(RepeatTool.TYPE);
        assertThat(tools.preview().placement()).hasSize(11);
        tools.confirm();
        assertThat(editor.positions())
                .hasSize(12)
                .contains(new Point(400, 100), new Point(572, 272), new Point(400, 444));
        assertThat(editor.undoStepNames()).containsExactly("Repeat flower");
        assertThat(editor.document.selection()).hasSize(12);
        assertThat(tools.isUsing(SelectTool.TYPE)).isTrue();
    }

    @Test
    void aClickSnapsToTheCentreOfTheSelectedRing() {
        editor.with(flower("f", 400, 100));
        repeat("ring", "f");
        editor.click(400, 200);
        editor.setOption("repeat.count", 5);
        tools.confirm();
        tools.usePlace(Kind.STAR);
        editor.click(403, 204);
        assertThat(editor.positions()).hasSize(6).endsWith(new Point(400, 200));
    }

    @Test
    void escapeLeavesTheLevelAsItWas() {
        editor.with(flower("f", 400, 100));
        repeat("line", "f");
        editor.drag(500, 200, 900, 200);
        tools.escape();
        assertThat(editor.undoStepNames()).isEmpty();
        assertThat(tools.preview().placement()).isEmpty();
    }

    @Test
    void aLineGoesBySpacingUntilACountIsTyped() {
        editor.with(flower("f", 200, 100));
        repeat("line", "f");
        editor.click(800, 100);
        editor.setOption("repeat.spacing", 250);
        assertThat(tools.preview().placement())
                .map(ObjectGeometry::origin)
                .containsExactly(new Point(450, 100), new Point(700, 100));
        editor.setOption("repeat.count", 4);
        editor.drag(800, 100, 1100, 100);
        tools.confirm();
        assertThat(editor.positions()).map(Point::x).containsExactly(200.0, 500.0, 800.0, 1100.0);
    }

    @Test
    void anArcPassesThroughItsHandleAndTurnsTheCopies() {
        editor.with("{'type': 'speedStrip', 'id': 's', 'x': 300, 'y': 400, 'angle': -90}");
        repeat("arc", "s");
        editor.click(700, 400);
        editor.setOption("repeat.count", 3);
        Point middle = tools.handles().get(1).at();
        editor.drag(middle.x(), middle.y(), 500, 200);
        tools.confirm();
        assertThat(editor.positions()).containsExactly(new Point(300, 400), new Point(500, 200), new Point(700, 400));
        assertThat(editor.objects())
                .map(object -> ((SpeedStrip) object).angle())
                .containsExactly(-90.0, 0.0, 90.0);
    }

    @Test
    void aGridGrowsWithItsColumnsAndRows() {
        editor.with(flower("f", 200, 100));
        repeat("grid", "f");
        editor.setOption("repeat.count", 4);
        editor.setOption("repeat.rows", 2);
        editor.setOption("repeat.spacing", 100);
        tools.confirm();
        assertThat(editor.positions()).hasSize(8).endsWith(new Point(400, 200), new Point(500, 200));
    }

    @Test
    void copiesFollowAWaspsPathAndRunBesideAHedge() {
        editor.with(
                "{'type': 'wasp', 'id': 'w', 'path': [[300, 100], [500, 100], [500, 300]]}",
                "{'type': 'wall', 'id': 'h', 'points': [[700, 400], [1060, 400]]}",
                flower("a", 200, 500),
                flower("b", 900, 200));
        repeat("path", "a");
        editor.click(400, 100);
        editor.setOption("repeat.count", 3);
        tools.confirm();
        assertThat(editor.document.selected())
                .map(ObjectGeometry::origin)
                .containsExactly(new Point(300, 100), new Point(500, 100), new Point(500, 300));

        repeat("path", "b");
        editor.click(800, 400);
        tools.confirm();
        assertThat(editor.document.selected())
                .map(ObjectGeometry::origin)
                .hasSize(5)
                .startsWith(new Point(700, 350))
                .endsWith(new Point(1060, 350));
    }

    @Test
    void eachCopyHasItsOwnLinksAndGroup() {
        editor.with(wormhole("a", 200, "b"), wormhole("b", 300, "a"));
        editor.document.edit(
                "Group",
                Selectables.change(editor.document.level(), Set.of("a", "b"), object -> object.with("group", "gate")));
        repeat("line", "a", "b");
        editor.setOption("repeat.count", 3);
        tools.confirm();
        assertThat(editor.objects())
                .map(LevelObject::group)
                .containsExactly("gate", "gate", "gate 2", "gate 2", "gate 3", "gate 3");
        assertThat(ObjectEdits.linked(editor.document.level())).allSatisfy(entry -> {
            assertThat(entry.to()).isNotEqualTo(entry.id());
            assertThat(editor.object(entry.to()).group()).isEqualTo(entry.group());
        });
    }

    @Test
    void typedValuesTransformAboutTheChosenPivot() {
        editor.with(flower("f", 200, 300)).select("f");
        tools.use(TransformTool.TYPE);
        editor.chooseOption("transform.pivot", "hive");
        editor.setOption("transform.angle", 90);
        editor.setOption("transform.scale", 200);
        editor.setOption("transform.x", 10);
        assertThat(tools.preview().placement()).map(ObjectGeometry::origin).containsExactly(new Point(110, 500));

        editor.click(250, 250);
        assertThat(editor.undoStepNames()).isEmpty();
        tools.confirm();
        assertThat(editor.object("f").bounds()).isEqualTo(Bounds.around(160, 150, 64, 64));
        assertThat(editor.undoStepNames()).containsExactly("Transform flower");
    }
}
