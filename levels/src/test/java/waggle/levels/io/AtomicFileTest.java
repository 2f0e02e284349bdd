package waggle.levels.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureHalfWayLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("level.json"), "old");
        assertThatThrownBy(() -> SafeFiles.write(file, Ownership.NAMED_BY_USER, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("level.json");
    }

    @Test
    void aFailedRenameLeavesNoTempFile() {
        Path file = folder.resolve("level.json");
        assertThatThrownBy(() -> SafeFiles.write(
                        file, Ownership.NAMED_BY_USER, out -> Files.createDirectories(file.resolve("in the way"))))
                .isInstanceOf(IOException.class);
        assertThat(folder.toFile().list()).containsExactly("level.json");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void writesThroughALinkAndKeepsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        SafeFiles.write(link, Ownership.NAMED_BY_USER, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aSaveDeletesTheTempFilesOfKilledSavesAndNoOthers() throws IOException {
        for (String name : List.of(".waggle-1f.tmp", "mine.tmp")) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(name)), FileTime.fromMillis(0));
        }
        Files.createFile(folder.resolve(".waggle-2e.tmp"));
        SafeFiles.write(folder.resolve("level.json"), Ownership.NAMED_BY_USER, "new");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("level.json", "mine.tmp", ".waggle-2e.tmp");
    }
}
