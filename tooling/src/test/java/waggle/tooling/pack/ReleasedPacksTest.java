package waggle.tooling.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Level;
import waggle.tooling.pack.format.PackLevel;

/** Packs that users stored with a release open whole. Their levels are the frozen ones that the rules' tests fly. */
class ReleasedPacksTest {
    private static final Path FORMAT_1 = Path.of("../levels/src/test/resources/format1");
    private static final Path FORMAT_2 = Path.of("../levels/src/test/resources/format2");

    @ParameterizedTest
    @ValueSource(strings = {"pack", "frozen-1.0.0.beepack"})
    void aPackOfFormatOneLevelsOpensFromItsSourceAndBuilt(String name) throws IOException {
        try (Pack pack = Pack.openVerified(FORMAT_1.resolve(name))) {
            assertThat(List.of(
                            pack.info().id(),
                            pack.info().name(),
                            pack.info().version(),
                            pack.info().license()))
                    .containsExactly("frozen", "Frozen", "1.0.0", "CC0-1.0");
            assertHoldsLevels(pack, FORMAT_1, "level.json");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pack", "frozen-2.0.0.beepack"})
    void aPackOfFormatTwoLevelsOpensFromItsSourceAndBuilt(String name) throws IOException {
        try (Pack pack = Pack.openVerified(FORMAT_2.resolve(name))) {
            assertHoldsLevels(pack, FORMAT_2, "drawing.json", "rules.json");
        }
    }

    /** The pack's copy of a level differs only in where its assets are, and they are all there. */
    private static void assertHoldsLevels(Pack pack, Path fixtures, String... sources) {
        assertThat(pack.levels()).extracting(PackLevel::source).containsExactly(sources);
        for (PackLevel packed : pack.levels()) {
            Level frozen = LevelReader.read(fixtures.resolve("pack").resolve(packed.source()))
                    .orThrow();
            Level level = LevelReader.read(packed.file()).orThrow();
            assertThat(level.mapAssets(asset -> "asset")).isEqualTo(frozen.mapAssets(asset -> "asset"));
            assertThat(level.assets())
                    .hasSameSizeAs(frozen.assets())
                    .allMatch(asset ->
                            Files.exists(packed.file().resolveSibling(asset).normalize()));
        }
    }
}
