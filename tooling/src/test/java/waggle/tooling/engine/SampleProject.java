package waggle.tooling.engine;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;

/** A folder of text files, and a task that joins them in upper case. Each build uses a new engine. */
final class SampleProject {
    final Path root;
    final List<Event> events = new CopyOnWriteArrayList<>();

    SampleProject(Path root) {
        this.root = root;
    }

    static SampleProject inMemory() {
        return new SampleProject(Jimfs.newFileSystem(Configuration.unix().toBuilder()
                        .setWorkingDirectory("/project")
                        .build())
                .getPath("/project"));
    }

    Path write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.writeString(root.resolve(path), text);
    }

    Engine.Builder engineBuilder() {
        events.clear();
        return Engine.in(root).listener(events::add);
    }

    static Task<String> defineJoin(Engine engine) {
        Task<String> upper =
                engine.task("upper", (context, path) -> context.text(path).toUpperCase(Locale.ROOT));
        return engine.task("join", (context, output) -> {
            String separator = context.option("separator").orElse("+");
            String joined = String.join(separator, context.runAll(upper, context.find("**/*.txt")));
            context.write(output, joined);
            return joined;
        });
    }

    String join() throws IOException {
        return join(engineBuilder());
    }

    String join(Engine.Builder builder) throws IOException {
        Engine engine = builder.create();
        return engine.run(defineJoin(engine), "all.txt").orThrow();
    }

    /** The tasks that ran in the last build. */
    List<String> ran() {
        return events.stream()
                .filter(event -> event.kind() == Event.Kind.RAN)
                .map(event -> event.task() + " " + event.subject())
                .toList();
    }

    List<String> details(Event.Kind kind) {
        return events.stream()
                .filter(event -> event.kind() == kind)
                .map(Event::detail)
                .toList();
    }
}
