package waggle.editor.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.Desk.flower;
import static waggle.editor.Desk.wormhole;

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
import waggle.editor.Desk;
import waggle.levels.model.Disc;
import waggle.levels.model.Flower;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.model.Sprite;
import waggle.levels.model.Wall;
import waggle.levels.model.Wormhole;

class InspectionTest {
    private Desk desk;

    @BeforeEach
    void someObjects(@TempDir Path home) {
        desk = new Desk(home)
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
            desk.select("a");
            assertThat(desk.type("x", typed)).isEmpty();
            assertThat(desk.text()).contains("\"x\": 80.5,");
            assertThat(Inspection.of(desk.document).property("x").text()).isEqualTo("80.5");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1.000,5", "NaN", "Infinity", "1f", "0x10", "1", "40000"})
    void whatIsNoNumberInRangeIsRefusedWithAReason(String typed) {
        desk.select("a");
        assertThat(desk.type("radius", typed))
                .hasValueSatisfying(fault -> assertThat(fault).containsAnyOf("a number", "from 2 to 32768 px"));
        assertThat(desk.steps()).isEmpty();
    }

    @Test
    void manyObjectsShowTheFieldsTheyShareAndChangeInOneStep() {
        desk.select("a", "b", "in");
        Inspection inspection = Inspection.of(desk.document);
        assertThat(inspection.sections().get(0).properties())
                .map(row -> row.field().key())
                .containsExactly("x", "y", "radius", "sprite");
        assertThat(inspection.property("radius").isMixed()).isTrue();
        assertThat(inspection.property("y").text()).isEqualTo("100");
        desk.type("radius", "50");
        assertThat(desk.document.selected()).allMatch(object -> ((Disc) object).radius() == 50);
        assertThat(desk.steps()).containsExactly("Set radius");
    }

    @Test
    void aValueGoesToTheObjectThatItWasTypedFor() {
        desk.select("a");
        Property nectar = Inspection.of(desk.document).property("nectar");
        desk.select("b");
        nectar.type("77");
        assertThat(((Flower) desk.object("a")).nectar()).isEqualTo(77);
        assertThat(((Flower) desk.object("b")).nectar()).isEqualTo(10);
    }

    @Test
    void arrowKeysStepEachObjectsOwnValue() {
        desk.select("a", "b");
        Inspection.of(desk.document).property("x").step(10);
        assertThat(List.of(desk.place("a").x(), desk.place("b").x())).containsExactly(410.0, 710.0);
    }

    @Test
    void aRenamedWormholeKeepsItsLinksAndNoIdIsGivenTwice() {
        desk.select("in");
        assertThat(desk.type("id", "a")).contains("Another object has that id.");
        desk.type("id", "west");
        assertThat(((Wormhole) desk.object("out")).to()).isEqualTo("west");
        assertThat(desk.document.selection()).containsExactly("west");
    }

    @Test
    void withNothingSelectedItEditsTheLevel() {
        Map.of("width", "2000", "score", "30", "gold", "90", "friction", "12,5").forEach(desk::type);
        Level level = desk.document.level();
        assertThat(List.of(
                        level.width(),
                        level.goal().score(),
                        level.medals().gold(),
                        level.physics().friction()))
                .containsExactly(2000.0, 30.0, 90.0, 12.5);
    }

    @Test
    void aPictureBecomesASheetWhenItIsGivenColumnsAndBack() {
        desk.select("a");
        Inspection.of(desk.document).property("sprite").set(Sprite.of("rose.png"));
        desk.type("columns", "4");
        assertThat(desk.text()).contains("\"sprite\": {\"sheet\": \"rose.png\", \"columns\": 4}");
        desk.type("columns", "1");
        assertThat(desk.object("a").sprite()).isEqualTo(Sprite.of("rose.png"));
    }

    @Test
    void pointsAreTypedExactlyAndTheLastOneStays() {
        desk.with("{'type': 'wall', 'id': 'w', 'points': [[1, 2], [3, 4]]}").select("w");
        PointList points = Inspection.of(desk.document).property("points").points();
        points.type(1, false, "0,35");
        points.remove(0);
        points.remove(0);
        assertThat(((Wall) desk.object("w")).points()).containsExactly(new Point(3, 0.35));
    }

    @ParameterizedTest
    @EnumSource
    void everyFieldOfEveryKindHasARow(Kind kind) {
        desk.bench.edits.add("Add", List.of(kind.create("new", 500, 300)));
        assertThat(Inspection.of(desk.document).sections().get(0).properties())
                .map(Property::field)
                .containsExactlyInAnyOrderElementsOf(kind.form().fields());
    }
}
