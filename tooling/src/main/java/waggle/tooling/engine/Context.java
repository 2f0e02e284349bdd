package waggle.tooling.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A task's way to files, options and other tasks. All that it asks here is tracked, also when the answer is "no such
 * file". Source paths are relative to the engine's root, and outputs to its output folder. Use it from the task's own
 * thread, until the task returns.
 */
public final class Context {
    /** How the name of an output ends while it is being written. A killed build can leave such a file behind. */
    public static final String DRAFT_ENDING = ".draft.tmp";

    /** What is at a path, with links followed. */
    public enum Kind {
        FILE,
        FOLDER,
        OTHER,
        ABSENT
    }

    /**
     * Reads as much of a file as it needs.
     *
     * @param <T> what it makes of the file
     */
    @FunctionalInterface
    public interface Scanner<T> {
        T scan(InputStream in) throws IOException;
    }

    /**
     * What a {@link Scanner} returned, and the whole file's SHA-256 in hex.
     *
     * @param <T> what the scanner made of the file
     */
    public record Scanned<T>(T value, String sha256) {}

    /** Writes an output of any size. The channel takes all of every buffer. */
    @FunctionalInterface
    public interface Content {
        void writeTo(WritableByteChannel out) throws IOException;
    }

    /** Is told of an entry that a search could not read or follow. It throws to fail the task, or returns to go on. */
    @FunctionalInterface
    public interface Unreadable {
        void handle(String path, IOException cause) throws IOException;
    }

    private final Build build;
    private final TaskRun job;
    private final List<Dependency> inputs = new ArrayList<>();
    private final List<Dependency> written = new ArrayList<>();

    Context(Build build, TaskRun job) {
        this.build = build;
        this.job = job;
    }

    /** The result of another task. If that fails, so does this one. */
    public <R> R run(Task<R> task, String argument) throws IOException {
        TaskKey key = new TaskKey(task.name, argument);
        return build.resultOf(task, record(key, build.need(task, key, job), false));
    }

    /** The results of a task for many arguments, in their order, worked out on all cores. All run even if some fail. */
    public <R> List<R> runAll(Task<R> task, List<String> arguments) throws IOException {
        @Nullable TaskRecord[] traces = new TaskRecord[arguments.size()];
        WaitGraph.@Nullable CycleException[] cycle = {null};
        build.workers.forEach(traces.length, i -> {
            try {
                traces[i] = build.need(task, new TaskKey(task.name, arguments.get(i)), job);
            } catch (WaitGraph.CycleException e) {
                cycle[0] = e;
            }
        });
        if (cycle[0] != null) {
            throw cycle[0];
        }
        List<R> results = new ArrayList<>(traces.length);
        for (int i = 0; i < traces.length; i++) {
            results.add(build.resultOf(task, record(new TaskKey(task.name, arguments.get(i)), traces[i], i > 0)));
        }
        return results;
    }

    /** An option that was given to {@link Engine.Builder#option}. */
    public Optional<String> option(String name) {
        ask(TaskKey.OPTION, name);
        return Optional.ofNullable(build.settings.options().get(name));
    }

    public byte[] bytes(String path) throws IOException {
        return scan(path, InputStream::readAllBytes).value();
    }

    /** A file's text, which must be UTF-8. */
    public String text(String path) throws IOException {
        return StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes(path)))
                .toString();
    }

    /** Streams a file of any size. */
    public <T> Scanned<T> scan(String path, Scanner<T> scanner) throws IOException {
        build.settings.tell(Event.Kind.READ, job.key.kind(), path, "");
        return build.sources.read(
                path, scanner, digest -> inputs.add(new Dependency(new TaskKey(TaskKey.CONTENT, path), digest, false)));
    }

    public boolean exists(String path) {
        return kind(path) != Kind.ABSENT;
    }

    public Kind kind(String path) {
        String kind = ask(TaskKey.KIND, path);
        return kind.equals(Dependency.ABSENT) ? Kind.ABSENT : Kind.valueOf(kind);
    }

    /** When a file was last modified, which tells its age. A task that asks this runs again after a mere touch. */
    public Instant modified(String path) throws IOException {
        String time = ask(TaskKey.MODIFIED, path);
        if (time.equals(Dependency.ABSENT) || time.equals(Dependency.FAILED)) {
            throw new NoSuchFileException(path);
        }
        return Instant.parse(time);
    }

    /** As {@link #find(List, int, Unreadable)} at any depth, failing on an unreadable entry. */
    public List<String> find(String... globs) throws IOException {
        return find(List.of(globs), Integer.MAX_VALUE, (path, cause) -> {
            throw cause;
        });
    }

    /**
     * The files that each glob matches in turn, {@code 2} before {@code 10}, each file once. A glob that starts with
     * {@code !} takes matches out. Wildcards pass over hidden files and backups, and the output folder is left out.
     *
     * @param maxDepth how many names a path may have: 1 looks in the root alone
     */
    public List<String> find(List<String> globs, int maxDepth, Unreadable onUnreadable) throws IOException {
        String question = GlobSearch.question(globs, maxDepth);
        GlobSearch search = GlobSearch.run(build.settings, question);
        inputs.add(new Dependency(new TaskKey(TaskKey.FIND, question), search.answer(), false));
        for (Map.Entry<String, IOException> entry : search.unreadable().entrySet()) {
            onUnreadable.handle(entry.getKey(), entry.getValue());
        }
        return search.files();
    }

    /**
     * The file in the output folder that stands for a relative path, such as a source's.
     *
     * @throws IllegalArgumentException if the path leads out of that folder
     */
    public Path outputPath(String path) {
        Path folder = build.settings.outputFolder();
        Path file = folder.resolve(path).normalize();
        if (!file.startsWith(folder) || file.equals(folder)) {
            throw new IllegalArgumentException(path + " is not inside the output folder " + folder);
        }
        inputs.add(new Dependency(
                new TaskKey(TaskKey.OPTION, Engine.OUTPUT_OPTION), "=" + build.settings.name(folder), false));
        return file;
    }

    /** Writes text as UTF-8, as {@link #write(String, Content)} does. */
    public Path write(String output, String text) throws IOException {
        return write(output, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes bytes, as {@link #write(String, Content)} does. */
    public Path write(String output, byte[] bytes) throws IOException {
        return write(output, out -> out.write(ByteBuffer.wrap(bytes)));
    }

    /**
     * Replaces a file in the output folder in one step, and returns it. The task runs again if the file is later
     * changed or deleted.
     */
    public Path write(String output, Content content) throws IOException {
        Path file = outputPath(output);
        String name = build.settings.name(file);
        written.add(new Dependency(
                new TaskKey(TaskKey.OUTPUT, name), build.outputs.write(file, content), !written.isEmpty()));
        build.settings.tell(Event.Kind.WROTE, job.key.kind(), name, "");
        return file;
    }

    /** Streams a source to an output. */
    public Path copy(String path, String output) throws IOException {
        return write(output, out -> scan(path, in -> in.transferTo(Channels.newOutputStream(out))));
    }

    /** Outputs come last: they may be large, and need no checking once a source has changed. */
    List<Dependency> inputs() {
        inputs.addAll(written);
        return List.copyOf(inputs);
    }

    private String ask(String kind, String argument) {
        TaskKey key = new TaskKey(kind, argument);
        String answer = build.answer(key, job);
        inputs.add(new Dependency(key, answer, false));
        return answer;
    }

    private TaskRecord record(TaskKey key, @Nullable TaskRecord trace, boolean withPrevious) {
        inputs.add(new Dependency(key, trace == null ? Dependency.FAILED : trace.answer, withPrevious));
        if (trace == null) {
            throw new NeededTaskFailed(key);
        }
        return trace;
    }

    static final class NeededTaskFailed extends RuntimeException {
        private static final long serialVersionUID = 1;

        NeededTaskFailed(TaskKey key) {
            super(key + " failed", null, false, false);
        }
    }
}
