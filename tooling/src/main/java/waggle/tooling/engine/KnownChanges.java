package waggle.tooling.engine;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a watch knows after a plain save: that the last build still holds, but for the content of some files. It spares
 * the build a look at every other file. Events can be lost, so a build that takes it is followed by one that does not.
 */
final class KnownChanges {
    static final KnownChanges NONE = new KnownChanges(Map.of(), Set.of());

    private final Map<TaskKey, TaskRecord> lastBuild;
    private final Set<String> saved;

    private KnownChanges(Map<TaskKey, TaskRecord> lastBuild, Set<String> saved) {
        this.lastBuild = lastBuild;
        this.saved = saved;
    }

    /** There is none unless the last build read each of the files: a new one may change what a search finds. */
    static KnownChanges after(Map<TaskKey, TaskRecord> lastBuild, Set<String> saved) {
        Set<String> unread = new HashSet<>(saved);
        for (TaskRecord trace : lastBuild.values()) {
            for (Dependency input : trace.inputs) {
                if (input.key().kind().equals(TaskKey.CONTENT)
                        && !input.answer().equals(Dependency.ABSENT)) {
                    unread.remove(input.key().argument());
                }
            }
        }
        return saved.isEmpty() || !unread.isEmpty() ? NONE : new KnownChanges(lastBuild, saved);
    }

    /** How a task or probe ended in the last build. */
    @Nullable
    TaskRecord last(TaskKey key) {
        return lastBuild.get(key);
    }

    /** Whether an input of a trace from the last build needs no checking. */
    boolean vouchesFor(Dependency input) {
        return input.key().kind().equals(TaskKey.CONTENT)
                && !saved.contains(input.key().argument());
    }
}
