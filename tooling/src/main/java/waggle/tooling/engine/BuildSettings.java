package waggle.tooling.engine;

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
