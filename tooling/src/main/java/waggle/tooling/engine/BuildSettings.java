package waggle.tooling.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** An engine's settings. All paths are absolute and normalized. */
record BuildSettings(
        Path root,
        Path outputFolder,
        Path cacheFolder,
        String version,
        Map<String, String> options,
        Consumer<Event> listener,
        int threads,
        Clock clock) {

    /** A file's name in keys and events: relative to the root if it lies inside, so that the root can move. */
    String name(Path file) {
        Path shown = file.startsWith(root) ? root.relativize(file) : file;
        return shown.toString().replace(file.getFileSystem().getSeparator(), "/");
    }

    /** Creates a folder for outputs or the cache. It never creates the root, which the user may have just deleted. */
    void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            if (folder.startsWith(root) && !Files.isDirectory(root)) {
                throw missingRoot();
            }
            Files.createDirectories(folder);
        }
    }

    NoSuchFileException missingRoot() {
        return new NoSuchFileException(root.toString(), null, "the folder is gone");
    }

    long nowInNanos() {
        return TimeUnit.MILLISECONDS.toNanos(clock.millis());
    }

    void emit(Event.Kind kind, String task, String subject, String detail) {
        Event event = new Event(kind, task, subject, detail);
        synchronized (this) {
            listener.accept(event);
        }
    }
}
