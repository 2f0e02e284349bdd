package waggle.tooling.pack.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a pack folder that has been built once. */
abstract class SamplePackTestBase {
    @TempDir
    Path scratch;

    SamplePack sample;
    PackResult first;

    @BeforeEach
    void buildOnce() throws IOException {
        sample = new SamplePack(scratch);
        first = Packer.of(sample.folder, PackOptions.DEFAULT).build();
        assertThat(first.problems()).isEmpty();
    }

    Path file(String path) {
        return sample.folder.resolve(path);
    }
}
