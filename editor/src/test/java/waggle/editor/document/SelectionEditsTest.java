package waggle.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.Desk.flower;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.editor.Desk;
import waggle.editor.edit.Edge;
import waggle.editor.edit.Pieces;
import waggle.editor.edit.Shapes;
import waggle.editor.edit.Stacking;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.SpeedStrip;

class SelectionEditsTest {
    private Desk desk;
    private SelectionEdits edits;

    @BeforeEach
    void threeFlowers(@TempDir Path home) {
        desk = new Desk(home).with(flower("a", 200, 100), flower("b", 250, 200), flower("c", 600, 400));
        edits = desk.bench.edits;
    }

    @Test
    void aRunOfNudgesIsOneStepAndNoneIfItComesBack() {
        desk.select("a");
        edits.nudge(1, 0);
        edits.nudge(20, 0);
        assertThat(desk.steps()).containsExactly("Nudge flower");
        assertThat(desk.place("a")).isEqualTo(new Point(221, 100));
        edits.nudge(-21, 0);
        assertThat(desk.steps()).isEmpty();
    }

    @Test
    void alignsAndDistributes() {
        edits.selectAll();
        edits.align(Edge.TOP);
        edits.distribute(Edge.CENTRE);
        assertThat(desk.objects())
                .map(Shapes::origin)
                .containsExactly(new Point(200, 100), new Point(400, 100), new Point(600, 100));
    }

    @Test
    void aLoneObjectAlignsWithTheBoard() {
        desk.select("a");
        edits.align(Edge.MIDDLE);
        assertThat(desk.place("a")).isEqualTo(new Point(200, 300));
    }

    @ParameterizedTest
    @CsvSource({"TO_FRONT,a,bca", "FORWARD,a,bac", "BACKWARD,c,acb", "TO_BACK,c,cab", "FORWARD,c,abc"})
    void reorders(Stacking stacking, String id, String order) {
        desk.select(id);
        edits.restack(stacking);
        assertThat(desk.objects()).map(LevelObject::id).containsExactly(order.split("", 3));
    }

    @Test
    void aGroupTurnsAndFlipsAboutItsCentreAndStripsTurnWithIt() {
        desk.with(flower("a", 300, 300), "{'type': 'speedStrip', 'id': 's', 'x': 500, 'y': 300, 'length': 64}");
        edits.selectAll();
        edits.mirror(true);
        assertThat(desk.place("a")).isEqualTo(new Point(500, 300));
        edits.turn(90);
        assertThat(desk.place("a")).isEqualTo(new Point(400, 400));
        assertThat(((SpeedStrip) desk.object("s")).angle()).isEqualTo(-90);
    }

    @Test
    void theHiveMovesWithTheSelectionButIsNeverDeleted() {
        desk.select(Pieces.HIVE, "a");
        edits.nudge(0, 5);
        edits.delete("Delete");
        assertThat(desk.document.level().hive().y()).isEqualTo(305);
        assertThat(desk.objects()).hasSize(2);
    }

    @Test
    void undoBringsBackTheSelectionAndANewEditEndsTheRedo() {
        desk.select("a", "b");
        edits.delete("Delete");
        desk.document.undo();
        assertThat(desk.document.selection()).containsExactlyInAnyOrder("a", "b");
        edits.duplicate(20);
        assertThat(desk.steps()).containsExactly("Duplicate 2 objects");
    }

    @Test
    void aStepHoldsOnlyTheObjectsThatItChanged() {
        Level before = desk.document.level();
        Patch patch =
                Patch.between(before, Pieces.replace(before, desk.object("b").moved(1, 0)));
        assertThat(patch.before().level().objects()).containsExactly(desk.object("b"));
        assertThat(patch.after().places()).containsExactly(1);
    }
}
