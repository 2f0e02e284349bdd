package waggle.tooling.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    private final SampleProject project = SampleProject.inMemory();
    private final Path results = project.root.resolve(".cache/results");
    private final Path output = project.root.resolve("out/all.txt");

    @BeforeEach
    void buildOnce() throws IOException {
        project.write("a.txt", "a");
        project.join();
    }

    @Test
    void aCacheCutOffAtAnyLengthIsAMiss() throws IOException {
        byte[] intact = Files.readAllBytes(results);
        for (int length = 0; length < intact.length; length++) {
            assertMiss(Arrays.copyOf(intact, length));
        }
    }

    @Test
    void aCacheWithAnyByteChangedIsAMiss() throws IOException {
        byte[] intact = Files.readAllBytes(results);
        for (int at = 0; at < intact.length; at++) {
            byte[] damaged = intact.clone();
            damaged[at] ^= 1;
            assertMiss(damaged);
        }
    }

    @Test
    void aResultWithAHugeLengthAndAValidChecksumIsAMiss() throws IOException {
        assertMiss(withValidChecksum("\0\0\0\1A", "\177\0\0\1A"));
    }

    @Test
    void anOutputWithAnInvalidPathIsDroppedFromTheCache() throws IOException {
        Files.write(results, withValidChecksum("out/all", "out\0all"));
        assertThat(project.join()).isEqualTo("A");
        assertThat(output).hasContent("A");
    }

    private byte[] withValidChecksum(String from, String to) throws IOException {
        String text = Files.readString(results, StandardCharsets.ISO_8859_1);
        assertThat(text).contains(from);
        byte[] bytes = text.replace(from, to).getBytes(StandardCharsets.ISO_8859_1);
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, bytes.length - Integer.BYTES);
        return ByteBuffer.wrap(bytes)
                .putInt(bytes.length - Integer.BYTES, (int) checksum.getValue())
                .array();
    }

    @Test
    void aBuildWorksWhereNoCacheCanBeKept() throws IOException {
        assertThat(project.join(project.engineBuilder().cache(project.root.resolve("a.txt/cache"))))
                .isEqualTo("A");
        assertThat(project.details(Event.Kind.CACHE)).anyMatch(detail -> detail.startsWith("cannot be kept"));
    }

    @Test
    void theCacheDoesNotGrowWithEveryRename() throws IOException {
        Path file = project.root.resolve("a.txt");
        List<Long> sizes = new ArrayList<>();
        for (int name = 10; name < 40; name++) {
            file = Files.move(file, file.resolveSibling(name + ".txt"));
            project.join();
            sizes.add(Files.size(results));
        }
        assertThat(sizes.subList(BuildCache.MAX_UNUSED_GENERATIONS + 2, sizes.size()))
                .containsOnly(Files.size(results));
    }

    @Test
    void anOutputThatIsDamagedInPlaceOrDeletedIsWrittenAgain() throws IOException {
        FileTime written = Files.getLastModifiedTime(output);
        Files.setLastModifiedTime(Files.writeString(output, "B"), written);
        project.join();
        assertThat(output).hasContent("A");
        Files.delete(output);
        project.join();
        assertThat(output).hasContent("A");
    }

    @Test
    void aWriteThatFailsHalfwayLeavesTheOldOutputAndNoTempFile() throws IOException {
        Engine engine = project.engineBuilder().create();
        Task<String> task = engine.task(
                "fail",
                (context, name) -> context.write(name, out -> {
                            out.write(ByteBuffer.allocate(10));
                            throw new IOException("No space left on device");
                        })
                        .toString());
        assertThat(engine.run(task, "all.txt").failures()).hasSize(1);
        assertThat(output).hasContent("A");
        assertThat(output.getParent()).isDirectoryNotContaining(file -> !file.equals(output));
    }

    @Test
    void cleaningDeletesOnlyWhatBuildsWroteEvenForAnotherVersion() throws IOException {
        Engine engine = project.engineBuilder().create();
        Task<String> write = engine.task(
                "write", (context, name) -> context.write(name, "built").toString());
        engine.run(write, "deep/er/one").orThrow();
        engine.run(write, "edited").orThrow();
        Path edited = project.write("out/edited", "mine");
        Path own = project.write("out/own", "mine");
        project.engineBuilder().version("2").create().clean();
        try (Stream<Path> left = Files.list(output.getParent())) {
            assertThat(left).containsExactlyInAnyOrder(edited, own);
        }
    }

    @Test
    void metadataIsReliableOnlyWithAnOldSubsecondChangeTime() {
        assertThat(new FileMetadata(1, SECOND, SECOND + 1, 1).isReliableAt(10 * SECOND))
                .isTrue();
        assertThat(new FileMetadata(1, SECOND, 9 * SECOND + 1, 1).isReliableAt(10 * SECOND))
                .isFalse();
        assertThat(new FileMetadata(1, 11 * SECOND, SECOND + 1, 1).isReliableAt(10 * SECOND))
                .isFalse();
        assertThat(new FileMetadata(1, SECOND, SECOND, 1).isReliableAt(10 * SECOND))
                .isFalse();
    }

    @Test
    void aChangeThatKeepsSizeAndModificationTimeIsDetectedByTheChangeTime(@TempDir Path folder) throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("unix"));
        SampleProject real = new SampleProject(folder);
        Clock later = Clock.offset(Clock.systemUTC(), Duration.ofMinutes(1));
        Path file = real.write("a.txt", "1");
        FileTime modified = Files.getLastModifiedTime(file);
        long changed = FileMetadata.of(file).changed();
        real.join(real.engineBuilder().clock(later));
        while (FileMetadata.of(file).changed() == changed) {
            Files.setLastModifiedTime(real.write("a.txt", "2"), modified);
        }
        assertThat(real.join(real.engineBuilder().clock(later))).isEqualTo("2");
    }

    private void assertMiss(byte[] cache) throws IOException {
        Files.write(results, cache);
        assertThat(project.join()).isEqualTo("A");
        assertThat(project.ran()).hasSize(2);
    }
}
