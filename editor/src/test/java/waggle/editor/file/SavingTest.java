package waggle.editor.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.Desk.flower;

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
import waggle.editor.Desk;
import waggle.editor.edit.Templates;
import waggle.levels.asset.Assets;
import waggle.levels.json.LevelReader;
import waggle.levels.json.Problem;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.LevelObject;
import waggle.levels.storage.AtomicFile;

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

    private Desk desk;
    private Path file;

    @BeforeEach
    void openALevel() throws IOException {
        desk = new Desk(folder.resolve("home"));
        file = folder.resolve("Уровни/蜂 é/1.json");
        AtomicFile.write(file, FORMATTED);
        desk.bench.open(file);
    }

    @Test
    void savingChangesNoByteHoweverOftenItIsDone() {
        for (int i = 0; i < 3; i++) {
            desk.save();
            desk.bench.open(file);
        }
        assertThat(desk.prompts.notes).hasSize(3).containsOnly("Saved 1.json");
        assertThat(file).content(UTF_8).isEqualTo(FORMATTED);
    }

    @Test
    void movingOneFlowerChangesOneLineAndUndoGivesEveryDigitBack() {
        desk.drag(400, 100, 450, 130);
        desk.save();
        assertThat(file).content(UTF_8).isEqualTo(FORMATTED.replace("400.2, \"y\": 100.35", "450.2, \"y\": 130.35"));
        desk.bench.edits.selectAll();
        desk.drag(450, 130, 470, 177);
        assertThat(desk.text()).contains("[[20.2, 47.35], [123476.789, 547]]", "\"x-note\": {\"a\": [1]}}");
        desk.document.jumpTo(0);
        desk.save();
        assertThat(file).content(UTF_8).isEqualTo(FORMATTED);
    }

    @Test
    void aSaveThatWouldDropCommentsSaysSoFirstAndOnlyOnce() throws IOException {
        Files.writeString(file, "// mine\n" + FORMATTED);
        desk.bench.open(file);
        desk.save();
        assertThat(desk.prompts.title).contains("drops the comments");
        assertThat(file).content(UTF_8).startsWith("// mine");
        desk.prompts.answer("Save anyway");
        desk.save();
        assertThat(desk.prompts.title).isEmpty();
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
            desk.bench.open(small);
            desk.type("hint", "Changed");
            desk.save();
            assertThat(desk.prompts.title).isEqualTo("The level was not saved");
            assertThat(desk.bench.session.isDirty()).isTrue();
            assertThat(Files.readString(small)).isEqualTo(FORMATTED);
        }
    }

    @Test
    void aSaveThatCannotPutTheFileInPlaceDoesNotLetTheEditorClose() throws IOException {
        desk.type("hint", "Changed");
        Files.delete(file);
        Files.createDirectories(file.resolve("in the way"));
        List<String> closed = new ArrayList<>();
        desk.bench.session.leave(() -> closed.add("closed"));
        desk.prompts.answer("Save");
        assertThat(desk.prompts.title).isEqualTo("The level was not saved");
        assertThat(closed).isEmpty();
        assertThat(desk.bench.session.isDirty()).isTrue();
    }

    @Test
    void aLevelThatCouldNotBeOpenedAgainIsNotSaved() {
        desk.type("beeRadius", "400");
        desk.save();
        assertThat(desk.prompts.message).contains("beeRadius");
        assertThat(file).content(UTF_8).isEqualTo(FORMATTED);
    }

    @Test
    void leavingUnsavedWorkAsksAndCancelKeepsIt() {
        desk.type("hint", "Changed");
        desk.bench.begin(Templates.blank());
        desk.prompts.answer("Cancel");
        assertThat(desk.document.level().hint()).isEqualTo("Changed");
        desk.bench.begin(Templates.blank());
        desk.prompts.answer("Save");
        assertThat(file).content(UTF_8).contains("Changed");
        assertThat(desk.bench.session.file()).isEmpty();
    }

    @Test
    void anUntitledLevelIsNamedAfterItsFirstFile() {
        desk.bench.begin(Templates.blank());
        desk.prompts.chosen = folder.resolve("Rose garden.json");
        desk.save();
        assertThat(LevelReader.read(desk.prompts.chosen).orThrow().name()).isEqualTo("Rose garden");
    }

    @Test
    void assetsStillResolveAfterSaveAsIntoAnotherFolderAndAfterAnUndo() throws IOException {
        Path picture = Desk.picture(folder.resolve("one/art/rose.png"));
        desk.open(
                folder.resolve("one/a.json"),
                Desk.level("{'type': 'flower', 'id': 'f', 'x': 1, 'y': 1, 'sprite': 'art/rose.png'}")
                        .with("background", "art/rose.png"));
        desk.select("f");
        desk.bench.edits.delete("Delete");
        desk.prompts.chosen = folder.resolve("two/deep/b");
        desk.bench.session.saveAs(() -> {});
        Path saved = folder.resolve("two/deep/b.json");
        assertThat(desk.bench.session.isDirty()).isFalse();
        assertThat(Assets.resolve(saved, LevelReader.read(saved).orThrow().background()))
                .isEqualTo(picture);
        desk.document.undo();
        assertThat(desk.document.level().assets()).containsExactly("../../one/art/rose.png");
    }

    @Test
    void aFileThatDoesNotParseShowsItsErrorsAndIsLeftUntouched() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.json"), FORMATTED.replace("\"flower\"", "\"flour\""));
        desk.bench.open(broken);
        assertThat(desk.prompts.problems).map(Problem::line).containsExactly(8);
        assertThat(desk.bench.session.file()).contains(file);
        assertThat(broken).content(UTF_8).contains("flour");
        Files.writeString(broken, FORMATTED);
        desk.prompts.answer("Try again");
        assertThat(desk.bench.session.file()).contains(broken);
    }

    @Test
    void anUneditedLevelFollowsItsFile() throws IOException {
        changeOnDisk();
        assertThat(desk.prompts.title).isEmpty();
        assertThat(desk.objects()).map(LevelObject::id).containsExactly("theirs");
        assertThat(desk.bench.session.isDirty()).isFalse();
    }

    @Test
    void anEditedLevelLetsTheUserLoadTheFileAndUndoThat() throws IOException {
        desk.type("hint", "Mine");
        changeOnDisk();
        desk.prompts.answer("Load the file");
        assertThat(desk.document.level().hint()).isEmpty();
        desk.document.undo();
        assertThat(desk.document.level().hint()).isEqualTo("Mine");
    }

    @Test
    void keepingMineStillAsksBeforeTheirsIsOverwritten() throws IOException {
        desk.type("hint", "Mine");
        changeOnDisk();
        desk.prompts.answer("Keep mine");
        desk.bench.session.checkDisk();
        assertThat(desk.prompts.title).isEmpty();
        desk.save();
        assertThat(file).content(UTF_8).contains("theirs");
        desk.prompts.answer("Save anyway");
        assertThat(file).content(UTF_8).contains("Mine");
    }

    @Test
    void aChangeThatKeptSizeAndTimeIsNotOverwrittenUnasked() throws IOException {
        desk.bench.session.checkDisk();
        var time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, FORMATTED.replace("1200", "1300")), time);
        desk.save();
        assertThat(desk.prompts.title).contains("changed on the disk");
        assertThat(file).content(UTF_8).contains("1300");
    }

    @Test
    void aLevelWhoseFileWasDeletedCountsAsUnsaved() throws IOException {
        Files.delete(file);
        desk.bench.session.checkDisk();
        assertThat(desk.bench.session.isDirty()).isTrue();
        changeOnDisk();
        assertThat(desk.objects()).map(LevelObject::id).containsExactly("theirs");
    }

    private void changeOnDisk() throws IOException {
        RecordWriter.save(Desk.level(flower("theirs", 500, 300)), file);
        desk.bench.session.checkDisk();
    }
}
