package waggle.editor.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.Desk.flower;
import static waggle.editor.Desk.wormhole;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.Desk;
import waggle.editor.edit.Pieces;
import waggle.editor.edit.Roster;
import waggle.editor.edit.Shapes;
import waggle.levels.model.Bounds;
import waggle.levels.model.Flower;
import waggle.levels.model.Launch;
import waggle.levels.model.Limits;
import waggle.levels.model.Point;
import waggle.levels.model.SpeedStrip;
import waggle.levels.model.Wasp;
import waggle.levels.model.Wormhole;

class SelectToolTest {
    private Desk desk;

    @BeforeEach
    void twoFlowers(@TempDir Path home) {
        desk = new Desk(home).with(flower("a", 400, 100), flower("b", 700, 450));
    }

    @Test
    void clicksSelectAndShiftClicksAddAndTakeAway() {
        desk.click(405, 105);
        desk.click(shift(700, 450));
        assertThat(desk.document.selection()).containsExactlyInAnyOrder("a", "b");
        desk.click(shift(400, 100));
        assertThat(desk.document.selection()).containsExactly("b");
        desk.click(1000, 50);
        assertThat(desk.document.selection()).isEmpty();
        assertThat(desk.steps()).isEmpty();
    }

    @Test
    void aBoxTakesWhatItTouchesButNotAWallThatOnlyPassesRoundIt() {
        desk.with(flower("a", 400, 100), "{'type': 'wall', 'id': 'w', 'points': [[250, 20], [250, 250], [900, 250]]}");
        desk.drag(320, 40, 500, 200);
        assertThat(desk.document.selection()).containsExactly("a");
        desk.drag(600, 200, 620, 300);
        assertThat(desk.document.selection()).containsExactly("w");
    }

    @Test
    void altClicksDigThroughAPileAndWhatWasDugOutCanBeDragged() {
        desk.with(flower("low", 400, 100), flower("mid", 400, 100), flower("top", 400, 100));
        Pointer alt = new Pointer(new Point(400, 100), false, false, true, 1);
        desk.click(alt);
        assertThat(desk.document.selection()).containsExactly("mid");
        desk.click(alt);
        desk.drag(400, 100, 450, 200);
        assertThat(desk.place("low")).isEqualTo(new Point(450, 200));
        assertThat(desk.place("top")).isEqualTo(new Point(400, 100));
    }

    @Test
    void aBoxCanStartOnALockedDecorationAndLeavesItOut() {
        desk.with("{'type': 'circle', 'id': 'bed', 'x': 400, 'y': 200, 'radius': 190}", flower("a", 400, 200));
        desk.bench.settings.set("lockDecorations", true);
        desk.drag(480, 100, 20, 400);
        assertThat(desk.document.selection()).containsExactlyInAnyOrder("a", Pieces.HIVE);
    }

    @Test
    void aDragIsOneStepAndNoneIfItEndsWhereItBegan() {
        desk.drag(400, 100, 420, 130, 500, 200);
        assertThat(desk.place("a")).isEqualTo(new Point(500, 200));
        desk.drag(500, 200, 550, 250, 500, 200);
        assertThat(desk.steps()).containsExactly("Move flower");
    }

    @Test
    void escapeCallsADragOff() {
        desk.hold(400, 100, 500, 200);
        desk.bench.toolbox.escape();
        desk.bench.toolbox.drag(Pointer.at(520, 220));
        desk.bench.toolbox.letGo();
        assertThat(desk.place("a")).isEqualTo(new Point(400, 100));
        assertThat(desk.steps()).isEmpty();
    }

    @Test
    void snapsToAnotherObjectAndToTheGridUnlessCtrlIsHeld() {
        desk.bench.settings.set("snapToGrid", true);
        desk.drag(400, 100, 513, 447);
        assertThat(desk.place("a")).isEqualTo(new Point(520, 450));
        desk.hold(520, 450);
        desk.bench.toolbox.drag(new Pointer(new Point(533, 447), false, true, false, 1));
        assertThat(desk.place("a")).isEqualTo(new Point(533, 447));
    }

    @Test
    void anAimThatPointsOutOfTheWindowCanStillBePulled() {
        desk.bench.flight.aim(180, 1);
        assertThat(desk.bench.toolbox.handles().get(0).at().x())
                .isGreaterThan(desk.bench.viewport.visible().left());
        dragHandle(Handle.Role.AIM, 100, 500);
        assertThat(desk.bench.flight.replay().launch()).isEqualTo(Launch.of(0, 90, 1));
    }

    @Test
    void handlesResizeAndRotate() {
        desk.with("{'type': 'speedStrip', 'id': 's', 'x': 500, 'y': 200}");
        desk.select("s");
        desk.drag(420, 200, 380, 200);
        assertThat(desk.object("s").bounds()).isEqualTo(new Bounds(380, 168, 580, 232));
        dragHandle(Handle.Role.TURN, 580, 258);
        assertThat(((SpeedStrip) desk.object("s")).angle()).isEqualTo(30);
        assertThat(desk.steps()).containsExactly("Resize speed strip", "Rotate speed strip");
    }

    @Test
    void aDiscNeverShrinksBelowItsRange() {
        desk.select("a");
        dragHandle(Handle.Role.SIZE, 400, 100);
        assertThat(((Flower) desk.object("a")).radius()).isEqualTo(Limits.MIN_RADIUS);
    }

    @Test
    void pointsOfACurvedLoopAreDraggedInsertedAndRemoved() {
        desk.with(
                "{'type': 'wasp', 'id': 'w', 'path': [[400, 100], [800, 100], [800, 500], [400, 500]], 'curve': true, 'route': 'loop'}");
        desk.select("w");
        Point onThirdSpan = Shapes.course((Wasp) desk.object("w")).stream()
                .max(Comparator.comparingDouble(Point::y))
                .orElseThrow();
        desk.doubleClick(onThirdSpan.x(), onThirdSpan.y());
        assertThat(((Wasp) desk.object("w")).path().get(3).distanceTo(onThirdSpan))
                .isLessThan(6);
        desk.drag(800, 100, 850, 60);
        desk.doubleClick(800, 500);
        assertThat(((Wasp) desk.object("w")).path()).hasSize(4).startsWith(new Point(400, 100), new Point(850, 60));
    }

    @Test
    void draggingALinkHandleOntoAnotherWormholeLinksBothWays() {
        desk.with(wormhole("in", 400, null), wormhole("out", 800, null));
        desk.select("in");
        dragHandle(Handle.Role.LINK, 810, 95);
        assertThat(Roster.wormholes(desk.document.level())).map(Wormhole::to).containsExactly("out", "in");
    }

    @Test
    void fiveThousandObjectsAreSelectedDraggedDeletedAndBroughtBack() {
        desk.with(IntStream.range(0, 5000)
                .mapToObj(i -> flower("f" + i, 300 + i % 100 * 8, 50 + Math.floorDiv(i, 100) * 10))
                .toArray(String[]::new));
        String before = desk.text();
        desk.bench.edits.selectAll();
        desk.drag(700, 200, 720, 230);
        desk.bench.edits.delete("Delete");
        assertThat(desk.steps()).containsExactly("Move 5000 objects", "Delete 5000 objects");
        desk.document.jumpTo(0);
        assertThat(desk.text()).isEqualTo(before);
    }

    private void dragHandle(Handle.Role role, double x, double y) {
        Point from = desk.bench.toolbox.handles().stream()
                .filter(handle -> handle.role() == role)
                .findFirst()
                .orElseThrow()
                .at();
        desk.drag(from.x(), from.y(), x, y);
    }

    private static Pointer shift(double x, double y) {
        return new Pointer(new Point(x, y), true, false, false, 1);
    }
}
