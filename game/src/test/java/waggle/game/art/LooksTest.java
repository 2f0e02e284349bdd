package waggle.game.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waggle.game.art.Boards.art;
import static waggle.game.art.Boards.difference;
import static waggle.game.art.Boards.pixels;
import static waggle.game.art.Boards.sample;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Text;
import waggle.levels.model.Wormhole;

class LooksTest {
    private final BoardArt art = art(Boards.of());

    @ParameterizedTest
    @CsvSource({"FLOWER,SIPPED", "FLOWER,SPENT", "WASP,ACTIVE", "HORNET,ACTIVE", "SPEED_STRIP,ACTIVE"})
    void aStateChangesTheShapeAndNotOnlyTheColour(Kind kind, State state) {
        int[] calm = Raster.data(pixels(art.look(sample(kind, 0, 0), State.CALM, 1), 0, 0));
        int[] changed = Raster.data(pixels(art.look(sample(kind, 0, 0), state, 1), 0, 0));

        assertThat(changed).hasSameSizeAs(calm);
        assertThat(IntStream.range(0, calm.length)
                        .filter(i -> Math.abs((calm[i] >>> 24) - (changed[i] >>> 24)) > 50)
                        .count())
                .isGreaterThan(200);
    }

    @Test
    void theBeeBeatsItsWingsAndTurns() {
        Flipbook bee = art.bee(State.CALM, 1);

        assertThat(difference(pixels(bee, 0, 0), pixels(bee, 1, 0))).isGreaterThan(100);
        assertThat(difference(pixels(bee, 0, 0), pixels(bee, 0, 90))).isGreaterThan(500);
        assertThat(pixels(bee, 0, -90.4)).isSameAs(pixels(bee, 0, 270));
        assertThat(art.bee(State.RESTING, 1).frames()).isOne();
    }

    @Test
    void aCutoutHasADevicePixelForEachOfItsOwnUnlessItIsHuge() {
        Cutout sharp = art.hive(2).cutout(0, 0);
        Cutout huge = art.look(sample(Kind.CIRCLE, 0, 0).with("radius", 30_000.0), State.CALM, 2)
                .cutout(0, 0);

        assertThat(sharp.image().getWidth()).isEqualTo(2 * sharp.width());
        assertThat(huge.image().getWidth()).isLessThan(2100);
        assertThat(huge.width()).isCloseTo(60_000, within(100.0));
    }

    @Test
    void linkedWormholesShareALookThatOthersDoNot() {
        List<LevelObject> holes =
                List.of(hole("a", "b"), hole("c", "d"), hole("b", "a"), hole("d", null), hole("e", "b"));
        var groups = new Wormholes(holes);
        BoardArt linked = art(Boards.of().withObjects(holes));

        assertThat(holes).extracting(hole -> groups.group((Wormhole) hole)).containsExactly(0, 1, 0, 1, 0);
        assertThat(holes.stream()
                        .map(hole -> linked.look(hole, State.CALM, 1).figure(0, 0))
                        .distinct())
                .hasSize(3);
    }

    @Test
    void longTextWrapsAndShrinksIntoItsBoxAboutItsCentre() {
        var text = (Text) sample(Kind.TEXT, 0, 0).with("text", "Mind the wasps!\n\n" + "They sting. ".repeat(12));
        Rectangle2D letters = Lettering.of(text).getBounds2D();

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
        BufferedImage image = pixels(art.look(circle, State.CALM, 1), 0, 0);
        int centre = image.getWidth() / 2;

        assertThat(image.getRGB(centre, centre)).isEqualTo(0x80ff0000);
        assertThat(image.getRGB(centre + 53, centre)).isEqualTo(0xff0000ff);
        assertThat(image.getRGB(centre + 57, centre)).isZero();
    }

    @Test
    void everyIconAndPictureDrawsSomethingOfItsOwn() {
        List<Figure> figures = new ArrayList<>(List.of(
                Pictures.logoFigure(96),
                Pictures.backdropFigure(64, 48),
                Pictures.appIcon(48, false),
                Pictures.appIcon(48, true)));
        Arrays.stream(Icon.values()).forEach(icon -> figures.add(icon.figure(48)));
        Arrays.stream(Kind.values()).forEach(kind -> figures.add(new KindIcon(kind, 24)));
        List<int[]> images = figures.stream()
                .map(figure -> Raster.data(Raster.of(figure).pixels()))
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
