package waggle.game.art.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.object.ArtContext;
import waggle.game.art.object.ObjectViews;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

class CrowdedBoardTest {
    private static final Rectangle TILE = new Rectangle(0, 0, 256, 256);
    private static final List<LevelObject> DEWDROPS = Collections.nCopies(20_000, Kind.DEWDROP.create("pile", 20, 20));
    private static final BufferedImage DEWDROPS_ALONE = tile(SampleBoards.of().withObjects(DEWDROPS));

    @ParameterizedTest
    @EnumSource
    void mostOfAPileIsOneFlatPicture(Kind kind) {
        assertThat(figures(pile(kind, 50_000)))
                .hasSizeLessThan(33_000)
                .filteredOn(Figures.OwnPixels.class::isInstance)
                .hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void aFewOfAKindOnOnePlaceArePaintedInFull(Kind kind) {
        List<LevelObject> objects = pile(kind, 8);
        List<Figure> oneByOne = new ArrayList<>();
        ArtContext art = SampleBoards.art(SampleBoards.of()).context();
        objects.forEach(object -> ObjectViews.of(object).paint(art, into(oneByOne)));

        assertThat(figures(objects)).isEqualTo(oneByOne);
    }

    @ParameterizedTest
    @EnumSource
    void whatIsListedBeforeAPileStillShowsBesideIt(Kind kind) {
        List<LevelObject> objects = new ArrayList<>(DEWDROPS);
        objects.add(0, SampleBoards.sample(kind, 170, 170));

        assertThat(SampleBoards.difference(
                        DEWDROPS_ALONE, tile(SampleBoards.of().withObjects(objects))))
                .isGreaterThan(200);
    }

    @ParameterizedTest
    @EnumSource(names = {"WALL", "TRACK"})
    void aLongCurveCostsOnlyWhatIsInSight(Kind kind) {
        PolylineObject line = (PolylineObject) kind.create("long", 0, 0).with("curve", true);
        List<Point> points = IntStream.range(0, 40_000)
                .mapToObj(i -> new Point(i * 20, 100 + i % 2 * 9))
                .toList();

        assertThat(figures(List.of(line.withPoints(points))))
                .isNotEmpty()
                .isEqualTo(figures(List.of(line.withPoints(points.subList(0, 400)))));
    }

    @Test
    void aPolygonWhoseEdgesAllCrossEachOtherIsFlatEvenWhenItIsSmall() {
        var random = new Random(1);
        var polygon = (PolylineObject) Kind.POLYGON.create("scribble", 0, 0);
        List<Point> points = Stream.generate(() -> new Point(100 + random.nextDouble(4), 100 + random.nextDouble(4)))
                .limit(20_000)
                .toList();

        assertThat(figures(List.of(polygon.withPoints(points)))).singleElement().isInstanceOf(Figures.OwnPixels.class);
    }

    @Test
    void onlySoMuchSceneryBecomesEntitiesInOnePlace() {
        List<LevelObject> objects = new ArrayList<>(pile(Kind.POND, 2_000));
        objects.add(0, Kind.FLOWER.create("flower", 100, 100));
        BoardArt art = SampleBoards.art(SampleBoards.of().withObjects(objects));

        assertThat(IntStream.range(0, objects.size())
                        .filter(i -> !art.isStatic(i))
                        .count())
                .isBetween(20L, 200L);
    }

    private static List<LevelObject> pile(Kind kind, int count) {
        return IntStream.range(0, 50)
                .mapToObj(i -> SampleBoards.sample(kind, 100 + i, 100))
                .flatMap(object -> Collections.nCopies(count / 50 + 1, object).stream())
                .limit(count)
                .toList();
    }

    private static BufferedImage tile(Level level) {
        return SampleBoards.art(level).paint(PaintDepth.EVERYTHING, 1, 0, 0, TILE.width, TILE.height);
    }

    private static List<Figure> figures(List<LevelObject> objects) {
        List<Figure> figures = new ArrayList<>();
        WindowPainter.paint(into(figures), SampleBoards.art(SampleBoards.of()).context(), objects, false, i -> true);
        return figures;
    }

    private static PaintTarget into(List<Figure> figures) {
        return new PaintTarget(1, TILE, (figure, left, top) -> figures.add(figure));
    }
}
