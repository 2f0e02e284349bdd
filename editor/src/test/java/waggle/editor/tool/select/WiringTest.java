package waggle.editor.tool.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.Symmetry;
import waggle.editor.tool.Handle;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.SignalSource;

class WiringTest {
    @TempDir
    Path home;

    private HeadlessEditor editor;

    @BeforeEach
    void openLevel() {
        editor = new HeadlessEditor(home)
                .with(
                        "{'type': 'wall', 'id': 'gate', 'points': [[400, 100], [400, 250]]}",
                        HeadlessEditor.flower("rose", 300, 520),
                        HeadlessEditor.flower("lily", 400, 520));
    }

    @Test
    void aWireTakesAWallAwayAndBringsAFlowerOn() {
        String key = placeSwitch(200, 100);
        wire(key, 400, 200, false);
        wire(key, 300, 520, false);
        wire(key, 400, 520, true);

        assertThat(List.of(when("gate"), when("rose"), when("lily"))).containsExactly("!gate", "gate", "!gate");
        assertThat(editor.undoStepNames()).endsWith("Wire wall", "Wire flower", "Wire flower");
        assertThat(LevelReader.parse(editor.text(), "test.json").problems()).isEmpty();
    }

    @Test
    void wiringAgainRemovesTheWire() {
        String key = placeSwitch(200, 100);
        wire(key, 400, 200, false);
        wire(key, 400, 200, false);

        assertThat(when("gate")).isEmpty();
    }

    @Test
    void aWireToOneOfAGroupWiresAllOfIt() {
        editor.select("rose", "lily");
        editor.type("group", "bed");
        wire(placeSwitch(200, 100), 300, 520, false);

        assertThat(List.of(when("rose"), when("lily"))).containsOnly("gate");
    }

    @Test
    void eachPlacedSwitchHasItsOwnSignalAndAPaintedRowSharesOne() {
        placeSwitch(200, 100);
        placeSwitch(200, 200);
        editor.context.toolManager.usePlace(Kind.SWITCH);
        editor.shiftDrag(600, 100, 760, 100);

        assertThat(signals()).containsExactly("gate", "gate 2", "gate 3", "gate 3", "gate 3");
    }

    @Test
    void aWireToAnotherSwitchJoinsTheirSignalsAndWithShiftBringsItOn() {
        String first = placeSwitch(200, 100);
        String second = placeSwitch(700, 100);
        String third = placeSwitch(700, 400);
        wire(second, 400, 200, false);
        wire(first, 700, 100, false);
        wire(first, 700, 400, true);

        assertThat(signals()).containsExactly("gate", "gate", "gate 3");
        assertThat(List.of(when("gate"), when(third))).containsExactly("!gate", "gate");
    }

    @Test
    void aSwitchCopiedWithItsGateIsANewMechanismAndEitherAloneJoinsTheOld() {
        String key = placeSwitch(200, 100);
        wire(key, 400, 200, false);

        editor.select(key, "gate");
        editor.context.edits.mirrorCopy(true);
        assertThat(editor.document.selected()).extracting(LevelObject::when).containsExactly("!gate 2", "");
        editor.select(key);
        editor.context.edits.duplicate(100);
        editor.select("gate");
        editor.context.edits.duplicate(100);

        assertThat(signals()).containsExactly("gate", "gate 2", "gate");
        assertThat(editor.document.selected()).extracting(LevelObject::when).containsExactly("!gate");
    }

    @Test
    void aGatePastedWhereItsSwitchIsMissingIsAlwaysThere() {
        LevelObject gate = editor.object("gate").with("when", "!elsewhere");

        assertThat(ObjectEdits.add(editor.document.level(), List.of(gate)).added())
                .extracting(LevelObject::when)
                .containsExactly("");
    }

    @Test
    void symmetryWiresEachHalfByItselfAndBothToAGateOnTheAxis() {
        editor.context.toolManager.symmetry().setMode(Symmetry.SymmetryMode.LEFT_RIGHT);
        editor.select("gate");
        editor.context.edits.mirrorCopy(true);
        String mirrored = editor.document.selected().get(0).id();
        wire(placeSwitch(200, 100), 400, 200, false);
        assertThat(List.of(when("gate"), when(mirrored))).containsExactly("!gate", "!gate 2");

        editor.context.toolManager.usePlace(Kind.MUSHROOM);
        editor.click(600, 400);
        String middle = editor.document.selected().get(0).id();
        wire(placeSwitch(200, 420), 600, 400, false);

        assertThat(signals()).containsExactly("gate", "gate 2", "gate 3", "gate 3");
        assertThat(when(middle)).isEqualTo("gate 3");
    }

    @Test
    void deletingTheLastSwitchLeavesItsGateAlwaysThere() {
        String key = placeSwitch(200, 100);
        wire(key, 400, 200, false);
        editor.context.edits.duplicate(100);
        editor.context.edits.delete("Delete");
        assertThat(when("gate")).isEqualTo("!gate");

        editor.select(key);
        editor.context.edits.delete("Delete");
        assertThat(when("gate")).isEmpty();
    }

    private String placeSwitch(double x, double y) {
        editor.context.toolManager.usePlace(Kind.SWITCH);
        editor.click(x, y);
        return editor.document.selected().get(0).id();
    }

    private void wire(String id, double x, double y, boolean shift) {
        editor.context.toolManager.useSelect();
        editor.select(id);
        Point handle = editor.context.toolManager.handles().stream()
                .filter(each -> each.type() == Handle.HandleType.WIRE)
                .findFirst()
                .orElseThrow()
                .at();
        if (shift) {
            editor.shiftDrag(handle.x(), handle.y(), x, y);
        } else {
            editor.drag(handle.x(), handle.y(), x, y);
        }
    }

    private String when(String id) {
        return editor.object(id).when();
    }

    private List<String> signals() {
        return editor.objects().stream()
                .filter(SignalSource.class::isInstance)
                .map(object -> ((SignalSource) object).signal())
                .toList();
    }
}
