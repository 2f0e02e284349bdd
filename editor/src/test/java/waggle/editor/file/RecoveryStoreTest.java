package waggle.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.JsonExtras;

class RecoveryStoreTest {
    @TempDir
    Path folder;

    private Path home;
    private Path file;

    /** An editor that makes an edit, says so, and waits to be killed. */
    public static void main(String[] args) throws IOException {
        HeadlessEditor desk = new HeadlessEditor(Path.of(args[0]));
        desk.context.open(Path.of(args[1]));
        desk.type("hint", "Unsaved");
        desk.context.autosave.update();
        System.out.println("edited");
        System.exit(System.in.read());
    }

    @BeforeEach
    void aSavedLevel() throws IOException {
        home = folder.resolve("home");
        file = folder.resolve("level.json");
        RecordWriter.save(HeadlessEditor.level(), file);
    }

    @Test
    void workIsOfferedBackOnceItsEditorIsKilledAndNotBefore() throws Exception {
        String java = ProcessHandle.current().info().command().orElseThrow();
        Process editor = new ProcessBuilder(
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
        try (BufferedReader said = editor.inputReader()) {
            assertThat(said.lines().anyMatch("edited"::equals)).isTrue();
            next.context.autosave.offerOrphans();
            assertThat(next.prompts.title).isEmpty();
        } finally {
            editor.toHandle().destroyForcibly();
            editor.waitFor();
        }
        next.context.autosave.offerOrphans();
        next.prompts.answer("Restore");
        assertThat(next.document.level().hint()).isEqualTo("Unsaved");
        assertThat(next.context.session.isDirty()).isTrue();
        assertThat(file).content().doesNotContain("Unsaved");
        next.save();
        next.context.autosave.end();
        assertThat(file).content().contains("Unsaved");
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void restoredWorkDoesNotOverwriteWhatWasSavedSinceUnasked() throws IOException {
        leaveWork();
        RecordWriter.save(HeadlessEditor.level().with("hint", "Newer"), file);
        HeadlessEditor next = new HeadlessEditor(home);
        next.context.autosave.offerOrphans();
        next.prompts.answer("Restore");
        next.save();
        assertThat(next.prompts.title).contains("changed on the disk");
        next.context.autosave.end();
    }

    @Test
    void workIsKeptUntilItIsDiscarded() throws IOException {
        leaveWork();
        HeadlessEditor next = new HeadlessEditor(home);
        next.context.autosave.offerOrphans();
        next.prompts.answer("Decide later");
        next.context.autosave.end();
        next.context.autosave.offerOrphans();
        next.prompts.answer("Discard");
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void savingRemovesTheRecoveryCopy() {
        HeadlessEditor desk = new HeadlessEditor(home);
        desk.context.open(file);
        desk.type("hint", "Unsaved");
        desk.context.autosave.update();
        assertThat(FileNameSlugs.jsonIn(home.resolve("recovery"))).hasSize(1);
        desk.save();
        desk.context.autosave.update();
        assertThat(FileNameSlugs.jsonIn(home.resolve("recovery"))).isEmpty();
        desk.context.autosave.end();
    }

    private void leaveWork() throws IOException {
        RecoveryData draft = new RecoveryData(
                file.toString(),
                DiskState.digestOf(file),
                HeadlessEditor.level().with("hint", "Unsaved"),
                JsonExtras.NONE);
        RecordWriter.save(draft, home.resolve("recovery/left.json"));
    }
}
