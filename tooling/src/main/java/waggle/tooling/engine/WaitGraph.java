package waggle.tooling.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which job waits for which, so that a cycle is an error and not a hang, even when it spans threads. */
final class WaitGraph {
    private record Wait(TaskRun waiter, TaskRun target) {}

    private final List<Wait> waits = new ArrayList<>();

    /** Waits for the target, unless that cannot end before the waiter does. */
    @Nullable
    TaskRecord await(TaskRun waiter, TaskRun target) {
        Wait wait = new Wait(waiter, target);
        synchronized (this) {
            List<TaskRun> cycle = path(target, waiter);
            if (cycle != null) {
                cycle.add(target);
                throw new CycleException(
                        cycle.stream().map(job -> job.key.toString()).collect(Collectors.joining(" -> ")));
            }
            waits.add(wait);
        }
        try {
            return target.end.join();
        } finally {
            synchronized (this) {
                waits.remove(wait);
            }
        }
    }

    /** The chain of jobs by which {@code from} needs {@code to}, if it does. */
    private @Nullable List<TaskRun> path(TaskRun from, TaskRun to) {
        List<TaskRun> direct = descent(from, to);
        if (direct != null) {
            return direct;
        }
        for (Wait wait : waits) {
            List<TaskRun> first = descent(from, wait.waiter());
            List<TaskRun> rest = first == null ? null : path(wait.target(), to);
            if (first != null && rest != null) {
                first.addAll(rest);
                return first;
            }
        }
        return null;
    }

    private static @Nullable List<TaskRun> descent(TaskRun ancestor, TaskRun job) {
        List<TaskRun> chain = new ArrayList<>();
        for (TaskRun link = job; link != null; link = link.parent) {
            chain.add(0, link);
            if (link == ancestor) {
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
