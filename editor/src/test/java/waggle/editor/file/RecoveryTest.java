package waggle.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.Desk;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.Extras;

class RecoveryTest {
    @TempDir
    Path folder;

    private Path home;
    private Path file;

    /** An editor that makes an edit, says so, and waits to be killed. */
    public static void main(String[] args) throws IOException {
        Desk desk = new Desk(Path.of(args[0]));
        desk.bench.open(Path.of(args[1]));
        desk.type("hint", "Unsaved");
        desk.bench.autosave.update();
        System.out.println("edited");
        System.exit(System.in.read());
    }

    @BeforeEach
    void aSavedLevel() throws IOException {
        home = folder.resolve("home");
        file = folder.resolve("level.json");
        RecordWriter.save(Desk.level(), file);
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
        Desk next = new Desk(home);
        try (BufferedReader said = editor.inputReader()) {
            assertThat(said.lines().anyMatch("edited"::equals)).isTrue();
            next.bench.autosave.offerOrphans();
            assertThat(next.prompts.title).isEmpty();
        } finally {
            editor.toHandle().destroyForcibly();
            editor.waitFor();
        }
        next.bench.autosave.offerOrphans();
        next.prompts.answer("Restore");
        assertThat(next.document.level().hint()).isEqualTo("Unsaved");
        assertThat(next.bench.session.isDirty()).isTrue();
        assertThat(file).content().doesNotContain("Unsaved");
        next.save();
        next.bench.autosave.end();
        assertThat(file).content().contains("Unsaved");
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void restoredWorkDoesNotOverwriteWhatWasSavedSinceUnasked() throws IOException {
        leaveWork();
        RecordWriter.save(Desk.level().with("hint", "Newer"), file);
        Desk next = new Desk(home);
        next.bench.autosave.offerOrphans();
        next.prompts.answer("Restore");
        next.save();
        assertThat(next.prompts.title).contains("changed on the disk");
        next.bench.autosave.end();
    }

    @Test
    void workIsKeptUntilItIsDiscarded() throws IOException {
        leaveWork();
        Desk next = new Desk(home);
        next.bench.autosave.offerOrphans();
        next.prompts.answer("Decide later");
        next.bench.autosave.end();
        next.bench.autosave.offerOrphans();
        next.prompts.answer("Discard");
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void savingRemovesTheRecoveryCopy() {
        Desk desk = new Desk(home);
        desk.bench.open(file);
        desk.type("hint", "Unsaved");
        desk.bench.autosave.update();
        assertThat(FileNames.jsonIn(home.resolve("recovery"))).hasSize(1);
        desk.save();
        desk.bench.autosave.update();
        assertThat(FileNames.jsonIn(home.resolve("recovery"))).isEmpty();
        desk.bench.autosave.end();
    }

    private void leaveWork() throws IOException {
        Draft draft = new Draft(
                file.toString(), DiskState.digestOf(file), Desk.level().with("hint", "Unsaved"), Extras.NONE);
        RecordWriter.save(draft, home.resolve("recovery/left.json"));
    }
}
