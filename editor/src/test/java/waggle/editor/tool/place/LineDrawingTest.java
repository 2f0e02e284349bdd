package waggle.editor.tool.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Symmetry.SymmetryMode;
import waggle.editor.tool.manager.ToolManager;
import waggle.levels.model.Bounds;
import waggle.levels.model.Kind;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Track;
import waggle.levels.model.Wall;

class LineDrawingTest {
    private HeadlessEditor editor;
    private ToolManager tools;

    @BeforeEach
    void emptyBoard(@TempDir Path home) {
        editor = new HeadlessEditor(home).with();
        tools = editor.context.toolManager;
    }

    private PolylineObject line() {
        return (PolylineObject) editor.objects().get(0);
    }

    @ParameterizedTest
    @EnumSource(names = {"WALL", "TRACK", "POLYGON", "WASP"})
    void aFreehandRingIsAClosedCurveOfFewPoints(Kind kind) {
        tools.usePlace(kind);
        editor.dragRound(600, 300, 200, 357);
        assertThat(line()).matches(ring -> ring.isClosed() && ring.isCurved());
        assertThat(line().points())
                .hasSizeBetween(4, 10)
                .allSatisfy(point ->
                        assertThat(point.distanceTo(new Point(600, 300))).isCloseTo(200, within(4.0)));
        assertThat(editor.undoStepNames()).hasSize(1);
    }

    @Test
    void eachStrokeIsALineOfItsOwnAndShiftKeepsItStraight() {
        tools.usePlace(Kind.WALL);
        editor.shiftDrag(300, 100, 500, 200);
        editor.dragRound(800, 300, 150, 180);
        assertThat(line().points()).containsExactly(new Point(300, 100), new Point(500, 200));
        assertThat(line().isCurved()).isFalse();
        assertThat((Wall) editor.objects().get(1)).matches(arc -> arc.curve() && !arc.closed());
    }

    @Test
    void aCircleIsDraggedFromItsCentreAndMirrored() {
        tools.symmetry().setMode(SymmetryMode.LEFT_RIGHT);
        tools.usePlace(Kind.TRACK);
        editor.chooseOption("shape.track", "circle");
        editor.setOption("width", 40);
        editor.drag(350, 200, 470, 200);
        assertThat(editor.objects())
                .map(object -> Bounds.around(ObjectGeometry.anchors(object)))
                .containsExactly(Bounds.around(350, 200, 120, 120), Bounds.around(850, 200, 120, 120));
        assertThat((Track) line()).matches(track -> track.closed() && track.curve() && track.width() == 40);
        assertThat(editor.undoStepNames()).hasSize(1);
    }

    @Test
    void aRectangleHasFourSharpCorners() {
        tools.usePlace(Kind.WALL);
        editor.chooseOption("shape.wall", "rectangle");
        editor.drag(700, 400, 400, 200);
        assertThat(line().points())
                .containsExactly(new Point(400, 200), new Point(700, 200), new Point(700, 400), new Point(400, 400));
        assertThat(line()).matches(wall -> wall.isClosed() && !wall.isCurved());
    }

    @Test
    void backspaceTakesBackOnePointInEachHalfAndDrawingGoesOn() {
        tools.symmetry().setMode(SymmetryMode.LEFT_RIGHT);
        tools.usePlace(Kind.WALL);
        editor.click(300, 100);
        editor.click(400, 200);
        editor.click(500, 100);
        tools.paths().delete();
        assertThat(editor.objects())
                .map(object -> ObjectGeometry.anchors(object).size())
                .containsExactly(2, 2);
        tools.paths().delete();
        editor.click(350, 500);
        assertThat(line().points()).containsExactly(new Point(300, 100), new Point(350, 500));
        assertThat(editor.objects()).hasSize(2);
        tools.paths().delete();
        tools.paths().delete();
        assertThat(editor.objects()).isEmpty();
    }

    @Test
    void aSelectedLineGoesOnFromTheEndThatIsClicked() {
        editor.with("{'type': 'wall', 'id': 'w', 'points': [[400, 100], [500, 100]]}")
                .select("w");
        tools.usePlace(Kind.WALL);
        editor.click(402, 101);
        editor.click(300, 200);
        assertThat(line().points()).containsExactly(new Point(300, 200), new Point(400, 100), new Point(500, 100));
    }

    @Test
    void aClickThatSlipsIsStillAClick() {
        tools.usePlace(Kind.WALL);
        editor.click(300, 100);
        editor.drag(400, 200, 406, 203);
        editor.click(500, 100);
        assertThat(line().points()).containsExactly(new Point(300, 100), new Point(400, 200), new Point(500, 100));
    }
}
