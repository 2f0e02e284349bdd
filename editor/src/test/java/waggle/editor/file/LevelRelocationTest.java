package waggle.editor.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ClipboardData;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.pack.PackScaffold;

class LevelRelocationTest {
    @TempDir
    Path folder;

    private HeadlessEditor editor;
    private Path picture;
    private Path other;

    @BeforeEach
    void aLevelWithAPictureAndASecondPack() throws IOException {
        editor = new HeadlessEditor(folder.resolve("home"));
        Path file = PackScaffold.create(folder.resolve("one"));
        other = PackScaffold.create(folder.resolve("two"));
        picture = HeadlessEditor.picture(folder.resolve("one/art/rose.png"));
        Level level =
                HeadlessEditor.level("{'type': 'flower', 'id': 'f', 'x': 400, 'y': 100, 'sprite': '../art/rose.png'}");
        editor.open(file, LevelRelocation.withPackSchema(level, file)).select("f");
    }

    @Test
    void saveAsIntoAnotherPackCopiesWhatAnUndoNeedsAndUsesThatPacksSchema() throws IOException {
        SafeFiles.write(folder.resolve("two/art/rose.png"), Ownership.NAMED_BY_USER, "another");
        editor.context.edits.delete("Delete");
        Path saved = saveAs("two/levels/deep/b.json");
        editor.document.undo();
        editor.save();
        assertThat(saved).content(UTF_8).contains("\"$schema\": \"../../schemas/level.schema.json\"");
        assertPictureIs("two/art/rose-2.png");
        assertThat(folder.resolve("two/art/rose.png")).hasContent("another");
    }

    @Test
    void saveAsWithinThePackCopiesNothing() throws IOException {
        saveAs("one/levels/deep/b.json");
        assertPictureIs("one/art/rose.png");
        assertThat(folder.resolve("one/art/rose-2.png")).doesNotExist();
    }

    @Test
    void saveAsOutOfAnyPackKeepsTheSchemaReachable() throws IOException {
        assertThat(saveAs("loose/b.json")).content(UTF_8).contains("\"../one/schemas/level.schema.json\"");
        assertPictureIs("loose/art/rose.png");
    }

    @Test
    void pastingCopiesThePictureOnce() throws IOException {
        String text = editor.context.clipboard.copy();
        editor.context.opener.open(other);
        editor.context.clipboard.paste(text, true);
        editor.context.clipboard.paste(text, true);
        assertPictureIs("two/art/rose.png");
    }

    @Test
    void aStampBringsItsPictureAndFollowsASaveAs() throws IOException {
        editor.context.stampService.saveStamp();
        editor.prompts.type("Rose");
        ClipboardData stamp = editor.context.stamps.all().stream()
                .filter(any -> any.name().equals("Rose"))
                .findFirst()
                .orElseThrow();
        editor.with().context.stampService.useStamp(stamp);
        editor.prompts.chosenFile = folder.resolve("two/levels/new.json");
        editor.prompts.answer("save");
        editor.click(500, 400);
        assertPictureIs("two/art/rose.png");

        saveAs("loose/b.json");
        editor.click(700, 400);
        assertThat(editor.objects()).hasSize(2);
        assertPictureIs("loose/art/rose.png");
    }

    @Test
    void aPictureThatCannotBeCopiedStopsTheSaveAndThePaste() throws IOException {
        Files.createFile(folder.resolve("two/art"));
        assertThat(saveAs("two/levels/b.json")).doesNotExist();
        assertThat(editor.prompts.title).isEqualTo("The level was not saved");
        String text = editor.context.clipboard.copy();
        editor.context.opener.open(other);
        editor.context.clipboard.paste(text, true);
        assertThat(editor.prompts.title).isEqualTo("The pictures were not copied");
        assertThat(editor.undoStepNames()).isEmpty();
    }

    private Path saveAs(String path) {
        editor.prompts.chosenFile = folder.resolve(path);
        editor.context.documentFile.saveAs(() -> {});
        return editor.prompts.chosenFile;
    }

    private void assertPictureIs(String path) throws IOException {
        Set<String> assets = editor.document.level().assets();
        assertThat(assets).hasSize(1);
        assertThat(AssetResolver.resolve(
                        editor.context.documentFile.file().orElseThrow(),
                        assets.iterator().next()))
                .isEqualTo(folder.resolve(path))
                .hasSameBinaryContentAs(picture);
    }
}
