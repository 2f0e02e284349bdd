package waggle.editor.tool.select;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;
import static waggle.editor.HeadlessEditor.wormhole;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.Handle;
import waggle.editor.tool.PointerState;
import waggle.levels.model.Bounds;
import waggle.levels.model.Flower;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Launch;
import waggle.levels.model.Linked;
import waggle.levels.model.Point;
import waggle.levels.model.SpeedStrip;
import waggle.levels.model.Wasp;

class SelectToolTest {
    private HeadlessEditor editor;

    @BeforeEach
    void twoFlowers(@TempDir Path home) {
        editor = new HeadlessEditor(home).with(flower("a", 400, 100), flower("b", 700, 450));
    }

    @Test
    void clicksSelectAndShiftClicksAddAndTakeAway() {
        editor.click(405, 105);
        editor.click(shift(700, 450));
        assertThat(editor.document.selection()).containsExactlyInAnyOrder("a", "b");
        editor.click(shift(400, 100));
        assertThat(editor.document.selection()).containsExactly("b");
        editor.click(1000, 50);
        assertThat(editor.document.selection()).isEmpty();
        assertThat(editor.undoStepNames()).isEmpty();
    }

    @Test
    void aBoxTakesWhatItTouchesButNotAWallThatOnlyPassesRoundIt() {
        editor.with(
                flower("a", 400, 100), "{'type': 'wall', 'id': 'w', 'points': [[250, 20], [250, 250], [900, 250]]}");
        editor.drag(320, 40, 500, 200);
        assertThat(editor.document.selection()).containsExactly("a");
        editor.drag(600, 200, 620, 300);
        assertThat(editor.document.selection()).containsExactly("w");
    }

    @Test
    void altClicksCycleThroughStackedObjectsAndTheSelectedOneCanBeDragged() {
        editor.with(flower("low", 400, 100), flower("mid", 400, 100), flower("top", 400, 100));
        PointerState alt = new PointerState(new Point(400, 100), false, false, true, 1);
        editor.click(alt);
        assertThat(editor.document.selection()).containsExactly("mid");
        editor.click(alt);
        editor.drag(400, 100, 450, 200);
        assertThat(editor.position("low")).isEqualTo(new Point(450, 200));
        assertThat(editor.position("top")).isEqualTo(new Point(400, 100));
    }

    @Test
    void aBoxCanStartOnALockedDecorationAndLeavesItOut() {
        editor.with("{'type': 'circle', 'id': 'bed', 'x': 400, 'y': 200, 'radius': 190}", flower("a", 400, 200));
        editor.context.preferencesStore.set("lockDecorations", true);
        editor.drag(480, 100, 20, 400);
        assertThat(editor.document.selection()).containsExactlyInAnyOrder("a", Selectables.HIVE);
    }

    @Test
    void aDragIsOneStepAndNoneIfItEndsWhereItBegan() {
        editor.drag(400, 100, 420, 130, 500, 200);
        assertThat(editor.position("a")).isEqualTo(new Point(500, 200));
        editor.drag(500, 200, 550, 250, 500, 200);
        assertThat(editor.undoStepNames()).containsExactly("Move flower");
    }

    @Test
    void escapeCancelsADrag() {
        editor.pressAndMove(400, 100, 500, 200);
        editor.context.toolManager.escape();
        editor.context.toolManager.drag(PointerState.at(520, 220));
        editor.context.toolManager.release();
        assertThat(editor.position("a")).isEqualTo(new Point(400, 100));
        assertThat(editor.undoStepNames()).isEmpty();
    }

    @Test
    void snapsToAnotherObjectAndToTheGridUnlessCtrlIsHeld() {
        editor.context.preferencesStore.set("snapToGrid", true);
        editor.drag(400, 100, 513, 447);
        assertThat(editor.position("a")).isEqualTo(new Point(520, 450));
        editor.pressAndMove(520, 450);
        editor.context.toolManager.drag(new PointerState(new Point(533, 447), false, true, false, 1));
        assertThat(editor.position("a")).isEqualTo(new Point(533, 447));
    }

    @Test
    void anAimArrowThatPointsOutOfTheWindowCanStillBeDragged() {
        editor.context.flightPreview.aim(180, 1);
        assertThat(editor.context.toolManager.handles().get(0).at().x())
                .isGreaterThan(editor.context.viewport.visible().left());
        dragHandle(Handle.HandleType.AIM, 100, 500);
        assertThat(editor.context.flightPreview.replay().launch()).isEqualTo(Launch.of(0, 90, 1));
    }

    @Test
    void handlesResizeAndRotate() {
        editor.with("{'type': 'speedStrip', 'id': 's', 'x': 500, 'y': 200}");
        editor.select("s");
        editor.drag(420, 200, 380, 200);
        assertThat(editor.object("s").bounds()).isEqualTo(new Bounds(380, 168, 580, 232));
        dragHandle(Handle.HandleType.ROTATE, 580, 258);
        assertThat(((SpeedStrip) editor.object("s")).angle()).isEqualTo(30);
        assertThat(editor.undoStepNames()).containsExactly("Resize speed strip", "Rotate speed strip");
    }

    @Test
    void aRoundObjectNeverShrinksBelowItsRange() {
        editor.select("a");
        dragHandle(Handle.HandleType.RESIZE, 400, 100);
        assertThat(((Flower) editor.object("a")).radius()).isEqualTo(FormatLimits.MIN_RADIUS);
    }

    @Test
    void pointsOfACurvedLoopAreDraggedInsertedAndRemoved() {
        editor.with(
                "{'type': 'wasp', 'id': 'w', 'path': [[400, 100], [800, 100], [800, 500], [400, 500]], 'curve': true, 'route': 'loop'}");
        editor.select("w");
        Point onThirdSpan = ((Wasp) editor.object("w"))
                .flattened().stream().max(Comparator.comparingDouble(Point::y)).orElseThrow();
        editor.doubleClick(onThirdSpan.x(), onThirdSpan.y());
        assertThat(((Wasp) editor.object("w")).path().get(3).distanceTo(onThirdSpan))
                .isLessThan(6);
        editor.drag(800, 100, 850, 60);
        editor.doubleClick(800, 500);
        assertThat(((Wasp) editor.object("w")).path()).hasSize(4).startsWith(new Point(400, 100), new Point(850, 60));
    }

    @Test
    void draggingALinkHandleOntoAnotherWormholeLinksBothWays() {
        editor.with(wormhole("in", 400, null), wormhole("out", 800, null));
        editor.select("in");
        dragHandle(Handle.HandleType.LINK, 810, 95);
        assertThat(ObjectEdits.linked(editor.document.level())).map(Linked::to).containsExactly("out", "in");
    }

    @Test
    void fiveThousandObjectsAreSelectedDraggedDeletedAndBroughtBack() {
        editor.with(IntStream.range(0, 5000)
                .mapToObj(i -> flower("f" + i, 300 + i % 100 * 8, 50 + Math.floorDiv(i, 100) * 10))
                .toArray(String[]::new));
        String before = editor.text();
        editor.context.edits.selectAll();
        editor.drag(700, 200, 720, 230);
        editor.context.edits.delete("Delete");
        assertThat(editor.undoStepNames()).containsExactly("Move 5000 objects", "Delete 5000 objects");
        editor.document.jumpTo(0);
        assertThat(editor.text()).isEqualTo(before);
    }

    private void dragHandle(Handle.HandleType type, double x, double y) {
        Point from = editor.context.toolManager.handles().stream()
                .filter(handle -> handle.type() == type)
                .findFirst()
                .orElseThrow()
                .at();
        editor.drag(from.x(), from.y(), x, y);
    }

    private static PointerState shift(double x, double y) {
        return new PointerState(new Point(x, y), true, false, false, 1);
    }
}
