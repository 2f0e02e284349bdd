package waggle.editor.document;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import waggle.editor.operation.EditRounding;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.Selectables;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;

/** The current tab's level, with its selection and history. All changes go through here, so all can be undone. */
public final class Document {
    private final ChangeNotifier changed = new ChangeNotifier();
    private final ChangeNotifier committedChanged = new ChangeNotifier();
    private final ChangeNotifier loaded = new ChangeNotifier();
    private DocumentState state;

    public Document(Level level) {
        this(new DocumentState(level));
    }

    private Document(DocumentState state) {
        this.state = state;
    }

    /** The current tab's state, which {@link PerTab} uses as its key. */
    public DocumentState state() {
        return state;
    }

    /**
     * A document through which any tab can be read and edited. It is this document for the current tab, and a new one
     * without listeners for any other.
     */
    public Document of(DocumentState tab) {
        return tab.equals(state) ? this : new Document(tab);
    }

    /** The displayed level, including a drag in progress. */
    public Level level() {
        return state.level;
    }

    /** The level without the drag in progress. */
    public Level committed() {
        return state.committed;
    }

    public boolean isPreviewing() {
        return state.previewing;
    }

    /** The ids of the selected {@link Selectables}. */
    public Set<String> selection() {
        return state.selection;
    }

    /** The selected objects, in drawing order. */
    public List<LevelObject> selected() {
        return Selectables.withIds(state.level, state.selection);
    }

    /** The ids of the objects that have a flag. They may include deleted objects, which an undo would bring back. */
    public Set<String> flagged(ObjectFlag flag) {
        return state.flagged.getOrDefault(flag, Set.of());
    }

    /** Whether an object is locked or hidden. */
    public boolean isFlagged(LevelObject object) {
        return flagged(ObjectFlag.LOCKED).contains(object.id())
                || flagged(ObjectFlag.HIDDEN).contains(object.id());
    }

    /** The level without its hidden objects, as the board shows it. */
    public Level withoutHidden(Level level) {
        Set<String> hidden = flagged(ObjectFlag.HIDDEN);
        return hidden.isEmpty() ? level : ObjectEdits.remove(level, hidden);
    }

    /** Sets or clears a flag. Objects that get the flag are deselected. */
    public void setFlag(ObjectFlag flag, Collection<String> ids, boolean on) {
        Set<String> flagged = new HashSet<>(flagged(flag));
        Set<String> selected = new HashSet<>(state.selection);
        for (String id : ids) {
            if (on) {
                flagged.add(id);
                selected.remove(id);
            } else {
                flagged.remove(id);
            }
        }
        state.flagged.put(flag, Collections.unmodifiableSet(flagged));
        commit(state.committed, Collections.unmodifiableSet(selected));
    }

    public UndoHistory history() {
        return state.history;
    }

    /** Fires on every change to the level or the selection, also in the middle of a drag. */
    public ChangeNotifier changed() {
        return changed;
    }

    /**
     * Like {@link #changed}, but does not fire during a drag. It is for listeners that are too slow to run on every
     * frame.
     */
    public ChangeNotifier committedChanged() {
        return committedChanged;
    }

    /** Fires when another tab is shown, whether new or not. */
    public ChangeNotifier loaded() {
        return loaded;
    }

    /** Switches to another tab. A drag in progress is dropped. */
    public void show(DocumentState tab) {
        state.level = state.committed;
        state.previewing = false;
        state = tab;
        loaded.fire();
        commit(state.committed, state.selection);
    }

    public void select(Collection<String> ids) {
        Set<String> wanted = Selectables.existing(state.level, ids);
        if (!wanted.equals(state.selection)) {
            state.selection = wanted;
            changed.fire();
            committedChanged.fire();
        }
    }

    /**
     * Shows a level without adding it to the history. The caller must follow with {@link #edit} or {@link
     * #cancelPreview}.
     */
    public void preview(Level shown) {
        state.level = shown;
        state.previewing = true;
        changed.fire();
    }

    public void cancelPreview() {
        if (state.previewing) {
            commit(state.committed, state.selection);
        }
    }

    public void edit(String name, Level edited) {
        edit(name, edited, state.selection);
    }

    /**
     * Adds one undo step, whose name starts with a verb. The changed numbers are {@link EditRounding rounded}. An edit
     * that changes nothing adds no step.
     */
    public void edit(String name, Level edited, Collection<String> select) {
        addStep(name, null, EditRounding.apply(committed(), edited), select);
    }

    /** Like {@link #edit}, for a level that was read from a file, whose numbers must not be rounded. */
    public void replace(String name, Level read) {
        addStep(name, null, read, state.selection);
    }

    /** Like {@link #edit}, but a later {@link #editMerging} with the same key may merge into this step. */
    public void editMergeable(String mergeKey, String name, Level edited) {
        addStep(name, mergeKey, EditRounding.apply(committed(), edited), state.selection);
    }

    private void addStep(String name, @Nullable String mergeKey, Level edited, Collection<String> select) {
        Set<String> selected = Selectables.existing(edited, select);
        if (edited.equals(state.committed)) {
            commit(state.committed, selected);
        } else {
            state.history.add(new UndoHistory.UndoStep(
                    name, mergeKey, LevelPatch.between(state.committed, edited), state.selection, selected));
            commit(edited, selected);
        }
    }

    /** Like {@link #edit}, but merges into the last step if that has the same key and the same selection. */
    public void editMerging(String mergeKey, String name, Level edited) {
        state.history
                .removeMergeable(mergeKey, state.selection)
                .ifPresent(last -> state.committed = last.patch().reversed().apply(state.committed));
        editMergeable(mergeKey, name, edited);
    }

    public void undo() {
        jumpTo(state.history.position() - 1);
    }

    public void redo() {
        jumpTo(state.history.position() + 1);
    }

    /** Undoes or redoes until {@code position} steps are applied. */
    public void jumpTo(int position) {
        Level reached = state.committed;
        Set<String> selected = state.selection;
        while (state.history.position() > position && state.history.canUndo()) {
            UndoHistory.UndoStep step = state.history.undo();
            reached = step.patch().reversed().apply(reached);
            selected = step.selectedBefore();
        }
        while (state.history.position() < position && state.history.canRedo()) {
            UndoHistory.UndoStep step = state.history.redo();
            reached = step.patch().apply(reached);
            selected = step.selectedAfter();
        }
        commit(reached, Selectables.existing(reached, selected));
    }

    /** Changes the level and all of its history, so that an undo after "Save as" does not bring old paths back. */
    public void rewrite(UnaryOperator<Level> change) {
        state.history.mapLevels(change);
        commit(change.apply(state.committed), state.selection);
    }

    /** Every file that the level refers to, or would after an undo or a redo. */
    public Set<String> assetsWithHistory() {
        Set<String> assets = new LinkedHashSet<>(state.committed.assets());
        state.history.levels().forEach(past -> assets.addAll(past.assets()));
        return assets;
    }

    private void commit(Level reached, Set<String> selected) {
        state.level = reached;
        state.committed = reached;
        state.selection = selected;
        state.previewing = false;
        changed.fire();
        committedChanged.fire();
    }
}
