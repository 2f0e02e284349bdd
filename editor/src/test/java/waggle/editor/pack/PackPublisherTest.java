package waggle.editor.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.editor.HeadlessEditor;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.VersionOrder;
import waggle.tooling.pack.PackScaffold;

class PackPublisherTest {
    @TempDir
    Path folder;

    private HeadlessEditor editor;
    private Path catalog;

    @BeforeEach
    void publishAPack() throws IOException {
        editor = new HeadlessEditor(folder.resolve("home")).with(HeadlessEditor.flower("f", 400, 300));
        editor.context.packLevels.createPack(folder.resolve("orchard"));
        editor.prompts.answer("useOpenLevel");
        catalog = Files.createDirectory(folder.resolve("catalog"));
        editor.prompts.chosenFile = catalog;
        editor.context.publisher.start();
        editor.prompts.answer("chooseCatalog");
    }

    @Test
    void aChangedPackIsOfferedAHigherVersionAndAnUnchangedOneIsNot() {
        assertThat(catalog.resolve("site/index.json")).content(UTF_8).contains("packs/orchard-1.0.0.");
        editor.context.publisher.start();
        editor.prompts.answer("publish");
        editor.prompts.answer("close");

        changeAndPublish();
        editor.prompts.answer("raiseVersion");

        assertThat(editor.context.pack.info().orElseThrow().version()).isEqualTo("1.0.1");
        assertThat(catalog.resolve("site/index.json"))
                .content(UTF_8)
                .contains("packs/orchard-1.0.1.")
                .doesNotContain("1.0.0");
        assertThat(catalog.resolve("site/packs").toFile().list()).hasSize(2);
        assertThat(catalog.resolve("site/previews").toFile().list()).hasSize(2);
    }

    @Test
    void aFileThatOnlyHasThePacksNameIsNotReplaced() throws IOException {
        Path mine = Files.writeString(catalog.resolve("orchard-1.0.0.beepack"), "my own");
        changeAndPublish();
        assertThat(editor.prompts.problems).extracting(Problem::code).containsExactly(ProblemCode.FOREIGN_FILE);
        assertThat(mine).hasContent("my own");
    }

    @Test
    void aPublishedVersionIsReplacedOnlyWhenAsked() throws IOException {
        Path published = catalog.resolve("orchard-1.0.0.beepack");
        byte[] before = Files.readAllBytes(published);

        changeAndPublish();
        assertThat(published).hasBinaryContent(before);
        editor.prompts.answer("replace");

        assertThat(Files.readAllBytes(published)).isNotEqualTo(before);
    }

    @Test
    void choosingTheSiteMeansItsCatalogAndABadFileThereIsNamed() throws IOException {
        Files.writeString(catalog.resolve("cut.beepack"), "PK");
        editor.prompts.chosenFile = catalog.resolve("site");

        editor.context.publisher.start();
        editor.prompts.answer("chooseCatalog");

        assertThat(editor.prompts.problems)
                .anyMatch(problem -> problem.isError() && problem.file().endsWith("cut.beepack"));
        assertThat(catalog.resolve("site/site")).doesNotExist();
    }

    @Test
    void aProofThatNoLongerClearsIsAskedAboutBeforeAnythingIsWritten() throws IOException {
        Path plum = folder.resolve("plum");
        Path level = PackScaffold.create(plum);
        Files.writeString(
                level, Files.readString(level).replaceFirst("\"angle\": [-0-9.]+, \"power", "\"angle\": 180, \"power"));
        editor.context.pack.open(plum);
        editor.context.publisher.start();
        assertThat(editor.prompts.problems).map(Problem::code).containsExactly(ProblemCode.PROOF_FAILS);
        assertThat(editor.prompts.defaultAnswer()).isEqualTo("cancel");
        editor.prompts.answer("cancel");
        assertThat(plum.resolve("dist")).doesNotExist();

        editor.context.publisher.start();
        editor.prompts.answer("ignoreProofs");
        editor.prompts.answer("publish");
        assertThat(catalog.resolve("plum-1.0.0.beepack")).exists();
    }

    @ParameterizedTest
    @CsvSource({"1.9, 1.10", "1.0.0, 1.0.1", "2-rc1, 2-rc2", "3+build7, 4", "1.2-beta, 1.3", "spring, spring.1"})
    void theNextVersionIsHigher(String version, String next) {
        assertThat(VersionOrder.next(version)).isEqualTo(next);
        assertThat(VersionOrder.compare(next, version)).isPositive();
    }

    private void changeAndPublish() {
        editor.select("f");
        editor.type("radius", "50");
        editor.context.publisher.start();
        editor.prompts.answer("saveAndExport");
        editor.prompts.answer("publish");
    }
}
