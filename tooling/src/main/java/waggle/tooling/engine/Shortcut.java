package waggle.tooling.engine;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a watch knows after a plain save: that the last build still holds, but for the content of some files. It spares
 * the build a look at every other file. Events can be lost, so a build that takes it is followed by one that does not.
 */
final class Shortcut {
    static final Shortcut NONE = new Shortcut(Map.of(), Set.of());

    private final Map<Key, Trace> lastBuild;
    private final Set<String> saved;

    private Shortcut(Map<Key, Trace> lastBuild, Set<String> saved) {
        this.lastBuild = lastBuild;
        this.saved = saved;
    }

    /** There is none unless the last build read each of the files: a new one may change what a search finds. */
    static Shortcut after(Map<Key, Trace> lastBuild, Set<String> saved) {
        Set<String> unread = new HashSet<>(saved);
        for (Trace trace : lastBuild.values()) {
            for (Input input : trace.inputs) {
                if (input.key().kind().equals(Key.CONTENT) && !input.answer().equals(Input.ABSENT)) {
                    unread.remove(input.key().argument());
                }
            }
        }
        return saved.isEmpty() || !unread.isEmpty() ? NONE : new Shortcut(lastBuild, saved);
    }

    /** How a task or probe ended in the last build. */
    @Nullable
    Trace last(Key key) {
        return lastBuild.get(key);
    }

    /** Whether an input of a trace from the last build needs no checking. */
    boolean vouchesFor(Input input) {
        return input.key().kind().equals(Key.CONTENT)
                && !saved.contains(input.key().argument());
    }
}
