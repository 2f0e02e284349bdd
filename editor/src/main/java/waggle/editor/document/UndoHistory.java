package waggle.editor.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import waggle.levels.model.Level;

/** Every edit since the level was opened, and how many of them are in force. */
public final class UndoHistory {
    record Step(String name, LevelPatch patch, Set<String> selectedBefore, Set<String> selectedAfter) {}

    private final List<Step> steps = new ArrayList<>();
    private int position;

    UndoHistory() {}

    /** The steps' names, oldest first, undone ones included. */
    public List<String> names() {
        return steps.stream().map(Step::name).toList();
    }

    /** How many steps are in force. */
    public int position() {
        return position;
    }

    public boolean canUndo() {
        return position > 0;
    }

    public boolean canRedo() {
        return position < steps.size();
    }

    void add(Step step) {
        steps.subList(position, steps.size()).clear();
        steps.add(step);
        position++;
    }

    Step back() {
        return steps.get(--position);
    }

    Step forward() {
        return steps.get(position++);
    }

    /** Takes the newest step away, if it has this name and left this selection. */
    Optional<Step> withdraw(String name, Set<String> selection) {
        if (canRedo() || !canUndo()) {
            return Optional.empty();
        }
        Step last = steps.get(position - 1);
        boolean same = last.name().equals(name) && last.selectedAfter().equals(selection);
        return same ? Optional.of(steps.remove(--position)) : Optional.empty();
    }

    void rewrite(UnaryOperator<Level> change) {
        steps.replaceAll(
                step -> new Step(step.name(), step.patch().map(change), step.selectedBefore(), step.selectedAfter()));
    }

    void clear() {
        steps.clear();
        position = 0;
    }
}
