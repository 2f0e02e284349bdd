package waggle.tooling.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One build. A task's cached result is reused if the fingerprints of all its dependencies are unchanged. */
final class Build {
    final BuildSettings settings;
    final SourceFiles sources;
    final OutputFiles outputs;
    final ParallelLoop workers;

    private final Map<String, Task<?>> tasks;
    private final BuildCache cache;
    private final KnownChanges knownChanges;
    private final Map<TaskKey, TaskRun> runs = new ConcurrentHashMap<>();
    private final WaitGraph waitGraph = new WaitGraph();
    private final List<Outcome.Failure> failures = Collections.synchronizedList(new ArrayList<>());
    private final AtomicInteger tasksRun = new AtomicInteger();
    private volatile boolean foundCorruptResult;

    Build(BuildSettings settings, Map<String, Task<?>> tasks, BuildCache cache, KnownChanges knownChanges) {
        this.knownChanges = knownChanges;
        this.settings = settings;
        this.tasks = tasks;
        this.cache = cache;
        sources = new SourceFiles(settings, cache);
        outputs = new OutputFiles(settings, cache);
        workers = new ParallelLoop(settings.threads());
    }

    <R> Outcome<R> run(Task<R> task, String argument) {
        TaskKey key = new TaskKey(task.name, argument);
        Optional<R> result = attempt(task, key);
        if (foundCorruptResult) {
            // The cached results are dropped and the build is repeated, so it cannot meet another corrupt result.
            cache.taskRecords.clear();
            runs.clear();
            failures.clear();
            result = attempt(task, key);
        }
        if (cache.dirty) {
            outputs.removeDeletedEntries();
        }
        if (failures.size() > 1) {
            failures.sort(Comparator.comparing(Outcome.Failure::task).thenComparing(Outcome.Failure::argument));
        }
        return new Outcome<>(result, List.copyOf(failures), tasksRun.get());
    }

    private <R> Optional<R> attempt(Task<R> task, TaskKey key) {
        TaskRecord taskRecord = ensureUpToDate(task, key, null);
        try {
            return taskRecord == null ? Optional.empty() : Optional.of(resultOf(task, taskRecord));
        } catch (IOException corrupt) {
            return Optional.empty();
        }
    }

    /** Decodes a cached result. Decoding is lazy, so a corrupt result is only found here; the build then restarts. */
    <R> R resultOf(Task<R> task, TaskRecord taskRecord) throws IOException {
        try {
            return task.resultOf(taskRecord);
        } catch (IOException | RuntimeException e) {
            foundCorruptResult = true;
            throw new IOException(e);
        }
    }

    /** Brings a task up to date, at most once in a build. Returns null if the task failed. */
    @Nullable
    TaskRecord ensureUpToDate(Task<?> task, TaskKey key, @Nullable TaskRun caller) {
        TaskRun taskRun = new TaskRun(key, caller);
        TaskRun previous = runs.putIfAbsent(key, taskRun);
        if (previous != null) {
            return caller == null || previous.result.isDone()
                    ? previous.result.join()
                    : waitGraph.await(caller, previous);
        }
        TaskRecord taskRecord = null;
        try {
            taskRecord = task.probe ? runProbe(task, taskRun) : reuseOrExecute(task, taskRun);
        } catch (Context.DependencyFailedException e) {
            // The failed dependency has already added its own failure.
            settings.emit(Event.Kind.FAILED, key.kind(), key.argument(), String.valueOf(e.getMessage()));
        } catch (Exception e) {
            failures.add(new Outcome.Failure(key.kind(), key.argument(), e));
            settings.emit(Event.Kind.FAILED, key.kind(), key.argument(), e.toString());
        } finally {
            taskRun.result.complete(taskRecord);
        }
        return taskRecord;
    }

    /** The current fingerprint of a dependency. */
    String currentFingerprint(TaskKey key, TaskRun caller) {
        String argument = key.argument();
        return switch (key.kind()) {
            case TaskKey.CONTENT -> sources.digest(argument);
            case TaskKey.KIND -> sources.kind(argument);
            case TaskKey.MODIFIED -> sources.modified(argument);
            case TaskKey.FIND -> GlobSearch.run(settings, argument).fingerprint();
            case TaskKey.OPTION ->
                settings.options().containsKey(argument)
                        ? "=" + settings.options().get(argument)
                        : Dependency.ABSENT;
            case TaskKey.OUTPUT -> outputs.check(argument);
            default -> {
                Task<?> task = tasks.get(key.kind());
                TaskRecord taskRecord = task == null ? null : ensureUpToDate(task, key, caller);
                yield taskRecord == null ? Dependency.FAILED : taskRecord.fingerprint;
            }
        };
    }

    /** The record of each task and probe that succeeded in this build. */
    Map<TaskKey, TaskRecord> taskRecords() {
        Map<TaskKey, TaskRecord> taskRecords = new HashMap<>(runs.size() * 2);
        for (TaskRun taskRun : runs.values()) {
            TaskRecord taskRecord = taskRun.result.join();
            if (taskRecord != null) {
                taskRecords.put(taskRun.key, taskRecord);
            }
        }
        return taskRecords;
    }

    private TaskRecord runProbe(Task<?> task, TaskRun taskRun) throws Exception {
        TaskRecord last = knownChanges.lastRecord(taskRun.key);
        return last != null && findFirstChange(last, taskRun) == null ? last : execute(task, taskRun);
    }

    private TaskRecord reuseOrExecute(Task<?> task, TaskRun taskRun) throws Exception {
        TaskKey key = taskRun.key;
        TaskRecord previous = cache.taskRecords.get(key);
        String reason = previous == null ? "there is no earlier result" : findFirstChange(previous, taskRun);
        if (previous != null && reason == null) {
            previous.lastUsed = cache.generation;
            settings.emit(Event.Kind.REUSED, key.kind(), key.argument(), "");
            return previous;
        }
        // The record is removed first, so that a task that failed always runs again, even if its inputs are restored.
        cache.taskRecords.remove(key);
        cache.dirty = true;
        TaskRecord taskRecord = execute(task, taskRun);
        cache.taskRecords.put(key, taskRecord);
        tasksRun.incrementAndGet();
        settings.emit(Event.Kind.RAN, key.kind(), key.argument(), String.valueOf(reason));
        return taskRecord;
    }

    /** Checks dependencies in recorded order and stops at the first change, as a rerun might not use the later ones. */
    private @Nullable String findFirstChange(TaskRecord taskRecord, TaskRun taskRun) {
        List<Dependency> dependencies = taskRecord.dependencies;
        boolean fromLastBuild = knownChanges.lastRecord(taskRun.key) == taskRecord;
        for (int from = 0, to = 1; from < dependencies.size(); from = to++) {
            if (fromLastBuild && knownChanges.isKnownUnchanged(dependencies.get(from))) {
                continue;
            }
            while (to < dependencies.size() && dependencies.get(to).parallelWithPrevious()) {
                to++;
            }
            String change = to - from == 1
                    ? findChange(dependencies.get(from), taskRun)
                    : findChangeInParallel(dependencies.subList(from, to), taskRun);
            if (change != null) {
                return change;
            }
        }
        return null;
    }

    private @Nullable String findChangeInParallel(List<Dependency> group, TaskRun taskRun) {
        @Nullable String[] changes = new String[group.size()];
        workers.forEach(changes.length, i -> changes[i] = findChange(group.get(i), taskRun));
        for (String change : changes) {
            if (change != null) {
                return change;
            }
        }
        return null;
    }

    private @Nullable String findChange(Dependency dependency, TaskRun taskRun) {
        String current;
        try {
            current = currentFingerprint(dependency.key(), taskRun);
        } catch (IllegalArgumentException | WaitGraph.CycleException e) {
            // The task gets the same exception when it reruns, and it is reported then.
            current = Dependency.FAILED;
        }
        return dependency.isUpToDate(current) ? null : dependency.describeChange(current);
    }

    private <R> TaskRecord execute(Task<R> task, TaskRun taskRun) throws Exception {
        Context context = new Context(this, taskRun);
        R value = task.body.run(context, taskRun.key.argument());
        byte[] result = task.encode(value);
        TaskRecord taskRecord =
                new TaskRecord(context.dependencies(), result, task.fingerprintOf(result), cache.generation);
        taskRecord.value = value;
        return taskRecord;
    }
}
