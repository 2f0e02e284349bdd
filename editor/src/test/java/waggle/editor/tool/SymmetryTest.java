package waggle.editor.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waggle.editor.HeadlessEditor.flower;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Symmetry.SymmetryMode;
import waggle.editor.tool.manager.ToolManager;
import waggle.editor.tool.repeat.RepeatTool;
import waggle.levels.model.Kind;
import waggle.levels.model.Point;

class SymmetryTest {
    private HeadlessEditor editor;
    private ToolManager tools;

    @BeforeEach
    void emptyBoard(@TempDir Path home) {
        editor = new HeadlessEditor(home).with();
        tools = editor.context.toolManager;
    }

    private void place(SymmetryMode mode, Kind kind) {
        tools.symmetry().setMode(mode);
        tools.usePlace(kind);
    }

    @ParameterizedTest
    @CsvSource({"OFF, 1", "LEFT_RIGHT, 2", "TOP_BOTTOM, 2", "BOTH, 4", "RADIAL, 6"})
    void whatIsPreviewedAndPlacedAppearsInEachPart(SymmetryMode mode, int parts) {
        place(mode, Kind.FLOWER);
        tools.hover(PointerState.at(450, 200));
        List<Point> previewed =
                tools.preview().placement().stream().map(ObjectGeometry::origin).toList();
        editor.click(450, 200);
        assertThat(editor.positions())
                .isEqualTo(previewed)
                .hasSize(parts)
                .doesNotHaveDuplicates()
                .allSatisfy(point ->
                        assertThat(point.distanceTo(new Point(600, 300))).isCloseTo(180.28, within(0.1)));
        assertThat(editor.undoStepNames()).hasSize(1);
    }

    @Test
    void whatIsAlmostOnAnAxisIsPlacedOnItOnce() {
        place(SymmetryMode.BOTH, Kind.FLOWER);
        editor.click(610, 100);
        editor.click(590, 310);
        assertThat(editor.positions()).containsExactly(new Point(600, 100), new Point(600, 500), new Point(600, 300));
    }

    @Test
    void aRowAcrossTheAxisHasNoDoubles() {
        place(SymmetryMode.LEFT_RIGHT, Kind.FLOWER);
        editor.drag(420, 100, 700, 100);
        assertThat(editor.positions()).map(Point::x).containsExactly(420.0, 510.0, 600.0, 690.0, 780.0);
    }

    @Test
    void aHedgeDrawnPointByPointIsMirroredAsItGrows() {
        place(SymmetryMode.LEFT_RIGHT, Kind.WALL);
        editor.click(200, 100);
        editor.click(300, 200);
        editor.click(250, 400);
        tools.confirm();
        assertThat(editor.objects()).hasSize(2);
        assertThat(ObjectGeometry.anchors(editor.objects().get(1)))
                .containsExactly(new Point(1000, 100), new Point(900, 200), new Point(950, 400));
    }

    @Test
    void eachHalfGetsItsOwnPairOfWormholesOrTheHalvesAreLinked() {
        place(SymmetryMode.LEFT_RIGHT, Kind.WORMHOLE);
        editor.click(200, 100);
        editor.click(400, 200);
        editor.click(300, 500);
        editor.click(900, 500);
        assertThat(ObjectEdits.linked(editor.document.level()))
                .map(entry -> List.of(entry.x(), editor.position(entry.to()).x()))
                .containsExactly(
                        List.of(200.0, 400.0),
                        List.of(1000.0, 800.0),
                        List.of(400.0, 200.0),
                        List.of(800.0, 1000.0),
                        List.of(300.0, 900.0),
                        List.of(900.0, 300.0));
    }

    @Test
    void aMirroredPairIsRepeatedAsOneRingInEachHalf() {
        place(SymmetryMode.LEFT_RIGHT, Kind.FLOWER);
        editor.click(350, 100);
        tools.use(RepeatTool.TYPE);
        tools.confirm();
        assertThat(editor.positions())
                .hasSize(24)
                .doesNotHaveDuplicates()
                .contains(new Point(350, 444), new Point(850, 444));
    }

    @Test
    void aMirroredCopyLeavesOutWhatIsThereAlready() {
        editor.with(flower("side", 200, 100), flower("middle", 600, 100)).select("side", "middle");
        editor.context.edits.mirrorCopy(true);
        editor.context.edits.mirrorCopy(true);
        assertThat(editor.positions()).map(Point::x).containsExactly(200.0, 600.0, 1000.0);
    }

    @Test
    void theCountIsOfferedUntilTheBoardIsUsed() {
        tools.usePlace(Kind.STAR);
        tools.symmetry().setMode(SymmetryMode.RADIAL);
        editor.setOption("symmetry.count", 3);
        editor.click(600, 100);
        assertThat(editor.objects()).hasSize(3);
        assertThat(tools.symmetry().axes()).hasSize(3);
        assertThat(tools.options()).map(ToolOption::id).containsExactly("radius", "spacing");
    }
}
