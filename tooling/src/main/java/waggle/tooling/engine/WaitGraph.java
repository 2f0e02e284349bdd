package waggle.tooling.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tracks which task run waits for which, so that a cycle is an error and not a deadlock, even across threads. */
final class WaitGraph {
    private record Wait(TaskRun waiter, TaskRun target) {}

    private final List<Wait> waits = new ArrayList<>();

    /** Waits for the target, or throws if the target depends on the waiter. */
    @Nullable
    TaskRecord await(TaskRun waiter, TaskRun target) {
        Wait wait = new Wait(waiter, target);
        synchronized (this) {
            List<TaskRun> cycle = path(target, waiter);
            if (cycle != null) {
                cycle.add(target);
                throw new CycleException(
                        cycle.stream().map(taskRun -> taskRun.key.toString()).collect(Collectors.joining(" -> ")));
            }
            waits.add(wait);
        }
        try {
            return target.result.join();
        } finally {
            synchronized (this) {
                waits.remove(wait);
            }
        }
    }

    /** The chain of runs by which {@code from} depends on {@code to}, or null if there is none. */
    private @Nullable List<TaskRun> path(TaskRun from, TaskRun to) {
        List<TaskRun> direct = callChain(from, to);
        if (direct != null) {
            return direct;
        }
        for (Wait wait : waits) {
            List<TaskRun> first = callChain(from, wait.waiter());
            List<TaskRun> rest = first == null ? null : path(wait.target(), to);
            if (first != null && rest != null) {
                first.addAll(rest);
                return first;
            }
        }
        return null;
    }

    private static @Nullable List<TaskRun> callChain(TaskRun ancestor, TaskRun taskRun) {
        List<TaskRun> chain = new ArrayList<>();
        for (TaskRun current = taskRun; current != null; current = current.parent) {
            chain.add(0, current);
            if (current == ancestor) {
                return chain;
            }
        }
        return null;
    }

    static final class CycleException extends IllegalStateException {
        private static final long serialVersionUID = 1;

        CycleException(String chain) {
            super("These tasks need each other in a cycle: " + chain);
        }
    }
}
