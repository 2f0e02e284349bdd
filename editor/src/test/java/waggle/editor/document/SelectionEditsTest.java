package waggle.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.AlignmentEdge;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.operation.ZOrderChange;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.SpeedStrip;

class SelectionEditsTest {
    private HeadlessEditor editor;
    private SelectionEdits edits;

    @BeforeEach
    void threeFlowers(@TempDir Path home) {
        editor = new HeadlessEditor(home).with(flower("a", 200, 100), flower("b", 250, 200), flower("c", 600, 400));
        edits = editor.context.edits;
    }

    @Test
    void aRunOfNudgesIsOneStepAndNoneIfItComesBack() {
        editor.select("a");
        edits.nudge(1, 0);
        edits.nudge(20, 0);
        assertThat(editor.undoStepNames()).containsExactly("Nudge flower");
        assertThat(editor.position("a")).isEqualTo(new Point(221, 100));
        edits.nudge(-21, 0);
        assertThat(editor.undoStepNames()).isEmpty();
    }

    @Test
    void alignsAndDistributes() {
        edits.selectAll();
        edits.align(AlignmentEdge.TOP);
        edits.distribute(AlignmentEdge.CENTRE);
        assertThat(editor.objects())
                .map(ObjectGeometry::origin)
                .containsExactly(new Point(200, 100), new Point(400, 100), new Point(600, 100));
    }

    @Test
    void aLoneObjectAlignsWithTheBoard() {
        editor.select("a");
        edits.align(AlignmentEdge.MIDDLE);
        assertThat(editor.position("a")).isEqualTo(new Point(200, 300));
    }

    @ParameterizedTest
    @CsvSource({"TO_FRONT,a,bca", "FORWARD,a,bac", "BACKWARD,c,acb", "TO_BACK,c,cab", "FORWARD,c,abc"})
    void reorders(ZOrderChange change, String id, String order) {
        editor.select(id);
        edits.reorder(change);
        assertThat(editor.objects()).map(LevelObject::id).containsExactly(order.split("", 3));
    }

    @Test
    void aGroupTurnsAndFlipsAboutItsCentreAndStripsTurnWithIt() {
        editor.with(flower("a", 300, 300), "{'type': 'speedStrip', 'id': 's', 'x': 500, 'y': 300, 'length': 64}");
        edits.selectAll();
        edits.flip(true);
        assertThat(editor.position("a")).isEqualTo(new Point(500, 300));
        edits.rotate(90);
        assertThat(editor.position("a")).isEqualTo(new Point(400, 400));
        assertThat(((SpeedStrip) editor.object("s")).angle()).isEqualTo(-90);
    }

    @Test
    void theHiveMovesWithTheSelectionButIsNeverDeleted() {
        editor.select(Selectables.HIVE, "a");
        edits.nudge(0, 5);
        edits.delete("Delete");
        assertThat(editor.document.level().hive().y()).isEqualTo(305);
        assertThat(editor.objects()).hasSize(2);
    }

    @Test
    void undoBringsBackTheSelectionAndANewEditEndsTheRedo() {
        editor.select("a", "b");
        edits.delete("Delete");
        editor.document.undo();
        assertThat(editor.document.selection()).containsExactlyInAnyOrder("a", "b");
        edits.duplicate(20);
        assertThat(editor.undoStepNames()).containsExactly("Duplicate 2 objects");
    }

    @Test
    void aStepHoldsOnlyTheObjectsThatItChanged() {
        Level before = editor.document.level();
        LevelPatch patch = LevelPatch.between(
                before, Selectables.replace(before, editor.object("b").moved(1, 0)));
        assertThat(patch.before().level().objects()).containsExactly(editor.object("b"));
        assertThat(patch.after().indexes()).containsExactly(1);
    }
}
