package waggle.editor.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.LevelTemplates;
import waggle.levels.format.LevelReader;
import waggle.levels.format.Problem;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.LevelObject;
import waggle.tooling.asset.AssetResolver;

class SavingTest {
    private static final String FORMATTED = """
            {
              "format": 1,
              "name": "a\\\\b \\"c\\"\\n🐝",
              "width": 1200,
              "height": 600,
              "hive": {"x": 100, "y": 300},
              "objects": [
                {"type": "flower", "id": "rose", "x": 400.2, "y": 100.35, "nectar": 123456.789},
                {"type": "wasp", "id": "guard", "path": [[0.2, 0.35], [123456.789, 500]], "x-note": {"a": [1]}}
              ],
              "x-note": {"a": [1]}
            }
            """;

    @TempDir
    Path folder;

    private HeadlessEditor editor;
    private Path file;

    @BeforeEach
    void openALevel() throws IOException {
        editor = new HeadlessEditor(folder.resolve("home"));
        file = folder.resolve("Уровни/蜂 é/1.json");
        SafeFiles.write(file, Ownership.NAMED_BY_USER, FORMATTED);
        editor.context.opener.open(file);
    }

    @Test
    void savingChangesNoByteHoweverOftenItIsDone() {
        for (int i = 0; i < 3; i++) {
            editor.save();
            editor.context.opener.open(file);
        }
        assertThat(editor.prompts.toasts).hasSize(3).containsOnly("Saved 1.json");
        assertThat(file).content(UTF_8).isEqualTo(FORMATTED);
    }

    @Test
    void movingOneFlowerChangesOneLineAndUndoGivesEveryDigitBack() {
        editor.drag(400, 100, 450, 130);
        editor.save();
        assertThat(file).content(UTF_8).isEqualTo(FORMATTED.replace("400.2, \"y\": 100.35", "450.2, \"y\": 130.35"));
        editor.context.edits.selectAll();
        editor.drag(450, 130, 470, 177);
        assertThat(editor.text()).contains("[[20.2, 47.35], [123476.79, 547]]", "\"x-note\": {\"a\": [1]}}");
        editor.document.jumpTo(0);
        editor.save();
        assertThat(file).content(UTF_8).isEqualTo(FORMATTED);
    }

    @Test
    void aSaveThatWouldDropCommentsSaysSoFirstAndOnlyOnce() throws IOException {
        Files.writeString(file, "// mine\n" + FORMATTED);
        editor.context.opener.open(file);
        editor.save();
        assertThat(editor.prompts.title).contains("drops the comments");
        assertThat(file).content(UTF_8).startsWith("// mine");
        editor.prompts.answer("saveAnyway");
        editor.save();
        assertThat(editor.prompts.title).isEmpty();
        assertThat(file).content(UTF_8).isEqualTo(FORMATTED);
    }

    @Test
    void aFullDiskShowsAnErrorAndLeavesTheOldFileAndTheUnsavedMark() throws IOException {
        try (var disk = Jimfs.newFileSystem(Configuration.unix().toBuilder()
                .setBlockSize(1024)
                .setMaxSize(1024)
                .build())) {
            Path small = disk.getPath("/level.json");
            Files.writeString(small, FORMATTED);
            editor.context.opener.open(small);
            editor.type("hint", "Changed");
            editor.save();
            assertThat(editor.prompts.title).isEqualTo("The level was not saved");
            assertThat(editor.context.documentFile.isDirty()).isTrue();
            assertThat(Files.readString(small)).isEqualTo(FORMATTED);
        }
    }

    @Test
    void aSaveThatCannotPutTheFileInPlaceDoesNotLetTheEditorClose() throws IOException {
        editor.type("hint", "Changed");
        Files.delete(file);
        Files.createDirectories(file.resolve("in the way"));
        List<String> closed = new ArrayList<>();
        editor.context.saver.confirmClose(editor.context.tabs.all(), () -> closed.add("closed"));
        editor.prompts.answer("save");
        editor.prompts.answer("saveAnyway");
        assertThat(editor.prompts.title).isEqualTo("The level was not saved");
        assertThat(closed).isEmpty();
        assertThat(editor.context.documentFile.isDirty()).isTrue();
    }

    @Test
    void anUnreadableFileIsNotTakenForDeletedAndSavingAsks() throws IOException {
        Files.delete(file);
        Files.createDirectory(file);
        editor.context.tabs.checkDisk();
        editor.context.tabs.checkDisk();
        assertThat(editor.prompts.toasts).singleElement().asString().startsWith("1.json cannot be read: ");
        assertThat(editor.context.documentFile.isDirty()).isFalse();
        editor.save();
        assertThat(editor.prompts.title).startsWith("1.json cannot be read: ");
        editor.prompts.answer("cancel");

        Files.delete(file);
        Files.writeString(file, FORMATTED);
        editor.context.tabs.checkDisk();
        assertThat(editor.prompts.toasts).hasSize(1);
        editor.save();
        assertThat(editor.prompts.toasts).endsWith("Saved 1.json");
    }

    @Test
    void aLevelThatCouldNotBeOpenedAgainIsNotSaved() {
        editor.type("beeRadius", "400");
        editor.save();
        assertThat(editor.prompts.message).contains("beeRadius");
        assertThat(file).content(UTF_8).isEqualTo(FORMATTED);
    }

    @Test
    void closingUnsavedWorkAsksAndCancelKeepsIt() {
        editor.type("hint", "Changed");
        editor.context.saver.close(editor.context.tabs.all());
        editor.prompts.answer("cancel");
        assertThat(editor.document.level().hint()).isEqualTo("Changed");
        editor.context.saver.close(editor.context.tabs.all());
        editor.prompts.answer("save");
        assertThat(file).content(UTF_8).contains("Changed");
        assertThat(editor.context.documentFile.file()).isEmpty();
    }

    @Test
    void anUntitledLevelIsNamedAfterItsFirstFile() {
        editor.context.opener.openNew(LevelTemplates.blank());
        editor.prompts.chosenFile = folder.resolve("Rose garden.json");
        editor.save();
        assertThat(LevelReader.read(editor.prompts.chosenFile).orThrow().name()).isEqualTo("Rose garden");
    }

    @Test
    void assetsComeAlongOnSaveAsIntoAnotherFolderAndStayAfterAnUndo() throws IOException {
        Path picture = HeadlessEditor.picture(folder.resolve("one/art/rose.png"));
        editor.open(
                folder.resolve("one/a.json"),
                HeadlessEditor.level("{'type': 'flower', 'id': 'f', 'x': 1, 'y': 1, 'sprite': 'art/rose.png'}")
                        .with("background", "art/rose.png"));
        editor.select("f");
        editor.context.edits.delete("Delete");
        editor.prompts.chosenFile = folder.resolve("two/deep/b");
        editor.context.documentFile.saveAs(() -> {});
        Path saved = folder.resolve("two/deep/b.json");
        assertThat(editor.context.documentFile.isDirty()).isFalse();
        assertThat(AssetResolver.resolve(
                        saved, LevelReader.read(saved).orThrow().background()))
                .isEqualTo(folder.resolve("two/deep/art/rose.png"))
                .hasSameBinaryContentAs(picture);
        editor.document.undo();
        assertThat(editor.document.level().assets()).containsExactly("art/rose.png");
    }

    @Test
    void aFileThatDoesNotParseShowsItsErrorsAndIsLeftUntouched() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.json"), FORMATTED.replace("\"flower\"", "\"flour\""));
        editor.context.opener.open(broken);
        assertThat(editor.prompts.problems).map(Problem::line).containsExactly(8);
        assertThat(editor.context.documentFile.file()).contains(file);
        assertThat(broken).content(UTF_8).contains("flour");
        Files.writeString(broken, FORMATTED);
        editor.prompts.answer("retry");
        assertThat(editor.context.documentFile.file()).contains(broken);
    }

    @Test
    void anUneditedLevelFollowsItsFile() throws IOException {
        changeOnDisk();
        assertThat(editor.prompts.title).isEmpty();
        assertThat(editor.objects()).map(LevelObject::id).containsExactly("theirs");
        assertThat(editor.context.documentFile.isDirty()).isFalse();
    }

    @Test
    void anEditedLevelLetsTheUserLoadTheFileAndUndoThat() throws IOException {
        editor.type("hint", "Mine");
        changeOnDisk();
        editor.prompts.answer("reload");
        assertThat(editor.document.level().hint()).isEmpty();
        editor.document.undo();
        assertThat(editor.document.level().hint()).isEqualTo("Mine");
    }

    @Test
    void keepingMineStillAsksBeforeTheirsIsOverwritten() throws IOException {
        editor.type("hint", "Mine");
        changeOnDisk();
        editor.prompts.answer("keepMine");
        editor.context.tabs.checkDisk();
        assertThat(editor.prompts.title).isEmpty();
        editor.save();
        assertThat(file).content(UTF_8).contains("theirs");
        editor.prompts.answer("saveAnyway");
        assertThat(file).content(UTF_8).contains("Mine");
    }

    @Test
    void savingAsksBeforeOverwritingAChangeWithTheSameSizeAndTime() throws IOException {
        editor.context.tabs.checkDisk();
        var time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, FORMATTED.replace("1200", "1300")), time);
        editor.save();
        assertThat(editor.prompts.title).contains("changed on the disk");
        assertThat(file).content(UTF_8).contains("1300");
    }

    @Test
    void aLevelWhoseFileWasDeletedCountsAsUnsaved() throws IOException {
        Files.delete(file);
        editor.context.tabs.checkDisk();
        assertThat(editor.context.documentFile.isDirty()).isTrue();
        changeOnDisk();
        assertThat(editor.objects()).map(LevelObject::id).containsExactly("theirs");
    }

    private void changeOnDisk() throws IOException {
        RecordWriter.save(HeadlessEditor.level(flower("theirs", 500, 300)), file, Ownership.NAMED_BY_USER);
        editor.context.tabs.checkDisk();
    }
}
