package waggle.tooling.pack.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.levels.format.LevelReader;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.asset.AssetResolver;

class SourceErrorsTest extends SamplePackTestBase {
    @Test
    void problemCodesSurviveTheCache() throws IOException {
        Files.writeString(
                file("levels/broken.json"),
                "{\"width\": 1, \"height\": 600, \"hive\": {\"x\": 1, \"y\": 1}, \"objects\": [], \"music\": \"none.wav\"}");
        PackResult fresh = Packer.of(file(""), PackOptions.DEFAULT).build();
        PackResult cached = Packer.of(file(""), PackOptions.DEFAULT).build();
        assertThat(fresh.problems())
                .extracting(Problem::code)
                .containsExactlyInAnyOrder(ProblemCode.OUT_OF_RANGE, ProblemCode.PATH_NOT_FOUND);
        assertThat(cached.rebuilt()).isEmpty();
        assertThat(cached.problems()).isEqualTo(fresh.problems());
    }

    @Test
    void everyErrorIsReportedInOneRunAndTheLastGoodPackStays() throws IOException {
        byte[] good = Files.readAllBytes(first.output());
        sample.writePackFile("../1", "\"levels/*.json\", \"levels/none.json\", \"other/*\", \"../x\"");
        sample.write("levels/1.json", SamplePack.level(1, "../art/none.png").replace("1200", "1"));
        sample.write("levels/2.json", "{");
        sample.write("art/daisy.png", "not a picture");
        PackResult result = sample.build();
        assertThat(result.ok()).isFalse();
        assertThat(String.join(
                        "\n", result.problems().stream().map(Problem::toString).toList()))
                .contains(
                        "pack.json:1:38: error: \"version\" must start with",
                        "pack.json:2:2: error: \"../x\" must not leave",
                        "error: the level \"levels/none.json\" does not exist",
                        "warning: \"other/*\" matches no file",
                        "1.json:2:12: error: \"width\"",
                        "error: \"../art/none.png\" does not exist",
                        "2.json:1:2: error",
                        "10.json:3:54: error: \"../art/daisy.png\" is none of the usable types");
        assertThat(first.output()).hasBinaryContent(good);
    }

    @ParameterizedTest
    @CsvSource({
        "../art/Rose.png,is spelled art/rose.png on the disk",
        "../../rose.png,is outside the pack's folder",
        "../art/tune.wav,is music"
    })
    void anInvalidReferenceIsAnErrorThatNamesIt(String reference, String cause) throws IOException {
        Files.write(scratch.resolve("rose.png"), SamplePack.png(1));
        var silence = new AudioInputStream(
                new ByteArrayInputStream(new byte[8000]), new AudioFormat(8000, 16, 1, true, false), 4000);
        AudioSystem.write(
                silence, AudioFileFormat.Type.WAVE, file("art/tune.wav").toFile());
        assertOneError(reference, cause);
    }

    @ParameterizedTest
    @CsvSource({"../art/gone.png,art/gone.png is a link to nowhere", "../art/up/rose.png,art/up is a link to ../.."})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege")
    void aReferenceThroughAnInvalidLinkIsAnErrorThatNamesIt(String reference, String cause) throws IOException {
        Files.createSymbolicLink(file("art/gone.png"), Path.of("nowhere"));
        Files.createSymbolicLink(file("art/up"), Path.of("../.."));
        assertOneError(reference, cause);
    }

    private void assertOneError(String reference, String cause) throws IOException {
        Path level = sample.write("levels/1.json", SamplePack.level(1, reference));
        List<Problem> problems = sample.build().problems();
        assertThat(problems).singleElement().asString().contains("1.json:3:", reference, cause);
        assertThat(AssetResolver.problems(LevelReader.read(level), level)).isEqualTo(problems);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege")
    void aLinkToTheParentOrToNothingAmongTheLevelsIsAnErrorThatNamesIt() throws IOException {
        Files.createSymbolicLink(file("levels/up"), Path.of(".."));
        Files.createSymbolicLink(file("levels/3.json"), Path.of("nowhere"));
        assertThat(sample.build().problems())
                .allMatch(Problem::isError)
                .map(Problem::file)
                .containsExactly(
                        file("levels/3.json").toString(), file("levels/up").toString());
    }

    @Test
    void hiddenBackupAndExcludedFilesAreIgnored() throws IOException {
        for (String name : List.of(".DS_Store", "._1.json", "1.json~", ".#1.json", "1.json.bak", "drafts/x.json")) {
            sample.write("levels/" + name, "junk");
        }
        assertThat(sample.build().fingerprint()).isEqualTo(first.fingerprint());
    }

    @Test
    void aMissingOrFailingProofIsAWarningAndUnderStrictAnError() throws IOException {
        sample.write("levels/1.json", SamplePack.level(1, "../art/rose.png").replace("\"proof\"", "\"x-proof\""));
        sample.write(
                "levels/2.json",
                SamplePack.level(1, "../art/rose.png").replace("\"width\"", "\"goal\": {\"score\": 110}, \"width\""));
        assertThat(sample.build().problems())
                .hasSize(2)
                .noneMatch(Problem::isError)
                .allMatch(p -> p.message().contains("proof"));
        PackResult strict = sample.build(new PackOptions(null, null, PackOptions.Layout.ZIP, false, true));
        assertThat(strict.ok()).isFalse();
        assertThat(strict.problems()).hasSize(2).allMatch(Problem::isError);
    }

    @Test
    void anOutputFolderThatCannotBeMadeIsAProblem() throws IOException {
        assertThat(Packer.of(sample.folder, SamplePack.into(file("pack.json")))
                        .build()
                        .problems())
                .singleElement()
                .asString()
                .contains("cannot write the pack: a file is in the way");
    }

    @Test
    void checkingOrPackingAFolderWithoutPackJsonWritesNothing() throws IOException {
        Path other = new SamplePack(scratch.resolve("other")).folder;
        assertThat(Packer.of(other, PackOptions.CHECK_ONLY).build().fingerprint())
                .isEqualTo(first.fingerprint());
        Files.delete(other.resolve("pack.json"));
        assertThat(Packer.of(other, PackOptions.DEFAULT).build().problems())
                .singleElement()
                .asString()
                .contains("waggle new");
        assertThat(other.toFile().list()).containsExactlyInAnyOrder("art", "levels");
    }
}
