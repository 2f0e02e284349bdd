package waggle.editor.tool.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.manager.ToolManager;
import waggle.editor.tool.select.SelectTool;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Point;
import waggle.levels.model.SpeedStrip;
import waggle.levels.model.Wasp;

class PlacingTest {
    private HeadlessEditor editor;
    private ToolManager toolManager;

    @BeforeEach
    void emptyBoard(@TempDir Path home) {
        editor = new HeadlessEditor(home).with();
        toolManager = editor.context.toolManager;
    }

    @ParameterizedTest
    @EnumSource
    void everyKindIsPlacedByClicksAndReadsBack(Kind kind) {
        toolManager.usePlace(kind);
        editor.click(400, 100);
        editor.click(500, 200);
        editor.click(300, 250);
        assertThat(editor.objects()).isNotEmpty().allMatch(object -> object.kind() == kind);
        assertThat(ObjectGeometry.origin(editor.objects().get(0))).isEqualTo(new Point(400, 100));
        assertThat(LevelReader.parse(editor.text(), "placed.json").value()).contains(editor.document.level());
    }

    @Test
    void aDoubleClickEndsAPathWithoutAnExtraPoint() {
        toolManager.usePlace(Kind.WASP);
        editor.click(400, 100);
        editor.doubleClick(500, 200);
        editor.click(800, 500);
        assertThat(editor.objects())
                .map(ObjectGeometry::anchors)
                .containsExactly(List.of(new Point(400, 100), new Point(500, 200)), List.of(new Point(800, 500)));
    }

    @Test
    void clickingTheFirstPointClosesThePath() {
        toolManager.usePlace(Kind.WASP);
        editor.click(400, 100);
        editor.click(500, 200);
        editor.click(300, 250);
        editor.click(402, 101);
        Wasp wasp = (Wasp) editor.objects().get(0);
        assertThat(wasp.route()).isEqualTo(Wasp.Route.LOOP);
        assertThat(wasp.path()).hasSize(3);
    }

    @Test
    void aPolygonOfTwoPointsNeverReachesTheLevel() {
        toolManager.usePlace(Kind.POLYGON);
        editor.click(400, 100);
        editor.doubleClick(500, 200);
        assertThat(editor.objects()).isEmpty();
    }

    @Test
    void twoClicksMakeALinkedPairOfWormholes() {
        toolManager.usePlace(Kind.WORMHOLE);
        editor.click(400, 100);
        editor.click(800, 500);
        List<Linked> pair = ObjectEdits.linked(editor.document.level());
        assertThat(pair)
                .map(Linked::to)
                .containsExactly(pair.get(1).id(), pair.get(0).id());
    }

    @Test
    void draggingTurnsAStripAsItIsPlaced() {
        toolManager.usePlace(Kind.SPEED_STRIP);
        editor.drag(400, 100, 401, 200);
        assertThat(((SpeedStrip) editor.objects().get(0)).angle()).isEqualTo(90);
    }

    @Test
    void escapeEndsTheLineThenTheToolThenTheSelection() {
        toolManager.usePlace(Kind.WALL);
        editor.click(400, 100);
        editor.click(500, 200);
        toolManager.escape();
        assertThat(toolManager.isUsing(Kind.WALL)).isTrue();
        toolManager.escape();
        assertThat(toolManager.isUsing(SelectTool.TYPE)).isTrue();
        assertThat(editor.document.selection()).hasSize(1);
        toolManager.escape();
        assertThat(editor.document.selection()).isEmpty();
    }

    @Test
    void twoPeopleWhoAddTheSameThingsGetDifferentIds() {
        List<LevelObject> flowers = Collections.nCopies(5, Kind.FLOWER.create("new", 400, 100));
        Level shared = editor.document.level();
        assertThat(Selectables.ids(ObjectEdits.add(shared, flowers).added()))
                .hasSize(5)
                .doesNotContainAnyElementsOf(
                        Selectables.ids(ObjectEdits.add(shared, flowers).added()));
    }
}
