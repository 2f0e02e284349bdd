package waggle.game.art.object;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.game.art.board.SampleBoards;
import waggle.game.art.draw.CachedBitmap;
import waggle.levels.model.Flower;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Prop;
import waggle.levels.model.Theme;

class ObjectIconTest {
    private static final int SIDE = 96;

    private static BufferedImage icon(LevelObject sample, Theme theme) {
        return CachedBitmap.of(new ObjectIcon(sample, theme, SIDE / 2.0)).pixels();
    }

    /** A glow that is cut off shows as a square on a dark background. */
    @ParameterizedTest
    @EnumSource
    void anIconFadesOutBeforeItsEdges(Kind kind) {
        BufferedImage icon = icon(ObjectViews.of(kind).iconSample(), Theme.MEADOW);

        assertThat(IntStream.range(0, SIDE)
                        .flatMap(i -> IntStream.of(
                                icon.getRGB(i, 0),
                                icon.getRGB(i, SIDE - 1),
                                icon.getRGB(0, i),
                                icon.getRGB(SIDE - 1, i)))
                        .map(pixel -> pixel >>> 24)
                        .max()
                        .orElseThrow())
                .isLessThan(16);
    }

    @Test
    void anIconDoesNotDependOnWhereItsObjectIs() {
        assertThat(SampleBoards.difference(
                        icon(Kind.PROP.create("a", 700, -300), Theme.AUTUMN),
                        icon(Kind.PROP.create("a", 0, 0), Theme.AUTUMN)))
                .isZero();
    }

    @ParameterizedTest
    @EnumSource
    void everyLookOfAPropHasItsOwnArtInEachTheme(Prop.Look look) {
        LevelObject prop = Kind.PROP.create("a", 0, 0).with("look", look);

        assertAllDiffer(
                Stream.of(Theme.values()).map(theme -> icon(prop, theme)).toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachSpeciesLooksDifferent(boolean endless) {
        LevelObject flower = Kind.FLOWER.create("a", 0, 0).with("endless", endless);

        assertAllDiffer(Stream.of(Flower.Species.values())
                .map(species -> icon(flower.with("species", species), Theme.MEADOW))
                .toList());
    }

    @ParameterizedTest
    @CsvSource({"d,DAISY", "e,POPPY", "a,CORNFLOWER", "b,BLOSSOM", "c,CROCUS"})
    void withoutASpeciesTheIdChoosesOne(String id, Flower.Species species) {
        assertThat(SampleBoards.difference(
                        icon(Kind.FLOWER.create(id, 0, 0), Theme.MEADOW),
                        icon(Kind.FLOWER.create("other", 0, 0).with("species", species), Theme.MEADOW)))
                .isZero();
    }

    private static void assertAllDiffer(List<BufferedImage> icons) {
        for (int i = 0; i < icons.size(); i++) {
            for (BufferedImage other : icons.subList(0, i)) {
                assertThat(SampleBoards.difference(icons.get(i), other)).isGreaterThan(500);
            }
        }
    }
}
