package waggle.tooling.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.tooling.engine.Event;

/** Prints build events for {@code --verbose}, and rebuild reasons for {@code --explain}. */
final class EventLog implements Consumer<Event> {
    private final Consumer<String> out;
    private final boolean verbose;
    private final boolean explain;
    private final @Nullable Path root;

    /** With a {@code root}, paths are printed in full. */
    EventLog(Consumer<String> out, boolean verbose, boolean explain, @Nullable Path root) {
        this.out = out;
        this.verbose = verbose;
        this.explain = explain;
        this.root = root;
    }

    @Override
    public void accept(Event event) {
        if (verbose) {
            String kind = event.kind().name().toLowerCase(Locale.ROOT);
            boolean isTaskEvent = event.kind() == Event.Kind.RAN
                    || event.kind() == Event.Kind.REUSED
                    || event.kind() == Event.Kind.FAILED;
            String subject = ((isTaskEvent ? event.task() + " " : "") + path(event)).strip();
            out.accept(
                    String.format("%-7s %s%s", kind, subject, event.detail().isEmpty() ? "" : ": " + event.detail()));
        } else if (explain && event.kind() == Event.Kind.RAN) {
            out.accept((event.subject().isEmpty() ? "the pack" : path(event)) + ": rebuilt because " + event.detail());
        }
    }

    private String path(Event event) {
        return root == null || event.subject().isEmpty()
                ? event.subject()
                : root.resolve(event.subject()).toAbsolutePath().normalize().toString();
    }
}
