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
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Tells when something under a folder may have changed and, if that was no more than saving some files, which. */
final class FolderWatcher implements Closeable {
    /** How often to look where the system gives no prompt events, or has run out of watches. */
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** A file that is written without pause must not put the build off for ever. */
    private static final long LONGEST_DELAY_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final BuildSettings settings;
    private final Path root;
    private final Predicate<Path> ignored;
    private final WatchService service;

    /** A key outlives its folder's renaming, and then names the old place itself. */
    private final Map<WatchKey, Path> folders = new HashMap<>();

    /** Each path that an event has named since the last build, and whether its first event made it. */
    private final Map<Path, Boolean> touched = new HashMap<>();

    private boolean polling;
    private boolean rootLost;

    FolderWatcher(BuildSettings settings, Predicate<Path> ignored) throws IOException {
        this.settings = settings;
        root = settings.root();
        this.ignored = ignored;
        service = root.getFileSystem().newWatchService();
        // On macOS the JDK only compares modification times, every few seconds.
        polling = service.getClass().getSimpleName().startsWith("Polling");
        register(root);
    }

    /**
     * Returns once there has been a change and then a pause of {@code debounce}.
     *
     * @param impatient whether to return soon even if nothing happens
     * @return the files that were saved; none if anything else may have happened
     */
    Set<String> await(Duration debounce, boolean impatient) throws InterruptedException {
        touched.clear();
        boolean changed = false;
        while (!changed) {
            WatchKey key =
                    impatient || polling || rootLost ? service.poll(POLL_NANOS, TimeUnit.NANOSECONDS) : service.take();
            changed = key == null ? Files.isDirectory(root) : drain(key);
        }
        long now = System.nanoTime();
        long latest = now + debounce.toNanos() + LONGEST_DELAY_NANOS;
        for (long quiet = now + debounce.toNanos(); now - quiet < 0 && now - latest < 0; now = System.nanoTime()) {
            WatchKey key = service.poll(quiet - now, TimeUnit.NANOSECONDS);
            if (key != null && drain(key)) {
                quiet = System.nanoTime() + debounce.toNanos();
            }
        }
        if (rootLost && Files.isDirectory(root)) {
            rootLost = false;
            register(root);
        }
        return polling ? Set.of() : saved();
    }

    @Override
    public void close() throws IOException {
        service.close();
    }

    /** A file that came and went, as an editor's temporary one does, does not count. */
    private Set<String> saved() {
        Set<String> saved = new HashSet<>();
        for (Map.Entry<Path, Boolean> path : touched.entrySet()) {
            if (Files.isRegularFile(path.getKey(), LinkOption.NOFOLLOW_LINKS)) {
                saved.add(settings.name(path.getKey()));
            } else if (!path.getValue() || Files.exists(path.getKey(), LinkOption.NOFOLLOW_LINKS)) {
                return Set.of();
            }
        }
        return saved;
    }

    private boolean drain(WatchKey key) {
        Path folder = folders.getOrDefault(key, root);
        boolean changed = false;
        for (WatchEvent<?> event : key.pollEvents()) {
            // An overflow has no path, and may hide new folders anywhere.
            Path path = event.context() instanceof Path name ? folder.resolve(name) : root;
            if (!ignored.test(path)) {
                changed = true;
                touched.putIfAbsent(path, event.kind().equals(ENTRY_CREATE));
                if (!event.kind().equals(ENTRY_MODIFY) && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                    register(path);
                }
            }
        }
        if (!key.reset() && root.equals(folders.remove(key))) {
            rootLost = true;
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
