package waggle.tooling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CdsTrainingRunTest {
    /** The launcher hides a failure of this run, and then every command starts slowly. */
    @Test
    void everyCommandOfTheTrainingRunSucceeds(@TempDir Path folder) throws IOException {
        CdsTrainingRun.runCommands(folder);

        assertThat(folder.resolve("out")).isDirectoryContaining("glob:**.beepack");
    }
}
