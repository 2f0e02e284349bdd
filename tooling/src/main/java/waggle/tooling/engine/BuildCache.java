package waggle.tooling.engine;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The state kept between builds. Every entry is validated against the file system before it is used. */
final class BuildCache {
    /** How many saves an unused result is kept for, so that briefly removing files does not force a rebuild. */
    static final int MAX_UNUSED_GENERATIONS = 8;

    /**
     * A file's digest, and its metadata from just before the digest was computed.
     *
     * @param metadataReliable whether unchanged metadata implies unchanged content
     */
    record FileSnapshot(FileMetadata metadata, String digest, boolean metadataReliable) {}

    final Map<TaskKey, TaskRecord> taskRecords = new ConcurrentHashMap<>();
    final Map<String, FileSnapshot> sources = new ConcurrentHashMap<>();
    final Map<String, FileSnapshot> outputs = new ConcurrentHashMap<>();

    /** Counts the saves. */
    int generation;

    volatile boolean dirty;

    /** Forgets the tasks' results. The list of outputs is kept, so that the outputs can be deleted later. */
    void forgetResults() {
        taskRecords.clear();
        sources.clear();
        dirty = true;
    }

    /** Evicts the results that no recent build used, and the snapshots of the files that only those tasks read. */
    void endGeneration() {
        boolean dropped =
                taskRecords.values().removeIf(taskRecord -> generation - taskRecord.lastUsed > MAX_UNUSED_GENERATIONS);
        if (dropped || generation % MAX_UNUSED_GENERATIONS == MAX_UNUSED_GENERATIONS - 1) {
            Set<String> usedFiles = new HashSet<>();
            for (TaskRecord taskRecord : taskRecords.values()) {
                for (Dependency dependency : taskRecord.dependencies) {
                    usedFiles.add(dependency.key().argument());
                }
            }
            sources.keySet().retainAll(usedFiles);
        }
        generation++;
        dirty = false;
    }
}
