package waggle.game.art.board;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.game.art.board.SampleBoards.art;
import static waggle.game.art.board.SampleBoards.difference;
import static waggle.game.art.board.SampleBoards.paint;
import static waggle.game.art.board.SampleBoards.sample;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.Theme;
import waggle.levels.model.Wall;
import waggle.tooling.media.image.Bitmaps;

class BoardArtTest {
    @ParameterizedTest
    @EnumSource
    void everyKindShowsWhereItStandsAndNowhereElse(Kind kind) {
        BufferedImage bare = paint(SampleBoards.of(), PaintDepth.EVERYTHING);
        BufferedImage with = paint(SampleBoards.of(sample(kind, 300, 200)), PaintDepth.EVERYTHING);

        assertThat(difference(bare.getSubimage(200, 130, 200, 140), with.getSubimage(200, 130, 200, 140)))
                .isGreaterThan(200);
        assertThat(difference(bare.getSubimage(0, 0, 30, 400), with.getSubimage(0, 0, 30, 400)))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"MEADOW,1", "AUTUMN,0.37", "TWILIGHT,2.6", "SEASIDE,1", "SEASIDE,0.37", "FROST,1", "FROST,2.6"})
    void tilesJoinWithoutSeams(Theme theme, double scale) {
        Random random = new Random(7);
        List<LevelObject> objects = Arrays.stream(Kind.values())
                .map(kind -> sample(kind, random.nextInt(600), random.nextInt(400)))
                .toList();
        BoardArt art = art(SampleBoards.of().withObjects(objects).with("theme", theme));
        BufferedImage whole = art.paint(PaintDepth.EVERYTHING, scale, -61, -45, 707, 505);

        for (int y = 0; y < 505; y += 101) {
            for (int x = 0; x < 707; x += 101) {
                assertThat(difference(
                                whole.getSubimage(x, y, 101, 101),
                                art.paint(PaintDepth.EVERYTHING, scale, x - 61, y - 45, 101, 101)))
                        .as("tile at %d, %d", x, y)
                        .isZero();
            }
        }
    }

    @Test
    void theGroundIsOpaqueAndDiffersByTheme() {
        BufferedImage meadow = art(SampleBoards.of()).paint(PaintDepth.GROUND, 1, -100, -100, 200, 200);

        assertThat(Arrays.stream(Bitmaps.data(meadow)).allMatch(pixel -> pixel >>> 24 == 0xff))
                .isTrue();
        for (Theme theme : EnumSet.complementOf(EnumSet.of(Theme.MEADOW))) {
            assertThat(difference(
                            meadow,
                            art(SampleBoards.of().with("theme", theme))
                                    .paint(PaintDepth.GROUND, 1, -100, -100, 200, 200)))
                    .isGreaterThan(36_000);
        }
    }

    @Test
    void theStaticLayerLeavesOutWhatChanges() {
        Level level = SampleBoards.of(sample(Kind.FLOWER, 100, 100), sample(Kind.WASP, 300, 200));

        assertThat(difference(paint(level, PaintDepth.STATIC), paint(level, PaintDepth.GROUND)))
                .isZero();
        assertThat(difference(paint(level, PaintDepth.HINTS), paint(level, PaintDepth.GROUND)))
                .isPositive();
    }

    @Test
    void aDecorationOverAnEarlierFlowerIsNotStaticSoThatItStaysOnTop() {
        BoardArt art = art(SampleBoards.of(
                sample(Kind.BOX, 100, 100),
                sample(Kind.FLOWER, 100, 100),
                sample(Kind.CIRCLE, 120, 100),
                sample(Kind.HONEY, 450, 300)));

        assertThat(IntStream.range(0, 4).mapToObj(art::isStatic)).containsExactly(true, false, false, true);
    }

    @ParameterizedTest
    @EnumSource(names = {"WALL", "HONEY", "FLOWER", "WHIRLWIND", "HORNET", "WORMHOLE", "SPEED_STRIP", "WIND", "BOX"})
    void anObjectAsLargeAsTheLargestBoardIsPaintedATileAtATime(Kind kind) {
        LevelObject object = kind.create("giant", 16_000, 16_000);
        if (object instanceof Wall wall) {
            object = wall.withPoints(List.of(new Point(0, 0), new Point(32_768, 32_768)))
                    .with("thickness", 32_768.0);
        } else {
            object = object instanceof RectangularObject rectangle
                    ? rectangle.resized(32_768, 32_768).with("angle", 30.0)
                    : object.with("radius", 32_768.0);
        }
        BoardArt art = art(SampleBoards.of(object).with("width", 32_768.0).with("height", 32_768.0));

        assertThat(difference(
                        art.paint(PaintDepth.EVERYTHING, 4, 64_000, 64_000, 128, 128),
                        art.paint(PaintDepth.GROUND, 4, 64_000, 64_000, 128, 128)))
                .isGreaterThan(10_000);
    }

    @Test
    void manyThreadsPaintTheSamePicture() {
        BoardArt art = art(
                SampleBoards.of(sample(Kind.WALL, 100, 100), sample(Kind.FLOWER, 60, 60), sample(Kind.TEXT, 100, 100)));
        List<BufferedImage> tiles = IntStream.range(0, 8)
                .parallel()
                .mapToObj(i -> art.paint(PaintDepth.EVERYTHING, 1.234, 0, 0, 200, 200))
                .toList();

        assertThat(tiles)
                .allSatisfy(tile -> assertThat(difference(tile, tiles.get(0))).isZero());
    }
}
