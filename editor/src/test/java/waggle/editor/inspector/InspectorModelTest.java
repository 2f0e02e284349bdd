package waggle.editor.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;
import static waggle.editor.HeadlessEditor.wormhole;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.editor.HeadlessEditor;
import waggle.levels.model.Flower;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Sprite;
import waggle.levels.model.Wall;
import waggle.levels.model.Wormhole;

class InspectorModelTest {
    private HeadlessEditor editor;

    @BeforeEach
    void someObjects(@TempDir Path home) {
        editor = new HeadlessEditor(home)
                .with(
                        flower("a", 400, 100),
                        flower("b", 700, 100),
                        wormhole("in", 200, "out"),
                        wormhole("out", 900, "in"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"80,5", "80.5", " 80,50 ", "+8.05e1"})
    void aCommaOrAPointMarksTheDecimalsUnderAGermanLocale(String typed) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            editor.select("a");
            assertThat(editor.type("x", typed)).isEmpty();
            assertThat(editor.text()).contains("\"x\": 80.5,");
            assertThat(editor.context.inspect().property("x").text()).isEqualTo("80.5");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1.000,5", "NaN", "Infinity", "1f", "0x10", "1", "40000"})
    void whatIsNoNumberInRangeIsRefusedWithAReason(String typed) {
        editor.select("a");
        assertThat(editor.type("radius", typed))
                .hasValueSatisfying(error -> assertThat(error).containsAnyOf("a number", "from 2 to 32768 px"));
        assertThat(editor.undoStepNames()).isEmpty();
    }

    @Test
    void aColourMayBeTypedInAnyFormThatAFileTakes() {
        editor.with("{'type': 'box', 'id': 'box', 'x': 400, 'y': 480}").select("box");

        assertThat(editor.type("fill", " #FC0 ")).isEmpty();
        assertThat(editor.context.inspect().property("fill").text()).isEqualTo("#ffcc00");
        assertThat(editor.type("fill", "#fc")).isPresent();
    }

    @Test
    void manyObjectsShowTheFieldsTheyShareAndChangeInOneStep() {
        editor.select("a", "b", "in");
        InspectorModel model = editor.context.inspect();
        assertThat(model.sections().get(0).properties())
                .map(row -> row.field().key())
                .containsExactly("x", "y", "radius", "when", "sprite", "group");
        assertThat(model.property("radius").isMixed()).isTrue();
        assertThat(model.property("y").text()).isEqualTo("100");
        editor.type("radius", "50");
        assertThat(editor.document.selected()).allMatch(object -> ((RoundObject) object).radius() == 50);
        assertThat(editor.undoStepNames()).containsExactly("Set radius");
    }

    @Test
    void aValueGoesToTheObjectThatItWasTypedFor() {
        editor.select("a");
        InspectorProperty nectar = editor.context.inspect().property("nectar");
        editor.select("b");
        nectar.setText("77");
        assertThat(((Flower) editor.object("a")).nectar()).isEqualTo(77);
        assertThat(((Flower) editor.object("b")).nectar()).isEqualTo(10);
    }

    @Test
    void arrowKeysStepEachObjectsOwnValue() {
        editor.select("a", "b");
        editor.context.inspect().property("x").step(10);
        assertThat(List.of(editor.position("a").x(), editor.position("b").x())).containsExactly(410.0, 710.0);
    }

    @Test
    void arrowKeysMergeIntoTheLastStepOnlyIfItSetTheSameField() {
        editor.select("a");
        editor.type("x", "500");
        InspectorModel model = editor.context.inspect();
        model.property("x").step(1);
        model.property("y").step(1);
        model.property("y").step(1);
        assertThat(editor.undoStepNames()).containsExactly("Set x", "Set y");
    }

    @Test
    void aRenamedWormholeKeepsItsLinksAndNoIdIsGivenTwice() {
        editor.select("in");
        assertThat(editor.type("id", "a")).contains("Another object has that id.");
        editor.type("id", "west");
        assertThat(((Wormhole) editor.object("out")).to()).isEqualTo("west");
        assertThat(editor.document.selection()).containsExactly("west");
    }

    @Test
    void withNothingSelectedItEditsTheLevel() {
        Map.of("width", "2000", "score", "30", "gold", "90", "friction", "12,5").forEach(editor::type);
        Level level = editor.document.level();
        assertThat(List.of(
                        level.width(),
                        level.goal().score(),
                        level.medals().gold(),
                        level.physics().friction()))
                .containsExactly(2000.0, 30.0, 90.0, 12.5);
    }

    @Test
    void aPictureBecomesASheetWhenItIsGivenColumnsAndBack() {
        editor.select("a");
        editor.context.inspect().property("sprite").set(Sprite.of("rose.png"));
        editor.type("columns", "4");
        assertThat(editor.text()).contains("\"sprite\": {\"sheet\": \"rose.png\", \"columns\": 4}");
        editor.type("columns", "1");
        assertThat(editor.object("a").sprite()).isEqualTo(Sprite.of("rose.png"));
    }

    @Test
    void pointsAreTypedExactlyAndTheLastOneStays() {
        editor.with("{'type': 'wall', 'id': 'w', 'points': [[1, 2], [3, 4]]}").select("w");
        PointList points = editor.context.inspect().property("points").points();
        points.setText(1, false, "0,35");
        points.remove(0);
        points.remove(0);
        assertThat(((Wall) editor.object("w")).points()).containsExactly(new Point(3, 0.35));
    }

    @ParameterizedTest
    @EnumSource
    void everyFieldOfEveryKindHasARow(Kind kind) {
        editor.context.edits.add("Add", List.of(kind.create("new", 500, 300)));
        assertThat(editor.context.inspect().sections().get(0).properties())
                .map(InspectorProperty::field)
                .containsExactlyInAnyOrderElementsOf(kind.descriptor().fields());
    }
}
