package waggle.tooling.engine;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files whose content changed since a watch's last build. It lets the next build skip checking all other files.
 * Events can be lost, so such a build is always followed by a full check.
 */
final class KnownChanges {
    static final KnownChanges NONE = new KnownChanges(Map.of(), Set.of());

    private final Map<TaskKey, TaskRecord> lastBuild;
    private final Set<String> savedFiles;

    private KnownChanges(Map<TaskKey, TaskRecord> lastBuild, Set<String> savedFiles) {
        this.lastBuild = lastBuild;
        this.savedFiles = savedFiles;
    }

    /**
     * Returns the files that a build read. A watch computes this set while it is idle, so that it does not delay the
     * build after a save.
     */
    static Set<String> filesRead(Map<TaskKey, TaskRecord> build) {
        Set<String> files = new HashSet<>();
        for (TaskRecord taskRecord : build.values()) {
            for (Dependency dependency : taskRecord.dependencies) {
                if (dependency.key().kind().equals(TaskKey.CONTENT)
                        && !dependency.fingerprint().equals(Dependency.ABSENT)) {
                    files.add(dependency.key().argument());
                }
            }
        }
        return files;
    }

    /** Returns {@link #NONE} unless the last build read every saved file, as a new file may change a glob's matches. */
    static KnownChanges after(Map<TaskKey, TaskRecord> lastBuild, Set<String> filesRead, Set<String> savedFiles) {
        return savedFiles.isEmpty() || !filesRead.containsAll(savedFiles)
                ? NONE
                : new KnownChanges(lastBuild, savedFiles);
    }

    /** The record of a task or probe in the last build. */
    @Nullable
    TaskRecord lastRecord(TaskKey key) {
        return lastBuild.get(key);
    }

    /** Whether a dependency recorded in the last build needs no check. */
    boolean isKnownUnchanged(Dependency dependency) {
        return dependency.key().kind().equals(TaskKey.CONTENT)
                && !savedFiles.contains(dependency.key().argument());
    }
}
