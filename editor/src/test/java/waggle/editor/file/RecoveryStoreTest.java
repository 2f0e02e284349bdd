package waggle.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FolderEntries;
import waggle.levels.io.Ownership;
import waggle.levels.model.JsonExtras;

class RecoveryStoreTest {
    @TempDir
    Path folder;

    private Path home;
    private Path file;

    /** Runs an editor that makes an edit, prints a line, and waits to be killed. */
    public static void main(String[] args) throws IOException {
        HeadlessEditor editor = new HeadlessEditor(Path.of(args[0]));
        editor.context.opener.open(Path.of(args[1]));
        editor.type("hint", "Unsaved");
        editor.context.autosave.update();
        System.out.println("edited");
        System.exit(System.in.read());
    }

    @BeforeEach
    void aSavedLevel() throws IOException {
        home = folder.resolve("home");
        file = folder.resolve("level.json");
        RecordWriter.save(HeadlessEditor.level(), file, Ownership.NAMED_BY_USER);
    }

    @Test
    void workIsOfferedBackOnceItsEditorIsKilledAndNotBefore() throws Exception {
        String java = ProcessHandle.current().info().command().orElseThrow();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        home.toString(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        HeadlessEditor next = new HeadlessEditor(home);
        try (BufferedReader output = process.inputReader()) {
            assertThat(output.lines().anyMatch("edited"::equals)).isTrue();
            next.context.autosave.offerRecovery();
            assertThat(next.prompts.title).isEmpty();
        } finally {
            process.toHandle().destroyForcibly();
            process.waitFor();
        }
        next.context.autosave.offerRecovery();
        next.prompts.answer("restore");
        assertThat(next.document.level().hint()).isEqualTo("Unsaved");
        assertThat(next.context.documentFile.isDirty()).isTrue();
        assertThat(file).content().doesNotContain("Unsaved");
        next.save();
        next.context.autosave.shutDown();
        assertThat(file).content().contains("Unsaved");
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void savingRestoredWorkAsksBeforeOverwritingANewerFile() throws IOException {
        writeRecoveryFile();
        RecordWriter.save(HeadlessEditor.level().with("hint", "Newer"), file, Ownership.NAMED_BY_USER);
        HeadlessEditor next = new HeadlessEditor(home);
        next.context.autosave.offerRecovery();
        next.prompts.answer("restore");
        next.save();
        assertThat(next.prompts.title).contains("changed on the disk");
        next.context.autosave.shutDown();
    }

    @Test
    void workIsKeptUntilItIsDiscarded() throws IOException {
        writeRecoveryFile();
        HeadlessEditor next = new HeadlessEditor(home);
        next.context.autosave.offerRecovery();
        next.prompts.answer("later");
        next.context.autosave.shutDown();
        next.context.autosave.offerRecovery();
        next.prompts.answer("discard");
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void savingRemovesTheRecoveryCopy() {
        HeadlessEditor editor = new HeadlessEditor(home);
        editor.context.opener.open(file);
        editor.type("hint", "Unsaved");
        editor.context.autosave.update();
        assertThat(FolderEntries.jsonFilesIn(home.resolve("recovery"))).hasSize(1);
        editor.save();
        editor.context.autosave.update();
        assertThat(FolderEntries.jsonFilesIn(home.resolve("recovery"))).isEmpty();
        editor.context.autosave.shutDown();
    }

    @Test
    void aFailedAutosaveIsTriedAgainWithNoFurtherEdit() throws IOException {
        HeadlessEditor editor = new HeadlessEditor(home);
        Path obstacle = Files.createFile(Files.createDirectories(home).resolve("recovery"));
        editor.context.opener.open(file);
        editor.type("hint", "Unsaved");
        editor.context.autosave.update();
        editor.context.autosave.update();
        assertThat(editor.prompts.toasts).singleElement().asString().startsWith("No recovery copy");
        Files.delete(obstacle);
        editor.context.autosave.update();
        assertThat(FolderEntries.jsonFilesIn(home.resolve("recovery")).get(0))
                .content()
                .contains("Unsaved");
        editor.context.autosave.shutDown();
    }

    private void writeRecoveryFile() throws IOException {
        RecoveryData data = new RecoveryData(
                file.toString(),
                DiskState.digestOf(file),
                HeadlessEditor.level().with("hint", "Unsaved"),
                JsonExtras.NONE);
        RecordWriter.save(data, home.resolve("recovery/left.json"), Ownership.NAMED_BY_USER);
    }
}
