package waggle.tooling.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import waggle.levels.io.RealPaths;

/**
 * Runs tasks over a folder of sources, rerunning only those whose dependencies changed.
 *
 * <pre>{@code
 * Engine engine = Engine.in(folder).version("1").create();
 * Task<String> upper = engine.task("upper", (context, path) -> context.text(path).toUpperCase());
 * String text = engine.run(upper, "notes.txt").orThrow();
 * }</pre>
 *
 * <p>Builds that share a cache run one at a time, across threads and processes.
 */
public final class Engine {
    /**
     * A built-in option that holds the output folder. A task that writes depends on it, and so reruns when the folder
     * changes.
     */
    static final String OUTPUT_OPTION = "(output folder)";

    private final BuildSettings settings;
    private final CacheFolder cacheFolder;
    private final Map<String, Task<?>> tasks = new ConcurrentHashMap<>();

    private Engine(BuildSettings settings, boolean persistent) {
        this.settings = settings;
        this.cacheFolder = new CacheFolder(settings, persistent);
    }

    /** Returns a builder for an engine whose sources are in {@code root}. */
    public static Builder in(Path root) {
        return new Builder(root);
    }

    /** Defines a task whose result is text. */
    public Task<String> task(String name, Task.Body<String> body) {
        return task(name, Codec.TEXT, body);
    }

    /**
     * Defines a task. Define all of them before the first build.
     *
     * @param name identifies the task in the cache and in events
     */
    public <R> Task<R> task(String name, Codec<R> codec, Task.Body<R> body) {
        return define(new Task<>(name, codec, body, false));
    }

    /**
     * Defines a cheap task that reads something a {@link Context} cannot track, such as an environment variable. It
     * runs in every build, and its dependents rerun when its result changes. When only file contents changed, a watch
     * builds first and runs the probes shortly afterwards.
     */
    public <R> Task<R> probe(String name, Codec<R> codec, Task.Body<R> body) {
        return define(new Task<>(name, codec, body, true));
    }

    /** Brings a task, and all that it needs, up to date. */
    public <R> Outcome<R> run(Task<R> task, String argument) {
        return cacheFolder.withCache(cache -> new Build(settings, tasks, cache, KnownChanges.NONE).run(task, argument));
    }

    /**
     * Builds now and after every change under the root, on a thread of its own, until the watch is closed. It follows
     * the root's path when another folder takes its place. While there is none, the outcome is a failure.
     *
     * @param debounce how long to wait for further changes before a build starts
     * @param onBuild called for the first build, and for each later one that ran a task or had different failures
     */
    public <R> Watch watch(Task<R> task, String argument, Duration debounce, Consumer<Outcome<R>> onBuild)
            throws IOException {
        Consumer<Outcome<R>> reporter = new Watch.IdleBuildFilter<>(onBuild);
        return new Watch(new FolderWatcher(settings, cacheFolder::isWrittenByBuild), debounce, knownChanges -> {
            if (!Files.isDirectory(settings.root())) {
                var failure = new Outcome.Failure(task.name, argument, settings.missingRoot());
                reporter.accept(new Outcome<>(Optional.empty(), List.of(failure), 0));
                return Map.of();
            }
            return cacheFolder.withCache(cache -> {
                Build build = new Build(settings, tasks, cache, knownChanges);
                // The outcome is reported before the cache is saved, to reduce latency.
                reporter.accept(build.run(task, argument));
                return build.taskRecords();
            });
        });
    }

    /** Clears the cache, and deletes the outputs of earlier builds. Keeps other files, and outputs that were edited. */
    public void clean() throws IOException {
        try {
            cacheFolder.withCache(cache -> {
                cache.forgetResults();
                try {
                    new OutputFiles(settings, cache).delete(cache.outputs);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return cache;
            });
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /**
     * Builds from scratch, and only then deletes the outputs of earlier builds that were not written again. As with
     * {@link #clean}, other files and edited outputs stay.
     *
     * @param succeeded whether a result is good enough to replace the earlier outputs
     */
    public <R> Outcome<R> rebuild(Task<R> task, String argument, Predicate<R> succeeded) throws IOException {
        try {
            return cacheFolder.withCache(cache -> {
                cache.forgetResults();
                Build build = new Build(settings, tasks, cache, KnownChanges.NONE);
                Outcome<R> outcome = build.run(task, argument);
                try {
                    if (outcome.result().filter(succeeded).isPresent()) {
                        build.outputs.deleteEarlier();
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return outcome;
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private <R> Task<R> define(Task<R> task) {
        if (!new TaskKey(task.name, "").isTask() || tasks.putIfAbsent(task.name, task) != null) {
            throw new IllegalArgumentException("The task name " + task.name + " is taken");
        }
        return task;
    }

    /** Configures an engine. Relative folders are resolved against the root. */
    public static final class Builder {
        private final Path root;
        private final Map<String, String> options = new HashMap<>();
        private Path output;
        private Path cache;
        private boolean persistent = true;
        private String version = "";
        private Consumer<Event> listener = event -> {};
        private int threads = Runtime.getRuntime().availableProcessors();
        private Clock clock = Clock.systemUTC();

        private Builder(Path root) {
            this.root = root.toAbsolutePath();
            output = this.root.resolve("out");
            cache = this.root.resolve(".cache");
        }

        /** Where tasks write; {@code out} unless set. */
        public Builder output(Path folder) {
            output = root.resolve(folder);
            return this;
        }

        /** Where results are kept between runs; {@code .cache} unless set. */
        public Builder cache(Path folder) {
            cache = root.resolve(folder);
            return this;
        }

        /** Keeps results in memory only, for the lifetime of the engine. */
        public Builder withoutCacheFolder() {
            persistent = false;
            return this;
        }

        /** The version of the tasks' code, which the engine cannot track. Changing it invalidates all results. */
        public Builder version(String version) {
            this.version = version;
            return this;
        }

        /** A value for {@link Context#option}. */
        public Builder option(String name, String value) {
            options.put(name, value);
            return this;
        }

        public Builder listener(Consumer<Event> listener) {
            this.listener = listener;
            return this;
        }

        /** How many tasks may run at once; the number of cores unless set. */
        public Builder threads(int threads) {
            this.threads = Math.max(1, threads);
            return this;
        }

        Builder clock(Clock clock) {
            this.clock = clock;
            return this;
        }

        /** Makes the engine. The root must exist. */
        public Engine create() throws IOException {
            Path realRoot = root.toRealPath();
            if (realRoot.startsWith(RealPaths.of(cache))) {
                throw new FileSystemException(cache.toString(), null, "the cache needs a folder of its own");
            }
            Map<String, String> all = new HashMap<>(options);
            BuildSettings settings = new BuildSettings(
                    realRoot, RealPaths.of(output), RealPaths.of(cache), version, all, listener, threads, clock);
            all.put(OUTPUT_OPTION, settings.name(settings.outputFolder()));
            if (persistent) {
                CacheFolder.requireNoForeignFiles(settings.cacheFolder());
            }
            return new Engine(settings, persistent);
        }
    }
}
