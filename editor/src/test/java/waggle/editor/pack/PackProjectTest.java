package waggle.editor.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.editor.HeadlessEditor;
import waggle.editor.file.LevelTab;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.Theme;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.format.PackLevel;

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
        editor.context.packLevels.createPack(root);
        editor.prompts.answer("useOpenLevel");
        editor.context.packLevels.add();
        editor.prompts.type("A second");
    }

    @Test
    void aNewPackStartsWithTheOpenLevelAndGrowsAtItsEnd() throws IOException {
        assertThat(playingOrder()).containsExactly("levels/test.json", "levels/a-second.json");
        assertThat(pack.sources())
                .map(source -> LevelReader.read(root.resolve(source)).orThrow().name())
                .containsExactly("Test", "A second");
        assertThat(root.resolve("levels/a-second.json")).content(UTF_8).contains(PackScaffold.LEVEL_SCHEMA);
        assertThat(editor.context.opener.recent()).containsExactly(root);
    }

    @Test
    void anAddedLevelHasTheAuthorThemeAndPhysicsOfTheLast() {
        pack.openLevel("levels/a-second.json");
        editor.type("author", "Bea");
        editor.type("width", "2000");
        Level last = editor.document
                .level()
                .with("theme", Theme.SEASIDE)
                .with("physics", JsonRecord.with(editor.document.level().physics(), "friction", 28.0));
        editor.document.edit("Set up", last);

        editor.context.packLevels.add();
        editor.prompts.type("Third");

        Level added = LevelReader.read(root.resolve("levels/third.json")).orThrow();
        assertThat(added.author()).isEqualTo("Bea");
        assertThat(added.theme()).isEqualTo(Theme.SEASIDE);
        assertThat(added.physics().friction()).isEqualTo(28);
        assertThat(added.width()).isEqualTo(1200);
    }

    @Test
    void levelsAreDuplicatedReorderedAndRenamed() throws IOException {
        pack.openLevel("levels/test.json");
        editor.context.packLevels.duplicate();
        assertThat(editor.objects()).hasSize(1);
        editor.context.packLevels.move(1, 0);
        editor.context.packLevels.rename();
        editor.prompts.type("Opening");
        assertThat(editor.prompts.defaultAnswer()).isEqualTo("keepFileName");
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
        editor.context.packLevels.addOpenLevel(() -> {});
        assertThat(LevelReader.read(root.resolve(playingOrder().get(2)))
                        .orThrow()
                        .background())
                .isEqualTo("../art/sky.png");
        assertThat(root.resolve("art/sky.png")).exists();
    }

    @Test
    void aRemovedLevelLeavesThePackButNotTheDisk() throws IOException {
        editor.context.packLevels.remove();
        assertThat(playingOrder()).containsExactly("levels/test.json");
        assertThat(root.resolve(".removed/a-second.json")).exists();
        assertThat(editor.document.level().name()).isEqualTo("Test");
    }

    @Test
    void savingDetailsKeepsExternalChangesAndAsksBeforeDroppingComments() throws IOException {
        Path file = root.resolve("pack.json");
        Files.writeString(file, "// mine\n" + Files.readString(file).replace("1.0.0", "2.0.0"));
        editor.context.packLevels.saveDetails(Map.of("author", "Waggle"));
        assertThat(file).content(UTF_8).startsWith("// mine");
        editor.prompts.answer("continue");
        assertThat(file).content(UTF_8).contains("Waggle", "2.0.0");
    }

    @Test
    void theCoverAndOpenLevelsAreSavedWithTheirTypesAndCanBeTakenOutAgain() {
        Path file = root.resolve("pack.json");
        editor.context.packLevels.saveDetails(Map.of("cover", "art/cover.png", "allLevelsOpen", "true"));
        assertThat(file)
                .content(UTF_8)
                .contains("\"cover\": \"art/cover.png\"", "\"allLevelsOpen\": true", "\"format\": 1");
        editor.context.packLevels.saveDetails(Map.of("cover", "", "allLevelsOpen", "false"));
        assertThat(file).content(UTF_8).doesNotContain("cover", "allLevelsOpen");
    }

    @Test
    void exportAsksAboutThePacksUnsavedTabsAndSavesThemAll() throws IOException {
        editor.type("hint", "Just typed");
        editor.with().type("hint", "Not in the pack");
        pack.openLevel("levels/test.json");
        editor.type("hint", "Also typed");
        editor.context.export.start();
        assertThat(editor.prompts.title).isEqualTo("Save 2 levels first?");
        editor.prompts.answer("saveAndExport");
        assertThat(editor.context.tabs.all()).filteredOn(LevelTab::isDirty).hasSize(1);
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
                root.resolve("levels/test.json"),
                Ownership.NAMED_BY_USER);
        editor.context.export.start();
        assertThat(editor.prompts.title).isEqualTo("The pack was not exported");
        editor.prompts.click(editor.prompts.problems.get(0));
        assertThat(editor.context.documentFile.file()).contains(root.resolve("levels/test.json"));
        assertThat(editor.document.selection()).containsExactly("bare");
    }

    @Test
    void exportSaysThatTheOpenLevelIsNotInThePackAndOffersToAddIt() throws IOException {
        editor.open(folder.resolve("elsewhere/a.json"), HeadlessEditor.level().with("name", "Stray"));
        editor.context.export.start();
        assertThat(editor.prompts.title).isEqualTo("“Stray” is not in the pack");
        editor.prompts.answer("exportWithout");
        assertThat(editor.prompts.message).contains("2 levels");

        editor.context.export.start();
        editor.prompts.answer("addAndExport");
        assertThat(editor.prompts.message).contains("3 levels");
        assertThat(playingOrder()).endsWith("levels/stray.json");
    }

    @Test
    void aFileInThePacksFolderThatIsNotListedIsAddedWhereItIs() throws IOException {
        editor.open(root.resolve("drafts/a.json"), HeadlessEditor.level());
        editor.context.packLevels.addOpenLevel(() -> {});
        assertThat(playingOrder()).endsWith("drafts/a.json");
        editor.context.undo.undo();
        assertThat(playingOrder()).hasSize(2);
        assertThat(root.resolve("drafts/a.json")).exists();
    }

    @Test
    void closingThePackClosesItsTabsAndNoOthers() {
        editor.type("hint", "Unsaved");
        editor.with();
        pack.close();
        editor.prompts.answer("cancel");
        assertThat(pack.path()).contains(root);
        pack.close();
        editor.prompts.answer("dontSave");
        assertThat(pack.path()).isEmpty();
        assertThat(editor.context.tabs.all()).map(LevelTab::file).containsExactly(Optional.empty());
        editor.context.export.start();
        assertThat(editor.prompts.title).isEqualTo("Make a pack first");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "levels", "schemas", "levels/..", "pack.json"})
    void anyFolderOfAPackOpensThePack(String part) {
        pack.close();
        editor.context.opener.open(root.resolve(part));
        assertThat(editor.prompts.title).isEmpty();
        assertThat(pack.path()).contains(root);
        assertThat(pack.isOverviewShown()).isTrue();
    }

    @Test
    void goingThroughThePackKeepsOnlyTheTabsThatWereEdited() throws IOException {
        for (String name : List.of("x", "y", "z")) {
            RecordWriter.save(
                    HeadlessEditor.level().with("name", name),
                    root.resolve("levels/" + name + ".json"),
                    Ownership.NAMED_BY_USER);
        }
        pack.close();
        pack.open(root);
        pack.cycleTabs(1);
        pack.step(1);
        pack.step(1);
        editor.type("hint", "Edited");
        pack.step(1);
        pack.step(1);
        assertThat(editor.context.tabs.all()).map(tab -> tab.level().name()).containsExactly("x", "z");
        pack.step(-2);
        assertThat(editor.document.level().hint()).isEqualTo("Edited");
    }

    private List<String> playingOrder() throws IOException {
        try (Pack read = Pack.open(root)) {
            return read.levels().stream().map(PackLevel::source).toList();
        }
    }
}
