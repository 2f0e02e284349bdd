package waggle.editor.document;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import waggle.editor.operation.Selectables;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;

/** The level being edited, with its selection and history. All changes go through here, so all can be undone. */
public final class Document {
    private final UndoHistory history = new UndoHistory();
    private final ChangeNotifier changed = new ChangeNotifier();
    private final ChangeNotifier committedChanged = new ChangeNotifier();
    private final ChangeNotifier loaded = new ChangeNotifier();
    private Level level;
    private Level committed;
    private Set<String> selection = Set.of();
    private boolean previewing;

    public Document(Level level) {
        this.level = level;
        committed = level;
    }

    /** The displayed level, including a drag in progress. */
    public Level level() {
        return level;
    }

    /** The level without the drag in progress. */
    public Level committed() {
        return committed;
    }

    public boolean isPreviewing() {
        return previewing;
    }

    /** The ids of the selected {@link Selectables}. */
    public Set<String> selection() {
        return selection;
    }

    /** The selected objects, in drawing order. */
    public List<LevelObject> selected() {
        return Selectables.withIds(level, selection);
    }

    public UndoHistory history() {
        return history;
    }

    /** Fires on every change to the level or the selection, also in the middle of a drag. */
    public ChangeNotifier changed() {
        return changed;
    }

    /** Like {@link #changed}, but not during a drag: for listeners that are too slow to run on every frame. */
    public ChangeNotifier committedChanged() {
        return committedChanged;
    }

    /** Fires when another level is loaded. */
    public ChangeNotifier loaded() {
        return loaded;
    }

    public void load(Level opened) {
        history.clear();
        level = opened;
        committed = opened;
        selection = Set.of();
        previewing = false;
        loaded.fire();
        commit(opened, selection);
    }

    public void select(Collection<String> ids) {
        Set<String> wanted = Selectables.existing(level, ids);
        if (!wanted.equals(selection)) {
            selection = wanted;
            changed.fire();
            committedChanged.fire();
        }
    }

    /** Shows a level that is not in the history yet; {@link #edit} or {@link #cancelPreview} follows. */
    public void preview(Level shown) {
        level = shown;
        previewing = true;
        changed.fire();
    }

    public void cancelPreview() {
        if (previewing) {
            commit(committed, selection);
        }
    }

    public void edit(String name, Level edited) {
        edit(name, edited, selection);
    }

    /** Adds one undo step, whose name starts with a verb. An edit that changes nothing adds no step. */
    public void edit(String name, Level edited, Collection<String> select) {
        addStep(name, null, edited, select);
    }

    /** Like {@link #edit}, but a later {@link #editMerging} with the same key may merge into this step. */
    public void editMergeable(String mergeKey, String name, Level edited) {
        addStep(name, mergeKey, edited, selection);
    }

    private void addStep(String name, @Nullable String mergeKey, Level edited, Collection<String> select) {
        Set<String> selected = Selectables.existing(edited, select);
        if (edited.equals(committed)) {
            commit(committed, selected);
        } else {
            history.add(new UndoHistory.UndoStep(
                    name, mergeKey, LevelPatch.between(committed, edited), selection, selected));
            commit(edited, selected);
        }
    }

    /** Like {@link #edit}, but merges into the last step if that has the same key and the same selection. */
    public void editMerging(String mergeKey, String name, Level edited) {
        history.removeMergeable(mergeKey, selection)
                .ifPresent(last -> committed = last.patch().reversed().apply(committed));
        editMergeable(mergeKey, name, edited);
    }

    public void undo() {
        jumpTo(history.position() - 1);
    }

    public void redo() {
        jumpTo(history.position() + 1);
    }

    /** Undoes or redoes until {@code position} steps are applied. */
    public void jumpTo(int position) {
        Level reached = committed;
        Set<String> selected = selection;
        while (history.position() > position && history.canUndo()) {
            UndoHistory.UndoStep step = history.undo();
            reached = step.patch().reversed().apply(reached);
            selected = step.selectedBefore();
        }
        while (history.position() < position && history.canRedo()) {
            UndoHistory.UndoStep step = history.redo();
            reached = step.patch().apply(reached);
            selected = step.selectedAfter();
        }
        commit(reached, Selectables.existing(reached, selected));
    }

    /**
     * Rewrites every asset path, in the undo history too, so that an undo after "Save as" does not restore old paths.
     */
    public void relocateAssets(UnaryOperator<String> change) {
        history.mapLevels(past -> past.mapAssets(change));
        commit(committed.mapAssets(change), selection);
    }

    private void commit(Level reached, Set<String> selected) {
        level = reached;
        committed = reached;
        selection = selected;
        previewing = false;
        changed.fire();
        committedChanged.fire();
    }
}
