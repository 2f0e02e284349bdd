package waggle.editor.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.RecordReader;
import waggle.levels.io.Sha256;
import waggle.levels.model.Level;

/**
 * A level file as it was at one moment.
 *
 * @param digest the digest of the file's bytes; empty if it was missing, and {@link #UNREADABLE} if it could not be
 *     read
 */
public record DiskState(String digest, ParseResult<Level> parsed) {
    /** This equals no real digest, so a save never mistakes an unreadable file for one that it may overwrite. */
    static final String UNREADABLE = "unreadable";

    static DiskState read(Path file) {
        try {
            byte[] bytes = RecordReader.readLimited(file);
            return new DiskState(Sha256.of(bytes), LevelReader.read(bytes, file.toString()));
        } catch (IOException e) {
            Problem problem = Problem.unreadable(file.toString(), e);
            return new DiskState(digestFor(e), ParseResult.failed(problem));
        }
    }

    static String digestOf(Path file) {
        try {
            return Sha256.of(RecordReader.readLimited(file));
        } catch (IOException e) {
            return digestFor(e);
        }
    }

    boolean isUnreadable() {
        return digest.equals(UNREADABLE);
    }

    /** Why the file holds no level. */
    String firstError() {
        return parsed.errors().get(0).message();
    }

    /**
     * The file's size, time, file key and readability, which are cheap enough to poll. They only hint at a change, so a
     * save always compares the bytes.
     */
    public static String metadataOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey() + " "
                    + Files.isReadable(file);
        } catch (IOException e) {
            return "";
        }
    }

    private static String digestFor(IOException failure) {
        return failure instanceof NoSuchFileException ? "" : UNREADABLE;
    }
}
