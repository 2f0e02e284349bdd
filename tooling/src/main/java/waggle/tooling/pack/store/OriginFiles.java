package waggle.tooling.pack.store;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FileNames;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;

/**
 * Stores the origin of each downloaded pack in a file that is named by the pack's fingerprint. An origin therefore
 * always matches its pack, even if an install is killed halfway.
 */
final class OriginFiles {
    private final Path folder;

    OriginFiles(Path home) {
        folder = home.resolve("origins");
    }

    Optional<PackOrigin> of(String fingerprint) {
        return read(fileOf(fingerprint));
    }

    /**
     * Finds the origin of a broken pack, which has no fingerprint, among the origins that belong to no other pack.
     * Origins without an id are used only if they all have the same address.
     */
    Optional<PackOrigin> ofBroken(String id, PackStore.Contents store) {
        List<PackOrigin> unused = List.copyOf(unused(store).values());
        List<PackOrigin> unnamed = unused.stream()
                .filter(origin -> origin.id().isEmpty())
                .distinct()
                .toList();
        return unused.stream()
                .filter(origin -> isFor(origin, id))
                .findFirst()
                .or(() -> unnamed.size() == 1 ? Optional.of(unnamed.get(0)) : Optional.empty());
    }

    void save(PackStore.Installed pack, PackOrigin origin) throws IOException {
        RecordWriter.save(origin.withId(pack.info().id()), fileOf(pack.fingerprint()), Ownership.inOwnFolder(folder));
    }

    void delete(String fingerprint) {
        delete(fileOf(fingerprint));
    }

    /** Deletes the origins that cannot belong to any pack in the store, including the broken packs. */
    void deleteUnused(PackStore.Contents store) {
        unused(store).forEach((file, origin) -> {
            if (store.broken().stream().noneMatch(pack -> origin.id().isEmpty() || isFor(origin, pack.id()))) {
                delete(file);
            }
        });
    }

    private static boolean isFor(PackOrigin origin, String id) {
        return FileNames.toNfc(origin.id()).equalsIgnoreCase(FileNames.toNfc(id));
    }

    private Map<Path, PackOrigin> unused(PackStore.Contents store) {
        Map<Path, PackOrigin> origins = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.json")) {
            files.forEach(file -> read(file).ifPresent(origin -> origins.put(file, origin)));
        } catch (IOException noneWasDownloaded) {
            return Map.of();
        }
        store.packs().forEach(pack -> origins.remove(fileOf(pack.fingerprint())));
        return origins;
    }

    private static Optional<PackOrigin> read(Path file) {
        return RecordReader.read(file, PackOrigin.class).value();
    }

    private Path fileOf(String fingerprint) {
        return folder.resolve(fingerprint + ".json");
    }

    private void delete(Path file) {
        try {
            SafeFiles.delete(file, Ownership.inOwnFolder(folder));
        } catch (IOException ignored) {
            // The install or uninstall has succeeded, and a leftover origin does no harm, because it is still true of
            // that fingerprint.
        }
    }
}
