package waggle.web.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Level;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.format.Manifest;

/**
 * Notices when a level, one of its assets or a built pack changes. It polls, because a level may lie in any folder,
 * even the user's home, and the engine's watch would cover all that is under that folder.
 */
final class SourcePoller {
    private static final long POLL_MILLIS = 200;

    private final Path source;
    private List<Path> files = List.of();
    private List<String> stamps = List.of();

    SourcePoller(Path source) {
        this.source = source;
    }

    /** Call it before the source is read, so that a change during an export is not missed. */
    void remember() {
        Path main = Files.isDirectory(source) ? source.resolve(Manifest.NAME) : source;
        files = new ArrayList<>(List.of(main));
        stamps = new ArrayList<>(List.of(stampOf(main)));
        Level level = Pack.isPack(source) ? null : LevelReader.read(source).draft();
        for (String asset : level == null ? Set.<String>of() : level.assets()) {
            try {
                Path file = source.resolveSibling(asset.replace('\\', '/'));
                files.add(file);
                stamps.add(stampOf(file));
            } catch (InvalidPathException e) {
                // No file can have this name, and the export reports that.
            }
        }
    }

    void awaitChange() throws InterruptedException {
        do {
            Thread.sleep(POLL_MILLIS);
        } while (files.stream().map(SourcePoller::stampOf).toList().equals(stamps));
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException e) {
            return "";
        }
    }
}
