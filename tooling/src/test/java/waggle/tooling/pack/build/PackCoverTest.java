package waggle.tooling.pack.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.ProblemCode;
import waggle.levels.model.JsonExtras;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.PackCover;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.store.PackStore;

class PackCoverTest extends SamplePackTestBase {
    private void writeKeys(String keys) throws IOException {
        sample.writePackFile("1.0.0", "\"levels/*.json\"],\n" + keys + ", \"x-end\": [");
    }

    @Test
    void aPackThatUsesNeitherKeyHasNeitherInItsManifest() throws IOException {
        assertThat(new String(SamplePack.entries(first.output()).get(Manifest.NAME), UTF_8))
                .doesNotContain("cover", "allLevelsOpen");
    }

    @ParameterizedTest
    @EnumSource(names = {"ZIP", "FOLDER"})
    void theCoverIsAnAssetThatSurvivesAnInstall(PackOptions.Layout layout) throws IOException {
        sample.write("art/cover.png", SamplePack.png(0x3366ccff));
        writeKeys("\"cover\": \"art/cover.png\", \"allLevelsOpen\": true");
        PackResult built = sample.build(new PackOptions(null, null, layout, false, false));
        assertThat(built.problems()).isEmpty();

        Path installed =
                new PackStore(scratch.resolve("home")).install(built.output()).file();
        for (Path path : List.of(installed, sample.folder)) {
            try (Pack pack = Pack.open(path)) {
                assertThat(pack.info().allLevelsOpen()).isTrue();
                BufferedImage cover = PackCover.draw(pack, 32, 18).orElseThrow();
                assertThat(List.of(cover.getRGB(0, 0), cover.getRGB(31, 17))).containsOnly(0xff3366cc);
            }
        }
    }

    @Test
    void aChangedCoverRebuildsNoLevel() throws IOException {
        sample.write("cover.png", SamplePack.png(7));
        writeKeys("\"cover\": \"cover.png\"");
        String before = sample.build().fingerprint();
        sample.write("cover.png", SamplePack.png(8));
        PackResult after = sample.build();
        assertThat(after.rebuilt()).containsExactly("cover.png");
        assertThat(after.fingerprint()).isNotEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({
        "art/none.png,PATH_NOT_FOUND",
        "art/Rose.png,PATH_CASE_MISMATCH",
        "../rose.png,PATH_OUTSIDE_PACK",
        "/rose.png,PATH_NOT_RELATIVE",
        "levels/1.json,ASSET_UNSUPPORTED"
    })
    void aCoverThatCannotBeUsedIsAWarningAtItsKey(String path, ProblemCode code) throws IOException {
        writeKeys("\"cover\": \"" + path + "\"");
        assertThat(sample.build().problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo(code);
            assertThat(problem.toString()).contains("pack.json:3:1: warning: \"" + path + "\"");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"art/cover.png\"", "{\"a\":[1]}", "7"})
    void anyValueThatAnOlderPackerCopiedAsAnUnknownKeyIsPassedOver(String value) throws IOException {
        PackInfo info = new PackInfo(
                "old",
                "",
                "1",
                "",
                "",
                "",
                null,
                false,
                List.of(),
                new JsonExtras(Map.of("cover", value, "allLevelsOpen", value)));
        List<String> levels = List.of("levels/a.json");
        Path folder = Files.createDirectory(scratch.resolve("old-1"));
        Files.write(
                folder.resolve(Manifest.NAME),
                new Manifest(info, levels, levels, Map.of(levels.get(0), new Manifest.FileChecksum("", 0))).toBytes());
        try (Pack pack = Pack.open(folder)) {
            assertThat(pack.cover()).isEmpty();
            assertThat(pack.info().allLevelsOpen()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"red leather\"", "{\"a\":[1]}", "7"})
    void anOlderPackThatUsedTheKeysForSomethingElseStillBuildsAndKeepsThem(String value) throws IOException {
        writeKeys("\"cover\": " + value + ", \"allLevelsOpen\": " + value);

        PackResult built = sample.build();
        PackInfo info = PackFile.read(sample.folder).orThrow();
        PackFile.save(info.with("allLevelsOpen", true), sample.folder);

        assertThat(built.ok()).isTrue();
        assertThat(built.problems()).hasSize(2);
        assertThat(PackFile.read(sample.folder).orThrow().extras().json()).containsEntry("x-allLevelsOpen", value);
    }
}
