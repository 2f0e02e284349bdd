package waggle.tooling.pack.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import waggle.levels.format.ProblemCode;
import waggle.tooling.pack.format.PackLimits;

/** The large files here are sparse, and are never read past their first bytes. */
class SizePrecheckTest extends SamplePackTestBase {
    private void writeMusic(String path, long bytes) throws IOException {
        sample.write(path, "RIFF....WAVE");
        try (var file = new RandomAccessFile(sample.folder.resolve(path).toFile(), "rw")) {
            file.setLength(bytes);
        }
    }

    private void writeLevel(String name, String music) throws IOException {
        sample.write(
                "levels/" + name + ".json",
                "{\"width\": 800, \"height\": 600, \"hive\": {\"x\": 80, \"y\": 80}, \"music\": \"../" + music + "\"}");
    }

    @Test
    void aPackOverTheLimitIsRefusedWithNoAssetReadAndBuildsOnceItFits() throws IOException {
        for (String name : List.of("a", "b")) {
            writeMusic("art/" + name + ".wav", PackLimits.BYTES / 2);
            writeLevel(name, "art/" + name + ".wav");
        }
        Packer packer = Packer.of(sample.folder, PackOptions.DEFAULT);

        PackResult refused = packer.build();

        assertThat(refused.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo(ProblemCode.PACK_TOO_LARGE);
            assertThat(problem.toString()).contains("pack.json", "more than 2 GB");
        });
        assertThat(refused.rebuilt()).isNotEmpty().noneMatch(file -> file.endsWith(".wav"));

        Files.delete(sample.folder.resolve("levels/a.json"));
        Files.delete(sample.folder.resolve("levels/b.json"));
        assertThat(packer.build().fingerprint()).isEqualTo(first.fingerprint());
    }

    @Test
    void aHugeFileThatNoLevelUsesDoesNotCount() throws IOException {
        writeMusic("art/unused.wav", PackLimits.BYTES + 1);

        assertThat(Packer.of(sample.folder, PackOptions.CHECK_ONLY).build().fingerprint())
                .isEqualTo(first.fingerprint());
    }

    @Test
    void copiesThatCouldShareAnEntryCountOnce() throws IOException {
        for (String name : List.of("a", "b")) {
            writeMusic(name + "/tune.wav", PackLimits.BYTES / 2);
            writeLevel(name, name + "/tune.wav");
        }
        var sizes = new SizePrecheck(sample.folder);
        sizes.setLevels(List.of("levels/a.json", "levels/b.json"));

        assertThatCode(sizes::check).doesNotThrowAnyException();
    }
}
