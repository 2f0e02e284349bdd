package waggle.tooling.engine;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** All that one build hands to the next. Nothing in it is believed before it has been checked against the disk. */
final class BuildCache {
    /** How many saves a result outlives unused, so that a slip which hides files for a while costs nothing. */
    static final int SPARE_GENERATIONS = 8;

    /**
     * A file's digest, and its stamp from just before the digest was taken.
     *
     * @param trusted whether the same stamp proves the same content
     */
    record Seen(FileMetadata stamp, String digest, boolean trusted) {}

    final Map<TaskKey, TaskRecord> traces = new ConcurrentHashMap<>();
    final Map<String, Seen> sources = new ConcurrentHashMap<>();
    final Map<String, Seen> outputs = new ConcurrentHashMap<>();

    /** Counts the saves. */
    int generation;

    volatile boolean unsaved;

    /** Forgets the results that no recent build needed, and the files that only they read. */
    void endGeneration() {
        boolean dropped = traces.values().removeIf(trace -> generation - trace.lastUsed > SPARE_GENERATIONS);
        if (dropped || generation % SPARE_GENERATIONS == SPARE_GENERATIONS - 1) {
            Set<String> read = new HashSet<>();
            for (TaskRecord trace : traces.values()) {
                for (Dependency input : trace.inputs) {
                    read.add(input.key().argument());
                }
            }
            sources.keySet().retainAll(read);
        }
        generation++;
        unsaved = false;
    }
}
