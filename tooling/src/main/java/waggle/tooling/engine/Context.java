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
 * A task's access to files, options and other tasks. Each access is recorded as a dependency, even if the file does not
 * exist. Source paths are relative to the engine's root, and outputs to its output folder. Use it from the task's own
 * thread, until the task returns.
 */
public final class Context {
    /** The suffix of the temporary file that an output is written to. A killed build can leave one behind. */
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
     * @param <T> the scanner's result
     */
    @FunctionalInterface
    public interface Scanner<T> {
        T scan(InputStream in) throws IOException;
    }

    /**
     * What a {@link Scanner} returned, and the whole file's SHA-256 in hex.
     *
     * @param <T> the scanner's result
     */
    public record Scanned<T>(T value, String sha256) {}

    /** Writes an output of any size. The channel never does a partial write. */
    @FunctionalInterface
    public interface Content {
        void writeTo(WritableByteChannel out) throws IOException;
    }

    /** Called for an entry that a search could not read or follow. Throw to fail the task, or return to continue. */
    @FunctionalInterface
    public interface Unreadable {
        void handle(String path, IOException cause) throws IOException;
    }

    private final Build build;
    private final TaskRun taskRun;
    private final List<Dependency> dependencies = new ArrayList<>();
    private final List<Dependency> outputDependencies = new ArrayList<>();

    Context(Build build, TaskRun taskRun) {
        this.build = build;
        this.taskRun = taskRun;
    }

    /** The result of another task. If that fails, so does this one. */
    public <R> R run(Task<R> task, String argument) throws IOException {
        TaskKey key = new TaskKey(task.name, argument);
        return build.resultOf(task, addTaskDependency(key, build.ensureUpToDate(task, key, taskRun), false));
    }

    /** Runs a task for each argument in parallel, and returns the results in order. All run even if some fail. */
    public <R> List<R> runAll(Task<R> task, List<String> arguments) throws IOException {
        @Nullable TaskRecord[] taskRecords = new TaskRecord[arguments.size()];
        WaitGraph.@Nullable CycleException[] cycle = {null};
        build.workers.forEach(taskRecords.length, i -> {
            try {
                taskRecords[i] = build.ensureUpToDate(task, new TaskKey(task.name, arguments.get(i)), taskRun);
            } catch (WaitGraph.CycleException e) {
                cycle[0] = e;
            }
        });
        if (cycle[0] != null) {
            throw cycle[0];
        }
        List<R> results = new ArrayList<>(taskRecords.length);
        for (int i = 0; i < taskRecords.length; i++) {
            results.add(build.resultOf(
                    task, addTaskDependency(new TaskKey(task.name, arguments.get(i)), taskRecords[i], i > 0)));
        }
        return results;
    }

    /** An option that was given to {@link Engine.Builder#option}. */
    public Optional<String> option(String name) {
        addDependency(TaskKey.OPTION, name);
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
        build.settings.emit(Event.Kind.READ, taskRun.key.kind(), path, "");
        return build.sources.read(
                path,
                scanner,
                digest -> dependencies.add(new Dependency(new TaskKey(TaskKey.CONTENT, path), digest, false)));
    }

    public boolean exists(String path) {
        return kind(path) != Kind.ABSENT;
    }

    public Kind kind(String path) {
        String kind = addDependency(TaskKey.KIND, path);
        return kind.equals(Dependency.ABSENT) ? Kind.ABSENT : Kind.valueOf(kind);
    }

    /** A file's modification time. A task that calls this reruns when the file is touched. */
    public Instant modified(String path) throws IOException {
        String time = addDependency(TaskKey.MODIFIED, path);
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
     * The files that match, glob by glob, in natural order ({@code 2} before {@code 10}) and without duplicates. A glob
     * that starts with {@code !} excludes files. Wildcards skip hidden files and backups, and the output folder is
     * excluded.
     *
     * @param maxDepth the maximum number of path segments: 1 searches only the root
     */
    public List<String> find(List<String> globs, int maxDepth, Unreadable onUnreadable) throws IOException {
        String query = GlobSearch.query(globs, maxDepth);
        GlobSearch search = GlobSearch.run(build.settings, query);
        dependencies.add(new Dependency(new TaskKey(TaskKey.FIND, query), search.fingerprint(), false));
        for (Map.Entry<String, IOException> entry : search.unreadable().entrySet()) {
            onUnreadable.handle(entry.getKey(), entry.getValue());
        }
        return search.files();
    }

    /**
     * Resolves a relative path, such as a source's, against the output folder.
     *
     * @throws IllegalArgumentException if the path is outside that folder
     */
    public Path outputPath(String path) {
        Path folder = build.settings.outputFolder();
        Path file = folder.resolve(path).normalize();
        if (!file.startsWith(folder) || file.equals(folder)) {
            throw new IllegalArgumentException(path + " is not inside the output folder " + folder);
        }
        dependencies.add(new Dependency(
                new TaskKey(TaskKey.OPTION, Engine.OUTPUT_OPTION), "=" + build.settings.name(folder), false));
        return file;
    }

    /**
     * Whether the cache records that a build wrote this output, whatever has happened to it since. A task can use this
     * to avoid replacing a file of the user's. It is not a dependency.
     */
    public boolean wasWritten(String output) {
        return build.outputs.isRecorded(outputPath(output));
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
     * Atomically replaces a file in the output folder, and returns it. The task reruns if the file is later changed or
     * deleted.
     */
    public Path write(String output, Content content) throws IOException {
        Path file = outputPath(output);
        String name = build.settings.name(file);
        outputDependencies.add(new Dependency(
                new TaskKey(TaskKey.OUTPUT, name), build.outputs.write(file, content), !outputDependencies.isEmpty()));
        build.settings.emit(Event.Kind.WROTE, taskRun.key.kind(), name, "");
        return file;
    }

    /** Streams a source to an output. */
    public Path copy(String path, String output) throws IOException {
        return write(output, out -> scan(path, in -> in.transferTo(Channels.newOutputStream(out))));
    }

    /** Outputs come last, because they may be large and need no checking once a source has changed. */
    List<Dependency> dependencies() {
        dependencies.addAll(outputDependencies);
        return List.copyOf(dependencies);
    }

    private String addDependency(String kind, String argument) {
        TaskKey key = new TaskKey(kind, argument);
        String fingerprint = build.currentFingerprint(key, taskRun);
        dependencies.add(new Dependency(key, fingerprint, false));
        return fingerprint;
    }

    private TaskRecord addTaskDependency(TaskKey key, @Nullable TaskRecord taskRecord, boolean parallelWithPrevious) {
        dependencies.add(new Dependency(
                key, taskRecord == null ? Dependency.FAILED : taskRecord.fingerprint, parallelWithPrevious));
        if (taskRecord == null) {
            throw new DependencyFailedException(key);
        }
        return taskRecord;
    }

    static final class DependencyFailedException extends RuntimeException {
        private static final long serialVersionUID = 1;

        DependencyFailedException(TaskKey key) {
            super(key + " failed", null, false, false);
        }
    }
}
