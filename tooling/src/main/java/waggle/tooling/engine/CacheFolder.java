package waggle.tooling.engine;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the cache on disk, for one build at a time. A folder that cannot be used only makes builds slower. */
final class CacheFolder {
    /** A file lock belongs to the whole process, so its threads must take turns by themselves. */
    private static final Map<Path, ReentrantLock> TURNS = new ConcurrentHashMap<>();

    private final BuildSettings settings;
    private final Path file;
    private final boolean onDisk;
    private volatile BuildCache cache = new BuildCache();
    private @Nullable FileMetadata loaded;

    CacheFolder(BuildSettings settings, boolean onDisk) {
        this.onDisk = onDisk;
        this.settings = settings;
        this.file = settings.cacheFolder().resolve("results");
    }

    /** Waits for any other build of this folder, in this process or another, then runs the work and saves. */
    <T> T withCache(Function<BuildCache, T> work) {
        ReentrantLock turn = TURNS.computeIfAbsent(settings.cacheFolder(), folder -> new ReentrantLock());
        turn.lock();
        FileChannel lock = onDisk ? lock() : null;
        try {
            if (onDisk) {
                load();
            }
            T result = work.apply(cache);
            if (cache.unsaved) {
                cache.endGeneration();
                if (lock != null) {
                    save();
                }
            }
            return result;
        } finally {
            close(lock);
            turn.unlock();
        }
    }

    /** Whether builds write this file themselves. */
    boolean isOwn(Path path) {
        return path.startsWith(settings.cacheFolder())
                || path.toString().endsWith(Context.DRAFT_ENDING)
                || cache.outputs.containsKey(settings.name(path));
    }

    private @Nullable FileChannel lock() {
        FileChannel channel = null;
        try {
            if (!Files.isDirectory(settings.cacheFolder())) {
                Files.createDirectories(settings.cacheFolder());
            }
            channel = FileChannel.open(file.resolveSibling("lock"), CREATE, WRITE, LinkOption.NOFOLLOW_LINKS);
            if (channel.tryLock() == null) {
                tell("waiting for another build");
                channel.lock();
            }
            return channel;
        } catch (IOException | OverlappingFileLockException e) {
            tell("cannot be kept: " + e);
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
            tell("was not unlocked: " + e);
        }
    }

    /** Keeps what is in memory unless another process has saved since. */
    private void load() {
        try {
            FileMetadata stamp = FileMetadata.of(file);
            if (loaded == null || !loaded.sameAs(stamp)) {
                loaded = stamp;
                BuildCache read = CacheFormat.read(Files.readAllBytes(file), settings.version());
                read.outputs.keySet().removeIf(name -> !isPath(name));
                cache = read;
                tell("loaded " + cache.traces.size() + " results");
            }
        } catch (NoSuchFileException e) {
            tell("none yet");
        } catch (IOException e) {
            tell("passed over, because " + e.getMessage());
            cache.unsaved = true;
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

    /** Not forced to the disk: what a power cut leaves fails its checksum. */
    private void save() {
        Path draft = file.resolveSibling("results.new");
        try {
            Files.deleteIfExists(draft);
            try (OutputStream out = Files.newOutputStream(draft, CREATE_NEW)) {
                CacheFormat.write(cache, settings.version(), out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            loaded = FileMetadata.of(file);
            tell("saved " + cache.traces.size() + " results");
        } catch (IOException e) {
            tell("was not saved: " + e);
        }
    }

    private void tell(String detail) {
        settings.tell(Event.Kind.CACHE, "", settings.name(file), detail);
    }
}
