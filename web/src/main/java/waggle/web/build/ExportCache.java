package waggle.web.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waggle.levels.io.FileNames;
import waggle.levels.io.RealPaths;
import waggle.levels.io.Sha256;
import waggle.levels.io.WaggleHome;
import waggle.tooling.engine.Engine;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.web.WebCaches;
import waggle.tooling.web.WebRequest;

/** The folder that keeps the work of one source's exports. It is always safe to delete. */
final class ExportCache implements Closeable {
    private static final String IN_HOME = "web-cache";
    private static final Duration UNUSED_LIFETIME = Duration.ofDays(30);

    private final Path folder;
    private final boolean temporary;

    private ExportCache(Path folder, boolean temporary) {
        this.folder = folder;
        this.temporary = temporary;
    }

    /** Where the folder cannot be written, the export still works, with a temporary one. */
    static ExportCache open(WebRequest request) throws IOException {
        Path folder = request.cache() != null ? request.cache() : inHome(request.source());
        try {
            Files.createDirectories(folder);
            Files.setLastModifiedTime(folder, FileTime.from(Instant.now()));
            if (Files.isWritable(folder)) {
                return new ExportCache(folder.toAbsolutePath(), false);
            }
        } catch (IOException e) {
            // The temporary folder takes its place.
        }
        return new ExportCache(Files.createTempDirectory("waggle-web"), true);
    }

    private static Path inHome(@Nullable Path source) throws IOException {
        Path caches = WaggleHome.path().resolve(IN_HOME);
        String name = source == null
                ? "campaign"
                : Sha256.of(RealPaths.of(source).toString().getBytes(UTF_8)).substring(0, Manifest.HASH_DIGITS);
        Instant oldest = Instant.now().minus(UNUSED_LIFETIME);
        WebCaches.deleteStale(
                caches,
                cache -> !cache.endsWith(name)
                        && Files.getLastModifiedTime(cache).toInstant().isBefore(oldest));
        return caches.resolve(name);
    }

    /** An engine whose tasks keep their files in this cache. */
    Engine.Builder engine() throws IOException {
        // The user may have deleted the cache during a watch.
        Files.createDirectories(folder);
        return Engine.in(folder).output(bakedFolder()).cache(folder.resolve("baking"));
    }

    /** Has the packer build a pack folder into this cache. */
    PackOptions packOptions() {
        return new PackOptions(packedFolder(), folder.resolve("packing"), PackOptions.Layout.ZIP, false, false);
    }

    /** Deletes the files of {@link StoredFiles} that are not among these. */
    void keepBaked(Set<String> stores) {
        WebCaches.deleteStale(bakedFolder(), file -> !stores.contains(FileNames.of(file)));
    }

    /** Deletes what was packed under an earlier id or version. */
    void keepPacked(Path pack) {
        WebCaches.deleteStale(
                packedFolder(),
                file -> file.toString().endsWith(PackInfo.EXTENSION) && !file.endsWith(FileNames.of(pack)));
    }

    private Path bakedFolder() {
        return folder.resolve("baked");
    }

    private Path packedFolder() {
        return folder.resolve("packed");
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            WebCaches.delete(folder);
        }
    }
}
