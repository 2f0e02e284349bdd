package waggle.tooling.pack;

import java.io.Closeable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import waggle.tooling.pack.archive.PackZip;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.format.PackLevel;

/** An open pack: a source folder, or a built pack, zipped or not. Its levels can be read until it is closed. */
public sealed interface Pack extends Closeable permits SourcePack, BuiltPack {
    /**
     * Opens a pack, without reading its levels or assets. The path may lie in a jar.
     *
     * @throws PackException if it cannot be opened
     */
    static Pack open(Path path) throws PackException {
        return isSource(path) ? SourcePack.open(path) : BuiltPack.open(path);
    }

    /** Opens an untrusted pack. A built pack opens only if every entry passes verification. */
    static Pack openVerified(Path path) throws PackException {
        return isSource(path) ? SourcePack.open(path) : BuiltPack.openVerified(path);
    }

    /** Whether a path is meant as a pack rather than a level. The pack need not be valid. */
    static boolean isPack(Path path) {
        return Files.isDirectory(path) || PackZip.hasZipName(path);
    }

    /** Whether a path is a folder other than an unzipped built pack. */
    static boolean isSource(Path path) {
        return Files.isDirectory(path)
                && (Files.exists(path.resolve(PackFile.NAME)) || !Files.exists(path.resolve(Manifest.NAME)));
    }

    /** The path that it was opened by. */
    Path location();

    PackInfo info();

    /** In playing order. */
    List<PackLevel> levels();

    /** The cover's file, if the pack names one that is there. It has not been checked. */
    Optional<Path> cover();

    @Override
    void close();
}
