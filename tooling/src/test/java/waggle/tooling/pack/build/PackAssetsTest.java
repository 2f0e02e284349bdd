package waggle.tooling.pack.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.levels.format.LevelReader;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.Sha256;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.store.PackStore;

class PackAssetsTest extends SamplePackTestBase {
    @ParameterizedTest
    @CsvSource({"rose.wav, .png", "rose, .png", "rose.svg, .png", "rose.PNG, .PNG"})
    void anAssetIsKnownByItsContent(String name, String ending) throws IOException {
        sample.write("other/" + name, SamplePack.png(77));
        sample.write("levels/1.json", SamplePack.level(1, "../other/" + name));
        PackResult result = sample.build();
        assertThat(result.problems()).isEmpty();
        assertThat(SamplePack.entries(result.output()))
                .containsKey("assets/rose." + Sha256.of(SamplePack.png(77)).substring(0, 16) + ending);
        assertThat(BuiltPack.check(result.output())).isEmpty();
        assertThat(new PackStore(scratch.resolve("home"))
                        .install(result.output())
                        .fingerprint())
                .isEqualTo(result.fingerprint());
    }

    @Test
    void aGridThatDoesNotFitIsAWarningEverywhereAndFailsAStrictBuild() throws IOException {
        Path level = sample.write(
                "levels/1.json",
                SamplePack.level(1, "@").replace("\"@\"", "{\"sheet\": \"../art/rose.png\", \"columns\": 3}"));
        PackResult result = sample.build();
        assertThat(result.ok()).isTrue();
        assertThat(result.problems()).extracting(Problem::code).containsExactly(ProblemCode.SHEET_GRID_MISMATCH);
        assertThat(AssetResolver.problems(LevelReader.read(level), level)).isEqualTo(result.problems());
        assertThat(BuiltPack.check(result.output()))
                .extracting(Problem::code)
                .containsExactly(ProblemCode.SHEET_GRID_MISMATCH);
        assertThat(sample.build(new PackOptions(null, null, PackOptions.Layout.ZIP, false, true))
                        .ok())
                .isFalse();
    }

    @Test
    void aCutImageFailsTheBuild() throws IOException {
        sample.write("art/daisy.png", Arrays.copyOf(SamplePack.png(2), 50));
        assertThat(sample.build().problems()).extracting(Problem::code).containsExactly(ProblemCode.ASSET_DAMAGED);
    }
}
