package waggle.game.art.object;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import waggle.game.TestLevels;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.board.SampleBoards;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.sprite.BadgeFigures;
import waggle.game.art.sprite.SignalBadge;
import waggle.game.art.sprite.SignalStyle;
import waggle.game.art.sprite.SpeedBadge;
import waggle.levels.flight.Flight;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Scenery;
import waggle.levels.play.Attempt;
import waggle.levels.play.object.ObjectAnimators;

class MechanicViewsTest {
    /** Every pixel that an object paints at the attempt's moment. */
    private static int[] pixels(Attempt attempt, int object) {
        var image = new BufferedImage(800, 600, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        ObjectViews.of(attempt.level().objects().get(object))
                .paint(art(attempt), PaintTarget.over(g, 1, new Rectangle(800, 600)));
        g.dispose();
        return image.getRGB(0, 0, 800, 600, null, 0, 800);
    }

    private static ArtContext art(Attempt attempt) {
        return ArtContext.of(attempt.level(), LevelAssets.none()).at(attempt.board());
    }

    private static long countOpaque(int[] pixels) {
        return Arrays.stream(pixels).filter(pixel -> pixel >>> 24 == 0xff).count();
    }

    static Stream<Kind> kindsWithARule() {
        return Stream.of(Kind.values()).filter(kind -> !(kind.create("", 0, 0) instanceof Scenery));
    }

    @ParameterizedTest
    @MethodSource("kindsWithARule")
    void whatIsAbsentShowsAsAnOutlineWithItsSignalsSymbol(Kind kind) {
        Level level = TestLevels.parse(TestLevels.TIMED_GATE);
        LevelObject object = SampleBoards.sample(kind, 400, 300).with("when", "a");
        var attempt = new Attempt(
                LevelCompiler.compile(level.withObjects(List.of(level.objects().get(0), object))),
                (x, y) -> OptionalDouble.empty());
        SignalStyle style = art(attempt).signalStyle("a");

        assertThat(ObjectAnimators.of(object).badgeSlots(false, false))
                .map(slot -> slot.content().apply(attempt.board()))
                .filteredOn(Objects::nonNull)
                .map(badge -> BadgeFigures.of(badge, 1))
                .anyMatch(figure ->
                        figure instanceof SignalBadge badge && badge.style().equals(style));
        int[] absent = pixels(attempt, 1);
        assertThat(Arrays.stream(absent)).contains(style.color().getRGB());
        attempt.launch();
        attempt.advance(0.45);
        assertThat(attempt.board().isPresent(object)).isTrue();
        assertThat(Arrays.equals(pixels(attempt, 1), absent)).isFalse();
    }

    @Test
    void aSwitchHasTheColourOfItsGateWhichLeavesAnOutlineWhenOpen() {
        Attempt attempt = TestLevels.attempt(TestLevels.TIMED_GATE.replace("timer", "once"));
        int colour = art(attempt).signalStyle("a").color().getRGB();
        int[] shut = pixels(attempt, 1);
        assertThat(Arrays.stream(pixels(attempt, 0))).contains(colour);
        assertThat(Arrays.stream(shut)).contains(colour);

        attempt.launch();
        attempt.advance(1);

        assertThat(countOpaque(pixels(attempt, 1))).isBetween(countOpaque(shut) / 4, countOpaque(shut) * 3 / 4);
    }

    @Test
    void theFirstEightSignalsDifferInSymbolAsWellAsColour() {
        List<SignalStyle> styles =
                IntStream.range(0, 8).mapToObj(SignalStyle::of).toList();

        assertThat(styles).extracting(SignalStyle::symbol).doesNotHaveDuplicates();
        assertThat(styles).extracting(SignalStyle::rgb).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"126, false", "127, true"})
    void aBrittleWallGlowsForExactlyTheLaunchesThatBreakIt(double dragLength, boolean breaks) {
        Attempt attempt = TestLevels.attempt(TestLevels.BRITTLE_WALL);
        attempt.aim().drag(dragLength, 0);
        attempt.advance(Flight.TICK);
        assertThat(glows(attempt)).as("while aiming").isEqualTo(breaks);

        attempt.launch();
        attempt.advance(0.5);
        assertThat(glows(attempt)).as("in flight").isEqualTo(breaks);

        attempt.advance(1);
        assertThat(attempt.board().isUsed(attempt.level().objects().get(0))).isEqualTo(breaks);
    }

    private static boolean glows(Attempt attempt) {
        return Arrays.stream(pixels(attempt, 0)).anyMatch(pixel -> pixel == SpeedBadge.GLOW.getRGB());
    }

    @Test
    void theFieldGuideHasEveryMechanicWithAPicture() {
        assertThat(GuideEntry.all())
                .extracting(GuideEntry::title)
                .doesNotHaveDuplicates()
                .contains("Button", "Toggle", "Timer", "Outline", "Gate", "Brittle wall", "Pollen chain");
        for (GuideEntry entry : GuideEntry.all()) {
            BufferedImage picture = CachedBitmap.of(entry.picture().apply(32)).pixels();
            assertThat(Arrays.stream(picture.getRGB(
                                    0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                            .filter(pixel -> pixel != 0)
                            .count())
                    .as(entry.title())
                    .isGreaterThan(200);
        }
    }
}
