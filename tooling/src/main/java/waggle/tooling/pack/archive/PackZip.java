package waggle.tooling.pack.archive;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.DirectoryCache;
import waggle.levels.io.FileKinds;
import waggle.levels.io.FileNames;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.format.PackLimits;

/**
 * A pack's zip, open for reading. A zip that the JDK cannot read, or that lies inside another zip, is read from a
 * temporary file.
 *
 * @param root the folder in the zip that holds the manifest
 */
public record PackZip(Path root) implements Closeable {
    /** On POSIX an open file can be replaced, so a pack larger than this is not worth the time to copy it. */
    private static final long MAX_POSIX_COPY_BYTES = 64 << 20;

    public static PackZip open(Path file) throws IOException {
        return open(file, file, true);
    }

    /**
     * Reads from a copy, so that the file can be replaced or deleted meanwhile. Windows refuses both for an open file.
     */
    public static PackZip openCopy(Path file) throws IOException {
        long size = Files.size(file);
        if (size > (FileKinds.isOnPosix(file) ? MAX_POSIX_COPY_BYTES : PackLimits.ZIP_BYTES)) {
            return open(file);
        }
        try {
            return openTemporary(out -> Files.copy(file, out), file, true);
        } catch (PackException e) {
            throw e;
        } catch (IOException e) {
            // If there is no room for the copy, the original is opened, so that the pack can still be played.
            return open(file);
        }
    }

    /** {@code location} is the file name used in problems. */
    private static PackZip open(Path file, Path location, boolean mayWrapAnother) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            List<ZipRecord> records = ZipDirectory.read(channel, location);
            if (ZipNormalizer.isNeeded(records)) {
                return openTemporary(
                        out -> ZipNormalizer.rewrite(channel, records, location, out), location, mayWrapAnother);
            }
        }
        FileSystem zip = FileSystems.newFileSystem(file);
        boolean inUse = false;
        try {
            Path found = findPack(zip.getPath("/"), location);
            if (Files.isDirectory(found)) {
                inUse = true;
                return new PackZip(found);
            } else if (!mayWrapAnother) {
                throw new PackException(
                        ProblemCode.NOT_A_PACK, location, "not a pack: it is a zip in a zip in a zip. Unzip it first");
            } else if (Files.size(found) < 0 || Files.size(found) > PackLimits.ZIP_BYTES) {
                throw ZipDirectory.tooLarge(location);
            }
            try (InputStream in = Files.newInputStream(found)) {
                return openTemporary(
                        out -> ZipNormalizer.copy(in, Files.size(found), String.valueOf(found.getFileName()), out),
                        location,
                        false);
            }
        } finally {
            if (!inUse) {
                close(zip);
            }
        }
    }

    /**
     * Writes and opens a temporary zip. The file is deleted while it is open, which Java allows on Windows too, so that
     * a killed process leaves nothing behind.
     */
    private static PackZip openTemporary(SafeFiles.ContentWriter content, Path location, boolean mayWrapAnother)
            throws IOException {
        Path file = Files.createTempFile("waggle-", ".zip");
        try {
            try (OutputStream out = new BufferedOutputStream(SafeFiles.append(file))) {
                content.writeTo(out);
            }
            return open(file, location, mayWrapAnother);
        } finally {
            try {
                SafeFiles.delete(file, Ownership.TEMPORARY_FILE);
            } catch (IOException e) {
                file.toFile().deleteOnExit();
            }
        }
    }

    /** Finds the only folder with a manifest, or the only inner zip. Other files, such as a README, are never read. */
    private static Path findPack(Path top, Path location) throws IOException {
        List<Path> found = new ArrayList<>();
        collectPacks(top, found);
        if (found.isEmpty()) {
            throw new PackException(ProblemCode.NOT_A_PACK, location, "not a pack: it has no " + Manifest.NAME);
        } else if (found.size() > 1) {
            throw new PackException(
                    ProblemCode.NOT_A_PACK, location, "it holds more than one pack or zip. Unzip it, and open each");
        } else if (Files.isDirectory(found.get(0)) && !Files.exists(found.get(0).resolve(Manifest.NAME))) {
            throw new PackException(
                    ProblemCode.PACK_NOT_BUILT,
                    location,
                    "this is a pack's source, zipped. Unzip it, and build it with 'waggle pack'");
        }
        return found.get(0);
    }

    /** Whether a file is named as a built pack or as a zip that may hold one. */
    public static boolean hasZipName(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(PackInfo.EXTENSION) || name.endsWith(".zip");
    }

    private static void collectPacks(Path folder, List<Path> found) throws IOException {
        if (Files.exists(folder.resolve(Manifest.NAME)) || Files.exists(folder.resolve(PackFile.NAME))) {
            found.add(folder);
            return;
        }
        for (Map.Entry<String, Path> child : new DirectoryCache().of(folder).entrySet()) {
            if (FileNames.isIgnored(child.getKey())) {
                continue;
            }
            if (Files.isDirectory(child.getValue())) {
                collectPacks(child.getValue(), found);
            } else if (hasZipName(child.getValue())) {
                found.add(child.getValue());
            }
        }
    }

    @Override
    public void close() {
        close(root.getFileSystem());
    }

    private static void close(FileSystem zip) {
        try {
            zip.close();
        } catch (IOException ignored) {
            // Nothing was written, so nothing is lost. The JDK reports a deleted temporary file here.
        }
    }
}
