package waggle.levels.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFileThatTheOwnershipDoesNotCoverIsNeitherReplacedNorDeleted() throws IOException {
        Path mine = Files.writeString(folder.resolve("mine.txt"), "mine");
        Path draft = Files.writeString(folder.resolve("draft"), "new");
        for (Path path : List.of(mine, folder.resolve("cache/../mine.txt"))) {
            for (Ownership ownership : List.of(
                    Ownership.NEW_FILE,
                    Ownership.inOwnFolder(folder.resolve("cache")),
                    Ownership.provenByStart(1, start -> start[0] == 'W'))) {
                assertThatThrownBy(() -> SafeFiles.write(path, ownership, "new"))
                        .isInstanceOf(ForeignFileException.class);
                assertThatThrownBy(() -> SafeFiles.replace(draft, path, ownership))
                        .isInstanceOf(ForeignFileException.class);
                assertThatThrownBy(() -> SafeFiles.delete(path, ownership)).isInstanceOf(ForeignFileException.class);
                assertThat(SafeFiles.deleteIfOwned(path, ownership)).isFalse();
            }
        }
        assertThatThrownBy(() -> SafeFiles.move(draft, mine)).isInstanceOf(FileAlreadyExistsException.class);
        assertThat(mine).hasContent("mine");
    }

    @Test
    void aFileThatAppearsWhileANewOneIsWrittenStays() {
        Path file = folder.resolve("level.json");
        assertThatThrownBy(() -> SafeFiles.write(file, Ownership.NEW_FILE, out -> Files.writeString(file, "mine")))
                .isInstanceOf(ForeignFileException.class);
        assertThat(file).hasContent("mine");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege")
    void aPathIsResolvedAsTheSystemWouldOnceItsFoldersExist() throws IOException {
        Path inner = Files.createDirectories(folder.resolve("real/inner")).toRealPath();
        Files.createSymbolicLink(folder.resolve("link"), inner);

        assertThat(RealPaths.of(folder.resolve("new/../link/file"))).isEqualTo(inner.resolve("file"));
        assertThat(RealPaths.of(folder.resolve("link/new/../.."))).isEqualTo(inner.getParent());
        assertThat(RealPaths.reachable(folder.resolve("link/../new"))).isEqualTo(folder.resolve("link/../new"));
    }
}
