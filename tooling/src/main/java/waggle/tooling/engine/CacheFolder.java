package waggle.tooling.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import waggle.levels.io.FileKinds;
import waggle.levels.io.FileNames;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;

/** Loads, locks and saves the cache. If the folder is unusable, builds run without a persistent cache. */
final class CacheFolder {
    private static final String RESULTS = "results";
    private static final String RESULTS_DRAFT = "results.new";
    private static final String LOCK = "lock";

    /** A file lock is held by the whole process, so threads need a separate lock. */
    private static final Map<Path, ReentrantLock> THREAD_LOCKS = new ConcurrentHashMap<>();

    private final BuildSettings settings;
    private final Path file;
    private final boolean persistent;
    private volatile BuildCache cache = new BuildCache();
    private @Nullable FileMetadata loadedMetadata;

    CacheFolder(BuildSettings settings, boolean persistent) {
        this.persistent = persistent;
        this.settings = settings;
        this.file = settings.cacheFolder().resolve(RESULTS);
    }

    /**
     * The user can name any folder as the cache, so the user's files in it must not be overwritten. A folder counts as
     * a cache already, and its damaged files may be replaced, if it has a name such as ".cache" or holds the empty lock
     * file of an earlier build.
     */
    static void requireNoForeignFiles(Path folder) throws IOException {
        String name = FileNames.of(folder);
        Path lock = folder.resolve(LOCK);
        if ((name.startsWith(".") && name.endsWith("cache")) || (FileKinds.isFile(lock) && Files.size(lock) == 0)) {
            return;
        }
        for (String file : List.of(RESULTS, RESULTS_DRAFT)) {
            SafeFiles.requireReplaceable(folder.resolve(file), CacheFormat.ownership());
        }
    }

    /** Waits for any other build of this folder, in this process or another, then runs the work and saves. */
    <T> T withCache(Function<BuildCache, T> work) {
        ReentrantLock threadLock = THREAD_LOCKS.computeIfAbsent(settings.cacheFolder(), folder -> new ReentrantLock());
        threadLock.lock();
        FileChannel lock = persistent ? lock() : null;
        try {
            if (persistent) {
                load();
            }
            T result = work.apply(cache);
            if (cache.dirty) {
                cache.endGeneration();
                if (lock != null) {
                    save();
                }
            }
            return result;
        } finally {
            close(lock);
            threadLock.unlock();
        }
    }

    /** Whether builds write this file themselves. */
    boolean isWrittenByBuild(Path path) {
        return path.startsWith(settings.cacheFolder())
                || path.toString().endsWith(Context.DRAFT_ENDING)
                || cache.outputs.containsKey(settings.name(path));
    }

    private @Nullable FileChannel lock() {
        FileChannel channel = null;
        try {
            settings.createFolder(settings.cacheFolder());
            channel = SafeFiles.openLockFile(file.resolveSibling(LOCK), LinkOption.NOFOLLOW_LINKS);
            if (channel.tryLock() == null) {
                emitCacheEvent("waiting for another build");
                channel.lock();
            }
            return channel;
        } catch (IOException | OverlappingFileLockException e) {
            emitCacheEvent("cannot be kept: " + e);
            close(channel);
            return null;
        }
    }

    private void close(@Nullable FileChannel lock) {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            emitCacheEvent("was not unlocked: " + e);
        }
    }

    /** Loads the cache from the disk, unless the copy in memory is current because no other process has saved since. */
    private void load() {
        try {
            FileMetadata metadata = FileMetadata.of(file);
            if (loadedMetadata == null || !loadedMetadata.sameAs(metadata)) {
                loadedMetadata = metadata;
                BuildCache read = CacheFormat.read(Files.readAllBytes(file), settings.version());
                read.outputs.keySet().removeIf(name -> !isPath(name));
                cache = read;
                emitCacheEvent("loaded " + cache.taskRecords.size() + " results");
            }
        } catch (NoSuchFileException e) {
            emitCacheEvent("none yet");
        } catch (IOException e) {
            emitCacheEvent("passed over, because " + e.getMessage());
            cache.dirty = true;
        }
    }

    /** The cache may have come from a system that allows other names. */
    private boolean isPath(String name) {
        try {
            return settings.root().resolve(name).getFileName() != null;
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** No fsync is needed, because a file that a power failure truncated fails its checksum. */
    private void save() {
        Path tempFile = file.resolveSibling(RESULTS_DRAFT);
        try {
            SafeFiles.delete(tempFile, Ownership.TEMPORARY_FILE);
            try (OutputStream out = Channels.newOutputStream(SafeFiles.create(tempFile))) {
                CacheFormat.write(cache, settings.version(), out);
            }
            SafeFiles.replace(tempFile, file, Ownership.inOwnFolder(settings.cacheFolder()));
            loadedMetadata = FileMetadata.of(file);
            emitCacheEvent("saved " + cache.taskRecords.size() + " results");
        } catch (IOException e) {
            emitCacheEvent("was not saved: " + e);
        }
    }

    private void emitCacheEvent(String detail) {
        settings.emit(Event.Kind.CACHE, "", settings.name(file), detail);
    }
}
