package waggle.editor.tool.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waggle.editor.HeadlessEditor.flower;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ClipboardData;
import waggle.editor.tool.manager.ToolManager;
import waggle.levels.model.Bounds;
import waggle.levels.model.Flower;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Wind;

class PaintingTest {
    private HeadlessEditor editor;
    private ToolManager tools;

    @BeforeEach
    void emptyBoard(@TempDir Path home) {
        editor = new HeadlessEditor(home).with();
        tools = editor.context.toolManager;
    }

    @Test
    void aDragPaintsTheRowThatItPreviewsInOneStep() {
        tools.usePlace(Kind.FLOWER);
        editor.pressAndMove(200, 100, 300, 100, 490, 100);
        assertThat(tools.preview().placement()).hasSize(4);
        assertThat(tools.preview().valueLabel()).contains("4");
        assertThat(editor.objects()).isEmpty();

        tools.release();
        assertThat(editor.positions())
                .containsExactly(new Point(200, 100), new Point(290, 100), new Point(380, 100), new Point(470, 100));
        assertThat(editor.undoStepNames()).hasSize(1);
    }

    @Test
    void shiftMakesTheRowStraight() {
        tools.usePlace(Kind.FLOWER);
        editor.setOption("spacing", 250);
        editor.shiftDrag(200, 100, 500, 500);
        assertThat(editor.positions()).containsExactly(new Point(200, 100), new Point(350, 300), new Point(500, 500));
    }

    @ParameterizedTest
    @ValueSource(ints = {345, 360, 390})
    void aStrokeThatComesBackClosesIntoAnEvenRing(int degrees) {
        tools.usePlace(Kind.FLOWER);
        editor.dragRound(700, 300, 170, degrees);
        List<Point> ring = editor.positions();
        assertThat(ring).hasSize(12);
        for (int i = 0; i < ring.size(); i++) {
            assertThat(ring.get(i).distanceTo(ring.get((i + 1) % 12)))
                    .isCloseTo(ring.get(0).distanceTo(ring.get(1)), within(0.3));
            assertThat(ring.get(i).distanceTo(new Point(700, 300))).isCloseTo(170, within(2.0));
        }
    }

    @Test
    void threeQuartersOfACircleStayOpenAndAreSmoothed() {
        tools.usePlace(Kind.FLOWER);
        editor.dragRound(700, 300, 170, 270);
        assertThat(editor.positions()).hasSize(9).last().matches(point -> point.y() > 300);
        assertThat(editor.positions().subList(1, 9))
                .allSatisfy(point ->
                        assertThat(point.distanceTo(new Point(700, 300))).isCloseTo(170.3, within(0.5)));
    }

    @Test
    void optionsAreRememberedForEachKind() {
        tools.usePlace(Kind.FLOWER);
        editor.setOption("radius", 20);
        editor.chooseOption("species", "poppy");
        tools.usePlace(Kind.STAR);
        editor.setOption("radius", 50);
        tools.usePlace(Kind.FLOWER);
        editor.drag(200, 100, 260, 100);
        editor.chooseOption("species", "automatic");
        editor.click(800, 500);
        assertThat(editor.objects())
                .map(Flower.class::cast)
                .allMatch(flower -> flower.radius() == 20)
                .map(Flower::species)
                .containsExactly(Flower.Species.POPPY, Flower.Species.POPPY, null);
    }

    @Test
    void sceneryIsDraggedFromCornerToCornerAndAZoneAlongItsDirection() {
        tools.usePlace(Kind.POND);
        editor.drag(500, 250, 200, 100);
        tools.usePlace(Kind.WIND);
        editor.drag(800, 500, 800, 120);
        assertThat(editor.objects().get(0).bounds()).isEqualTo(new Bounds(200, 100, 500, 250));
        assertThat((Wind) editor.objects().get(1))
                .extracting(Wind::y, Wind::length, Wind::width, Wind::angle)
                .containsExactly(310.0, 380.0, 200.0, -90.0);
    }

    @Test
    void newSceneryGoesBeneathWhatPlaysAndTracksBeneathScenery() {
        for (Kind kind : List.of(Kind.FLOWER, Kind.POND, Kind.TEXT)) {
            tools.usePlace(kind);
            editor.click(400, 100);
        }
        editor.context.edits.add(
                "Add",
                List.of(((PolylineObject) Kind.TRACK.create("new", 0, 0))
                        .withPoints(List.of(new Point(0, 100), new Point(900, 100)))));
        assertThat(editor.objects())
                .map(LevelObject::kind)
                .containsExactly(Kind.TRACK, Kind.POND, Kind.TEXT, Kind.FLOWER);
    }

    @Test
    void newSceneryIsNotHiddenByOlderSceneryAboveTheFlowers() {
        editor.with(flower("f", 900, 500), "{'type': 'box', 'id': 'b', 'x': 400, 'y': 100}");
        tools.usePlace(Kind.TEXT);
        editor.click(400, 100);
        assertThat(editor.objects()).map(LevelObject::kind).containsExactly(Kind.FLOWER, Kind.BOX, Kind.TEXT);
    }

    @Test
    void rotatingAndFlippingActOnTheStampInHand() {
        editor.with(flower("old", 900, 500), flower("older", 1000, 500)).select("old", "older");
        List<LevelObject> stamp = List.of(Kind.FLOWER.create("a", 0, 0), Kind.FLOWER.create("b", 100, 0));
        tools.useStamp(ClipboardData.of("pair", stamp, null), () -> stamp);
        tools.rotate(90);
        tools.flip(false);
        editor.click(400, 150);
        assertThat(editor.positions())
                .containsExactly(new Point(900, 500), new Point(1000, 500), new Point(400, 200), new Point(400, 100));
    }

    @Test
    void anImageFlipsAndShiftKeepsItsProportions() {
        editor.with("{'type': 'image', 'id': 'i', 'x': 450, 'y': 160, 'width': 300, 'height': 120}")
                .select("i");
        editor.shiftDrag(600, 220, 750, 230);
        tools.flip(true);
        assertThat(editor.object("i").bounds()).isEqualTo(new Bounds(300, 100, 750, 280));
        assertThat(editor.text()).contains("flipX").doesNotContain("flipY");
        tools.flip(false);
        tools.flip(true);
        assertThat(editor.text()).contains("flipY").doesNotContain("flipX");
    }
}
