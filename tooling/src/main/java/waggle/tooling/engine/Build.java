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

/** One build. A task's earlier result is reused if each question that it asked still has the same answer. */
final class Build {
    final BuildSettings settings;
    final SourceFiles sources;
    final OutputFiles outputs;
    final ParallelLoop workers;

    private final Map<String, Task<?>> tasks;
    private final BuildCache cache;
    private final KnownChanges shortcut;
    private final Map<TaskKey, TaskRun> jobs = new ConcurrentHashMap<>();
    private final WaitGraph waits = new WaitGraph();
    private final List<Outcome.Failure> failures = Collections.synchronizedList(new ArrayList<>());
    private final AtomicInteger tasksRun = new AtomicInteger();
    private volatile boolean metUnreadableResult;

    Build(BuildSettings settings, Map<String, Task<?>> tasks, BuildCache cache, KnownChanges shortcut) {
        this.shortcut = shortcut;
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
        if (metUnreadableResult) {
            // With no stored results left, the second attempt has nothing to decode.
            cache.traces.clear();
            jobs.clear();
            failures.clear();
            result = attempt(task, key);
        }
        if (cache.unsaved) {
            outputs.forgetDeleted();
        }
        if (failures.size() > 1) {
            failures.sort(Comparator.comparing(Outcome.Failure::task).thenComparing(Outcome.Failure::argument));
        }
        return new Outcome<>(result, List.copyOf(failures), tasksRun.get());
    }

    private <R> Optional<R> attempt(Task<R> task, TaskKey key) {
        TaskRecord trace = need(task, key, null);
        try {
            return trace == null ? Optional.empty() : Optional.of(resultOf(task, trace));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** A stored result that cannot be read is a miss like any other damage, but only found out when it is needed. */
    <R> R resultOf(Task<R> task, TaskRecord trace) throws IOException {
        try {
            return task.resultOf(trace);
        } catch (IOException | RuntimeException e) {
            metUnreadableResult = true;
            throw new IOException(e);
        }
    }

    /** Brings a task up to date, once in a build. Null if it failed. */
    @Nullable
    TaskRecord need(Task<?> task, TaskKey key, @Nullable TaskRun caller) {
        TaskRun job = new TaskRun(key, caller);
        TaskRun earlier = jobs.putIfAbsent(key, job);
        if (earlier != null) {
            return caller == null || earlier.end.isDone() ? earlier.end.join() : waits.await(caller, earlier);
        }
        TaskRecord trace = null;
        try {
            trace = task.probe ? probe(task, job) : reuseOrExecute(task, job);
        } catch (Context.NeededTaskFailed e) {
            // The task at fault has reported itself.
            settings.tell(Event.Kind.FAILED, key.kind(), key.argument(), String.valueOf(e.getMessage()));
        } catch (Exception e) {
            failures.add(new Outcome.Failure(key.kind(), key.argument(), e));
            settings.tell(Event.Kind.FAILED, key.kind(), key.argument(), e.toString());
        } finally {
            job.end.complete(trace);
        }
        return trace;
    }

    /** The present answer to a question. */
    String answer(TaskKey key, TaskRun caller) {
        String argument = key.argument();
        return switch (key.kind()) {
            case TaskKey.CONTENT -> sources.digest(argument);
            case TaskKey.KIND -> sources.kind(argument);
            case TaskKey.MODIFIED -> sources.modified(argument);
            case TaskKey.FIND -> GlobSearch.run(settings, argument).answer();
            case TaskKey.OPTION ->
                settings.options().containsKey(argument)
                        ? "=" + settings.options().get(argument)
                        : Dependency.ABSENT;
            case TaskKey.OUTPUT -> outputs.check(argument);
            default -> {
                Task<?> task = tasks.get(key.kind());
                TaskRecord trace = task == null ? null : need(task, key, caller);
                yield trace == null ? Dependency.FAILED : trace.answer;
            }
        };
    }

    /** How each task and probe ended, unless it failed. */
    Map<TaskKey, TaskRecord> traces() {
        Map<TaskKey, TaskRecord> traces = new HashMap<>(jobs.size() * 2);
        for (TaskRun job : jobs.values()) {
            TaskRecord trace = job.end.join();
            if (trace != null) {
                traces.put(job.key, trace);
            }
        }
        return traces;
    }

    private TaskRecord probe(Task<?> task, TaskRun job) throws Exception {
        TaskRecord last = shortcut.last(job.key);
        return last != null && firstChange(last, job) == null ? last : execute(task, job);
    }

    private TaskRecord reuseOrExecute(Task<?> task, TaskRun job) throws Exception {
        TaskKey key = job.key;
        TaskRecord earlier = cache.traces.get(key);
        String reason = earlier == null ? "there is no earlier result" : firstChange(earlier, job);
        if (earlier != null && reason == null) {
            earlier.lastUsed = cache.generation;
            settings.tell(Event.Kind.REUSED, key.kind(), key.argument(), "");
            return earlier;
        }
        // Dropped first, so that mending a task that failed always counts as a change.
        cache.traces.remove(key);
        cache.unsaved = true;
        TaskRecord trace = execute(task, job);
        cache.traces.put(key, trace);
        tasksRun.incrementAndGet();
        settings.tell(Event.Kind.RAN, key.kind(), key.argument(), String.valueOf(reason));
        return trace;
    }

    /** Asks in the task's own order and stops at a change, since the task might not ask the later questions again. */
    private @Nullable String firstChange(TaskRecord trace, TaskRun job) {
        List<Dependency> inputs = trace.inputs;
        boolean ofLastBuild = shortcut.last(job.key) == trace;
        for (int from = 0, to = 1; from < inputs.size(); from = to++) {
            if (ofLastBuild && shortcut.vouchesFor(inputs.get(from))) {
                continue;
            }
            while (to < inputs.size() && inputs.get(to).withPrevious()) {
                to++;
            }
            String change = to - from == 1 ? change(inputs.get(from), job) : anyChange(inputs.subList(from, to), job);
            if (change != null) {
                return change;
            }
        }
        return null;
    }

    private @Nullable String anyChange(List<Dependency> together, TaskRun job) {
        @Nullable String[] changes = new String[together.size()];
        workers.forEach(changes.length, i -> changes[i] = change(together.get(i), job));
        for (String change : changes) {
            if (change != null) {
                return change;
            }
        }
        return null;
    }

    private @Nullable String change(Dependency input, TaskRun job) {
        String current;
        try {
            current = answer(input.key(), job);
        } catch (IllegalArgumentException | WaitGraph.CycleException e) {
            // The task meets the fault itself when it runs, and then it is reported.
            current = Dependency.FAILED;
        }
        return input.stillHolds(current) ? null : input.change(current);
    }

    private <R> TaskRecord execute(Task<R> task, TaskRun job) throws Exception {
        Context context = new Context(this, job);
        R value = task.body.run(context, job.key.argument());
        byte[] result = task.encode(value);
        TaskRecord trace = new TaskRecord(context.inputs(), result, task.answerOf(result), cache.generation);
        trace.value = value;
        return trace;
    }
}
