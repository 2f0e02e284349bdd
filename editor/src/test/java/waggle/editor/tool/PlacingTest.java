package waggle.editor.tool;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.editor.Desk;
import waggle.editor.edit.Pieces;
import waggle.editor.edit.Roster;
import waggle.editor.edit.Shapes;
import waggle.levels.json.LevelReader;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.SpeedStrip;
import waggle.levels.model.Wasp;
import waggle.levels.model.Wormhole;

class PlacingTest {
    private Desk desk;
    private Toolbox toolbox;

    @BeforeEach
    void emptyBoard(@TempDir Path home) {
        desk = new Desk(home).with();
        toolbox = desk.bench.toolbox;
    }

    @ParameterizedTest
    @EnumSource
    void everyKindIsPlacedByClicksAndReadsBack(Kind kind) {
        toolbox.usePlace(kind);
        desk.click(400, 100);
        desk.click(500, 200);
        desk.click(300, 250);
        assertThat(desk.objects()).isNotEmpty().allMatch(object -> object.kind() == kind);
        assertThat(Shapes.origin(desk.objects().get(0))).isEqualTo(new Point(400, 100));
        assertThat(LevelReader.parse(desk.text(), "placed.json").value()).contains(desk.document.level());
    }

    @Test
    void aDoubleClickEndsAPathWithoutAnExtraPoint() {
        toolbox.usePlace(Kind.WASP);
        desk.click(400, 100);
        desk.doubleClick(500, 200);
        desk.click(800, 500);
        assertThat(desk.objects())
                .map(Shapes::anchors)
                .containsExactly(List.of(new Point(400, 100), new Point(500, 200)), List.of(new Point(800, 500)));
    }

    @Test
    void clickingTheFirstPointClosesThePath() {
        toolbox.usePlace(Kind.WASP);
        desk.drag(400, 100, 500, 200);
        desk.click(300, 250);
        desk.click(402, 101);
        Wasp wasp = (Wasp) desk.objects().get(0);
        assertThat(wasp.route()).isEqualTo(Wasp.Route.LOOP);
        assertThat(wasp.path()).hasSize(3);
    }

    @Test
    void aPolygonOfTwoPointsNeverReachesTheLevel() {
        toolbox.usePlace(Kind.POLYGON);
        desk.click(400, 100);
        desk.doubleClick(500, 200);
        assertThat(desk.objects()).isEmpty();
    }

    @Test
    void twoClicksMakeALinkedPairOfWormholes() {
        toolbox.usePlace(Kind.WORMHOLE);
        desk.click(400, 100);
        desk.click(800, 500);
        List<Wormhole> pair = Roster.wormholes(desk.document.level());
        assertThat(pair)
                .map(Wormhole::to)
                .containsExactly(pair.get(1).id(), pair.get(0).id());
    }

    @Test
    void draggingTurnsAStripAsItIsPlaced() {
        toolbox.usePlace(Kind.SPEED_STRIP);
        desk.drag(400, 100, 401, 200);
        assertThat(((SpeedStrip) desk.objects().get(0)).angle()).isEqualTo(90);
    }

    @Test
    void escapeEndsTheLineThenTheToolThenTheSelection() {
        toolbox.usePlace(Kind.WALL);
        desk.drag(400, 100, 500, 200);
        toolbox.escape();
        assertThat(toolbox.isUsing(Kind.WALL)).isTrue();
        toolbox.escape();
        assertThat(toolbox.isUsing(Toolbox.SELECT)).isTrue();
        assertThat(desk.document.selection()).hasSize(1);
        toolbox.escape();
        assertThat(desk.document.selection()).isEmpty();
    }

    @Test
    void twoPeopleWhoAddTheSameThingsGetDifferentIds() {
        List<LevelObject> flowers = Collections.nCopies(5, Kind.FLOWER.create("new", 400, 100));
        Level shared = desk.document.level();
        assertThat(Pieces.ids(Roster.add(shared, flowers).added()))
                .hasSize(5)
                .doesNotContainAnyElementsOf(
                        Pieces.ids(Roster.add(shared, flowers).added()));
    }
}
