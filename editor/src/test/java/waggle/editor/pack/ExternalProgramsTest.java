package waggle.editor.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.ScriptedPrompts;
import waggle.game.system.job.BackgroundJobs;

class ExternalProgramsTest {
    @TempDir
    Path folder;

    private final ScriptedPrompts prompts = new ScriptedPrompts();
    private final ExternalPrograms programs =
            new ExternalPrograms(prompts, new BackgroundJobs(Runnable::run, Runnable::run));

    @Test
    void playStartsTheRealGameAndShowsWhyThatFailed() {
        programs.play(folder.resolve("gone.beepack"));
        assertThat(prompts.title).isEqualTo("The game failed");
        assertThat(prompts.message.lines().skip(1)).singleElement().asString().contains("gone.beepack");
    }

    @Test
    void aMissingProgramIsNamed() {
        programs.run(List.of(folder.resolve("absent").toString(), "argument"), "Failed", true);
        assertThat(prompts.message).endsWith("absent cannot be started.");
    }

    @Test
    void eachSystemHasItsFileManager() {
        Path file = folder.resolve("a b.beepack");
        assertThat(ExternalPrograms.fileManagerCommand("Linux", file)).containsExactly("xdg-open", folder.toString());
        assertThat(ExternalPrograms.fileManagerCommand("Windows 11", file))
                .containsExactly("explorer", folder.toString());
        assertThat(ExternalPrograms.fileManagerCommand("Mac OS X", file))
                .containsExactly("open", "-R", file.toString());
    }
}
