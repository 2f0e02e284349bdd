package waggle.editor.document;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import waggle.levels.model.Level;

/** One tab's level, selection and history. Its identity is the key for anything else that is kept for each tab. */
public final class DocumentState {
    final UndoHistory history = new UndoHistory();
    final Map<ObjectFlag, Set<String>> flagged = new EnumMap<>(ObjectFlag.class);
    Level level;
    Level committed;
    Set<String> selection = Set.of();
    boolean previewing;

    public DocumentState(Level level) {
        this.level = level;
        committed = level;
    }
}
