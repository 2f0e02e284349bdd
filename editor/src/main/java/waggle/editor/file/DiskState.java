package waggle.editor.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.io.Sha256;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Level;

/**
 * A level file as it was at one moment.
 *
 * @param digest of its bytes; empty if it was missing or could not be read
 */
record DiskState(String digest, ParseResult<Level> parsed) {
    static DiskState read(Path file) {
        return bytes(file)
                .map(bytes -> new DiskState(Sha256.of(bytes), LevelReader.read(bytes, file.toString())))
                .orElseGet(() -> new DiskState("", LevelReader.read(file)));
    }

    static String digestOf(Path file) {
        return bytes(file).map(Sha256::of).orElse("");
    }

    /** Size, time and file key: cheap enough to poll. Only a hint of a change; a save always compares the bytes. */
    static String metadataOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey();
        } catch (IOException e) {
            return "";
        }
    }

    private static Optional<byte[]> bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(in.readNBytes(FormatLimits.FILE_BYTES + 1));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
