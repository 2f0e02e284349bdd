package waggle.editor.tool.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.document.PathEdits;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.manager.ToolManager;
import waggle.levels.model.Point;
import waggle.levels.model.Wall;

class PointEditingTest {
    private HeadlessEditor editor;
    private ToolManager tools;

    @BeforeEach
    void emptyBoard(@TempDir Path home) {
        editor = new HeadlessEditor(home).with();
        tools = editor.context.toolManager;
    }

    private static final String ZIGZAG = "'points': [[300, 100], [400, 200], [500, 100], [600, 200]]";
    private static final String SQUARE = "'points': [[300, 100], [500, 100], [500, 300], [300, 300]";

    private void selectWall(String fields) {
        editor.with("{'type': 'wall', 'id': 'w', " + fields + "}").select("w");
    }

    private List<Point> points() {
        return ObjectGeometry.anchors(editor.object("w"));
    }

    @Test
    void boxedPointsAreNudgedAndDraggedTogether() {
        selectWall(ZIGZAG);
        editor.drag(200, 260, 700, 170);
        tools.paths().nudge(1, 0);
        tools.paths().nudge(1, 0);
        editor.drag(402, 200, 442, 450);
        assertThat(points())
                .containsExactly(new Point(300, 100), new Point(442, 450), new Point(500, 100), new Point(642, 450));
        assertThat(editor.undoStepNames()).containsExactly("Nudge 2 points", "Move 2 points");
    }

    @Test
    void deleteRemovesTheSelectedPointsUntilEscape() {
        selectWall(ZIGZAG);
        editor.click(400, 200);
        editor.click(new PointerState(new Point(500, 100), true, false, false, 1));
        tools.paths().delete();
        assertThat(points()).containsExactly(new Point(300, 100), new Point(600, 200));
        tools.escape();
        tools.paths().delete();
        assertThat(editor.undoStepNames()).containsExactly("Remove 2 points", "Delete wall");
    }

    @Test
    void anUndoThatChangesThePointsDropsTheirSelection() {
        selectWall(ZIGZAG);
        editor.click(600, 200);
        tools.paths().delete();
        editor.document.undo();
        assertThat(tools.paths().points().isEmpty()).isTrue();
    }

    @Test
    void aClosedWallsFirstCornerDoesNotTear() {
        selectWall(SQUARE + "]");
        tools.paths().toggleLoop();
        editor.drag(300, 100, 240, 50);
        assertThat(points()).hasSize(4).startsWith(new Point(240, 50));
        assertThat(((Wall) editor.object("w")).closed()).isTrue();
    }

    @Test
    void aWallThatRepeatsItsFirstPointStaysClosedAndInFormat1() {
        selectWall(SQUARE + ", [300, 100]]");
        editor.drag(300, 100, 240, 50);
        assertThat(points()).hasSize(5).startsWith(new Point(240, 50)).endsWith(new Point(240, 50));
        tools.paths().delete();
        assertThat(points()).hasSize(4).startsWith(new Point(500, 100)).endsWith(new Point(500, 100));
        assertThat(editor.text()).doesNotContain("\"format\": 2");
        tools.paths().toggleCurve();
        assertThat((Wall) editor.object("w"))
                .matches(wall -> wall.closed() && wall.points().size() == 3);
    }

    @Test
    void anEndDroppedOnTheOtherClosesTheLine() {
        selectWall(SQUARE + "]");
        editor.drag(300, 300, 302, 102);
        assertThat((Wall) editor.object("w"))
                .matches(wall -> wall.closed() && wall.points().size() == 3);
    }

    @Test
    void joiningASplitLineGivesItBack() {
        selectWall(ZIGZAG);
        String before = editor.text();
        editor.click(400, 200);
        tools.paths().points().split();
        assertThat(editor.objects())
                .map(object -> ObjectGeometry.anchors(object).size())
                .containsExactly(2, 3);
        editor.document.select(Selectables.ids(editor.objects()));
        new PathEdits(editor.document).join();
        assertThat(editor.text()).isEqualTo(before);
        assertThat(editor.undoStepNames()).containsExactly("Split path", "Join paths");
    }

    @Test
    void oneCutOpensARing() {
        selectWall(SQUARE + "]");
        tools.paths().toggleLoop();
        editor.click(500, 300);
        tools.paths().points().split();
        assertThat(points()).hasSize(5).startsWith(new Point(500, 300)).endsWith(new Point(500, 272));
        assertThat(tools.paths().isLoop()).isFalse();
    }

    @Test
    void joinTakesTheNearestEnds() {
        editor.with(
                        "{'type': 'wall', 'id': 'w', 'points': [[400, 100], [300, 100]]}",
                        "{'type': 'wall', 'id': 'v', 'points': [[700, 100], [500, 100]]}")
                .select("w", "v");
        new PathEdits(editor.document).join();
        assertThat(points()).map(Point::x).containsExactly(700.0, 500.0, 400.0, 300.0);
    }

    @Test
    void extendDrawsOnFromTheSelectedEndAndThenPutsTheToolDown() {
        selectWall(ZIGZAG);
        editor.click(300, 100);
        tools.paths().extend();
        editor.click(220, 450);
        tools.confirm();
        assertThat(points()).hasSize(5).startsWith(new Point(220, 450));
        assertThat(tools.isUsing(SelectTool.TYPE)).isTrue();
    }
}
