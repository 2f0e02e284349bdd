package waggle.tooling.engine;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import waggle.levels.io.FileKinds;

/** Watches a folder recursively. If the only changes are writes to regular files, it reports which files they are. */
final class FolderWatcher implements Closeable {
    /** The polling interval where the system has no native file events, or has run out of watches. */
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** Limits the debounce, so that a continuously written file cannot delay the build for ever. */
    private static final long MAX_DELAY_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final BuildSettings settings;
    private final Path root;
    private final Predicate<Path> ignored;
    private final WatchService service;

    /** The current folder of each key. After a rename, the key itself still returns the old path. */
    private final Map<WatchKey, Path> folders = new HashMap<>();

    /** Each path with an event since the last build, and whether its first event was a creation. */
    private final Map<Path, Boolean> changedPaths = new HashMap<>();

    private boolean polling;

    /**
     * Identifies the watched folder, to notice when another folder takes its path. It is null once the folder is known
     * to be deleted.
     */
    private @Nullable Object rootIdentity;

    FolderWatcher(BuildSettings settings, Predicate<Path> ignored) throws IOException {
        this.settings = settings;
        root = settings.root();
        this.ignored = ignored;
        service = root.getFileSystem().newWatchService();
        // On macOS the JDK only compares modification times, every few seconds.
        polling = service.getClass().getSimpleName().startsWith("Polling");
        rootIdentity = currentRootIdentity();
        register(root);
    }

    /**
     * Returns once there has been a change and then a pause of {@code debounce}.
     *
     * @param withTimeout whether to return after the polling interval even without a change
     * @return the files that were written; empty if anything else may have changed
     */
    Set<String> await(Duration debounce, boolean withTimeout) throws InterruptedException {
        changedPaths.clear();
        boolean changed = false;
        while (!changed) {
            // Renaming the root, or a folder above it, raises no event.
            WatchKey key = service.poll(POLL_NANOS, TimeUnit.NANOSECONDS);
            changed = (key == null ? withTimeout || polling : processEvents(key)) || isRootReplaced();
        }
        long now = System.nanoTime();
        long deadline = now + debounce.toNanos() + MAX_DELAY_NANOS;
        for (long debounceEnd = now + debounce.toNanos();
                now - debounceEnd < 0 && now - deadline < 0;
                now = System.nanoTime()) {
            WatchKey key = service.poll(debounceEnd - now, TimeUnit.NANOSECONDS);
            if (key != null) {
                // Events of ignored files extend the pause too, so that no build starts while the whole folder is being
                // deleted.
                processEvents(key);
                debounceEnd = System.nanoTime() + debounce.toNanos();
            }
        }
        if (isRootReplaced()) {
            folders.keySet().forEach(WatchKey::cancel);
            folders.clear();
            rootIdentity = currentRootIdentity();
            register(root);
            return Set.of();
        }
        return polling ? Set.of() : savedFiles();
    }

    @Override
    public void close() throws IOException {
        service.close();
    }

    private boolean isRootReplaced() {
        return !currentRootIdentity().equals(rootIdentity);
    }

    private Object currentRootIdentity() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(root, BasicFileAttributes.class);
            // Windows gives no file key.
            return attributes.fileKey() == null ? attributes.creationTime() : attributes.fileKey();
        } catch (IOException e) {
            return Dependency.ABSENT;
        }
    }

    /** Ignores files that were created and deleted again, such as an editor's temporary files. */
    private Set<String> savedFiles() {
        Set<String> saved = new HashSet<>();
        for (Map.Entry<Path, Boolean> path : changedPaths.entrySet()) {
            if (FileKinds.isFile(path.getKey(), LinkOption.NOFOLLOW_LINKS)) {
                saved.add(settings.name(path.getKey()));
            } else if (!path.getValue() || Files.exists(path.getKey(), LinkOption.NOFOLLOW_LINKS)) {
                return Set.of();
            }
        }
        return saved;
    }

    private boolean processEvents(WatchKey key) {
        Path folder = folders.getOrDefault(key, root);
        boolean changed = false;
        for (WatchEvent<?> event : key.pollEvents()) {
            // An overflow has no path, and may hide new folders anywhere.
            Path path = event.context() instanceof Path name ? folder.resolve(name) : root;
            if (!ignored.test(path)) {
                changed = true;
                changedPaths.putIfAbsent(path, event.kind().equals(ENTRY_CREATE));
                if (!event.kind().equals(ENTRY_MODIFY) && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                    register(path);
                }
            }
        }
        if (!key.reset() && root.equals(folders.remove(key))) {
            rootIdentity = null;
        }
        return changed;
    }

    /** Each folder is watched before it is listed, so nothing made in it meanwhile is missed. */
    private void register(Path folder) {
        if (ignored.test(folder) || folder.endsWith(".git")) {
            return;
        }
        try {
            folders.put(folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY), folder);
            try (DirectoryStream<Path> children =
                    Files.newDirectoryStream(folder, child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))) {
                children.forEach(this::register);
            }
        } catch (IOException | DirectoryIteratorException e) {
            polling |= Files.isDirectory(folder);
        }
    }
}
