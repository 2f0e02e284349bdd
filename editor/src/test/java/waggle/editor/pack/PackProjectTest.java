package waggle.editor.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.pack.Pack;
import waggle.levels.pack.PackLevel;
import waggle.levels.pack.PackScaffold;

class PackProjectTest {
    @TempDir
    Path folder;

    private HeadlessEditor editor;
    private PackProject pack;
    private Path root;

    @BeforeEach
    void aPackOfTwoLevels() {
        editor = new HeadlessEditor(folder.resolve("home"));
        pack = editor.context.pack;
        root = folder.resolve("Уровни/蜂 é");
        editor.with(HeadlessEditor.flower("f", 400, 300));
        pack.create(root);
        editor.prompts.answer("useOpenLevel");
        editor.context.packLevels.add();
        editor.prompts.type("A second");
    }

    @Test
    void aNewPackStartsWithTheOpenLevelAndGrowsAtItsEnd() throws IOException {
        assertThat(playingOrder()).containsExactly("levels/test.json", "levels/a-second.json");
        assertThat(pack.sources()).map(pack::nameOf).containsExactly("Test", "A second");
        assertThat(root.resolve("levels/a-second.json")).content(UTF_8).contains(PackScaffold.LEVEL_SCHEMA);
        assertThat(editor.context.opener.recent()).containsExactly(root);
    }

    @Test
    void levelsAreDuplicatedReorderedAndRenamed() throws IOException {
        pack.openLevel("levels/test.json");
        editor.context.packLevels.duplicate();
        assertThat(editor.objects()).hasSize(1);
        editor.context.packLevels.move(1, 0);
        editor.context.packLevels.rename();
        editor.prompts.type("Opening");
        editor.prompts.answer("renameFile");
        assertThat(playingOrder()).containsExactly("levels/opening.json", "levels/test.json", "levels/a-second.json");
        assertThat(LevelReader.read(editor.context.documentFile.file().orElseThrow())
                        .orThrow()
                        .name())
                .isEqualTo("Opening");
    }

    @Test
    void aLevelFromOutsideBringsItsPicturesAlong() throws IOException {
        HeadlessEditor.picture(folder.resolve("outside/sky.png"));
        editor.open(folder.resolve("outside/a.json"), HeadlessEditor.level().with("background", "sky.png"));
        pack.addOpenLevel();
        assertThat(LevelReader.read(root.resolve(playingOrder().get(2)))
                        .orThrow()
                        .background())
                .isEqualTo("../art/sky.png");
        assertThat(root.resolve("art/sky.png")).exists();
    }

    @Test
    void aRemovedLevelLeavesThePackButNotTheDisk() throws IOException {
        editor.context.packLevels.remove();
        editor.prompts.answer("remove");
        assertThat(playingOrder()).containsExactly("levels/test.json");
        assertThat(root.resolve(".removed/a-second.json")).exists();
        assertThat(editor.document.level().name()).isEqualTo("Test");
    }

    @Test
    void savingDetailsKeepsExternalChangesAndAsksBeforeDroppingComments() throws IOException {
        Path file = root.resolve("pack.json");
        Files.writeString(file, "// mine\n" + Files.readString(file).replace("1.0.0", "2.0.0"));
        pack.saveDetails(Map.of("author", "Waggle"));
        assertThat(file).content(UTF_8).startsWith("// mine");
        editor.prompts.answer("continue");
        assertThat(file).content(UTF_8).contains("Waggle", "2.0.0");
    }

    @Test
    void exportSavesTheOpenLevelAndBuildsThePack() throws IOException {
        editor.type("hint", "Just typed");
        editor.context.export.start();
        assertThat(editor.prompts.title).isEqualTo("The pack is exported");
        try (Pack built = Pack.openVerified(
                root.resolve("dist/" + pack.info().orElseThrow().builtName() + ".beepack"))) {
            assertThat(LevelReader.read(built.levels().get(1).file()).orThrow().hint())
                    .isEqualTo("Just typed");
        }
    }

    @Test
    void anExportProblemOpensItsLevelAndSelectsItsObject() throws IOException {
        RecordWriter.save(
                HeadlessEditor.level("{'type': 'flower', 'id': 'bare', 'x': 400, 'y': 1, 'sprite': 'gone.png'}"),
                root.resolve("levels/test.json"));
        editor.context.export.start();
        assertThat(editor.prompts.title).isEqualTo("The pack was not exported");
        editor.prompts.click(editor.prompts.problems.get(0));
        assertThat(editor.context.documentFile.file()).contains(root.resolve("levels/test.json"));
        assertThat(editor.document.selection()).containsExactly("bare");
    }

    private List<String> playingOrder() throws IOException {
        try (Pack read = Pack.open(root)) {
            return read.levels().stream().map(PackLevel::source).toList();
        }
    }
}
