package waggle.game.art.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waggle.game.art.board.SampleBoards.art;
import static waggle.game.art.board.SampleBoards.difference;
import static waggle.game.art.board.SampleBoards.pixels;
import static waggle.game.art.board.SampleBoards.sample;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.draw.SpriteFrame;
import waggle.game.art.draw.TextOutlines;
import waggle.game.art.object.LinkGroups;
import waggle.game.art.object.ObjectIcon;
import waggle.game.art.object.ObjectViews;
import waggle.game.art.sprite.HudIcon;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Text;
import waggle.levels.model.Theme;
import waggle.levels.play.object.SpriteState;
import waggle.tooling.media.image.Bitmaps;

class SpriteRenderingTest {
    private final BoardArt art = art(SampleBoards.of());

    @ParameterizedTest
    @CsvSource({"FLOWER,PARTLY_SPENT", "FLOWER,SPENT", "WASP,ACTIVE", "HORNET,ACTIVE", "SPEED_STRIP,ACTIVE"})
    void aStateChangesTheShapeAndNotOnlyTheColour(Kind kind, SpriteState state) {
        int[] normal = Bitmaps.data(pixels(art.look(sample(kind, 0, 0), SpriteState.NORMAL, 1), 0, 0));
        int[] changed = Bitmaps.data(pixels(art.look(sample(kind, 0, 0), state, 1), 0, 0));

        assertThat(changed).hasSameSizeAs(normal);
        assertThat(IntStream.range(0, normal.length)
                        .filter(i -> Math.abs((normal[i] >>> 24) - (changed[i] >>> 24)) > 50)
                        .count())
                .isGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1.35})
    void theLoopsOfThreeLargeWhirlwindsFitInTheCacheTogether(double scale) {
        double bytes = 0;
        for (double radius : new double[] {185, 255, 345}) {
            LevelObject whirlwind = JsonRecord.with(sample(Kind.WHIRLWIND, 0, 0), "radius", radius);
            SpriteAnimation loop = art.look(whirlwind, SpriteState.NORMAL, scale);
            Figure frame = loop.figure(0, 0);
            bytes += loop.frames() * 4 * frame.halfWidth() * frame.halfHeight() * Integer.BYTES;
        }

        assertThat(bytes).isLessThan(0.6 * CachedBitmap.CACHE_BYTES);
    }

    @Test
    void theBeeBeatsItsWingsAndTurns() {
        SpriteAnimation bee = art.bee(SpriteState.NORMAL, 1);

        assertThat(difference(pixels(bee, 0, 0), pixels(bee, 1, 0))).isGreaterThan(100);
        assertThat(difference(pixels(bee, 0, 0), pixels(bee, 0, 90))).isGreaterThan(500);
        assertThat(pixels(bee, 0, -90.4)).isSameAs(pixels(bee, 0, 270));
        assertThat(art.bee(SpriteState.RESTING, 1).frames()).isOne();
    }

    @Test
    void aSpriteFrameHasADevicePixelForEachOfItsOwnUnlessItIsHuge() {
        SpriteFrame sharp = art.hive(2).frame(0, 0);
        SpriteFrame huge = art.look(sample(Kind.CIRCLE, 0, 0).with("radius", 30_000.0), SpriteState.NORMAL, 2)
                .frame(0, 0);

        assertThat((double) sharp.image().pixels().getWidth()).isEqualTo(2 * sharp.width());
        assertThat(huge.image().pixels().getWidth()).isLessThan(2100);
        assertThat(huge.width()).isCloseTo(60_000, within(100.0));
    }

    @Test
    void linkedWormholesShareASpriteThatOthersDoNot() {
        List<LevelObject> holes =
                List.of(hole("a", "b"), hole("c", "d"), hole("b", "a"), hole("d", null), hole("e", "b"));
        var groups = new LinkGroups(holes);
        BoardArt linked = art(SampleBoards.of().withObjects(holes));

        assertThat(holes).extracting(groups::groupOf).containsExactly(0, 1, 0, 1, 0);
        assertThat(holes.stream()
                        .map(hole -> linked.look(hole, SpriteState.NORMAL, 1).figure(0, 0))
                        .distinct())
                .hasSize(3);
    }

    @Test
    void longTextWrapsAndShrinksIntoItsBoxAboutItsCentre() {
        var text = (Text) sample(Kind.TEXT, 0, 0).with("text", "Mind the wasps!\n\n" + "They sting. ".repeat(12));
        Rectangle2D letters = TextOutlines.of(text).getBounds2D();

        assertThat(new Rectangle2D.Double(-100, -50, 200, 100).contains(letters))
                .isTrue();
        assertThat(letters.getCenterX()).isCloseTo(0, within(2.0));
        assertThat(letters.getCenterY()).isCloseTo(0, within(2.0));
        assertThat(letters.getHeight()).isGreaterThan(60);
    }

    @Test
    void aDecorationHasItsOwnFillAndStroke() {
        LevelObject circle = sample(Kind.CIRCLE, 0, 0)
                .with("fill", "#ff000080")
                .with("stroke", "#0000ff")
                .with("lineWidth", 10.0);
        BufferedImage image = pixels(art.look(circle, SpriteState.NORMAL, 1), 0, 0);
        int centre = image.getWidth() / 2;

        assertThat(image.getRGB(centre, centre)).isEqualTo(0x80ff0000);
        assertThat(image.getRGB(centre + 53, centre)).isEqualTo(0xff0000ff);
        assertThat(image.getRGB(centre + 57, centre)).isZero();
    }

    @Test
    void everyIconAndPictureDrawsSomethingOfItsOwn() {
        List<Figure> figures = new ArrayList<>(List.of(
                MenuImages.logoFigure(96),
                MenuImages.backdropFigure(64, 48),
                MenuImages.appIcon(48, false),
                MenuImages.appIcon(48, true)));
        Arrays.stream(HudIcon.values()).forEach(icon -> figures.add(icon.figure(48)));
        Arrays.stream(Kind.values())
                .forEach(kind -> figures.add(new ObjectIcon(ObjectViews.of(kind).iconSample(), Theme.MEADOW, 24)));
        List<int[]> images = figures.stream()
                .map(figure -> Bitmaps.data(CachedBitmap.of(figure).pixels()))
                .toList();

        assertThat(images)
                .allSatisfy(image -> assertThat(
                                Arrays.stream(image).filter(pixel -> pixel != 0).count())
                        .isGreaterThan(200));
        assertThat(images.stream().map(Arrays::hashCode)).doesNotHaveDuplicates();
    }

    private static LevelObject hole(String id, String to) {
        return Kind.WORMHOLE.create(id, 0, 0).with("to", to);
    }
}
