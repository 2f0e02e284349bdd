package waggle.editor.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Level;

/** Every edit since the level was opened, and how many of them are applied. */
public final class UndoHistory {
    record UndoStep(
            String name,
            @Nullable String mergeKey,
            LevelPatch patch,
            Set<String> selectedBefore,
            Set<String> selectedAfter) {}

    private final List<UndoStep> steps = new ArrayList<>();
    private final StepTimes times = new StepTimes();
    private int position;

    UndoHistory() {}

    /** The steps' names, oldest first, undone ones included. */
    public List<String> names() {
        return steps.stream().map(UndoStep::name).toList();
    }

    /** How many steps are applied. */
    public int position() {
        return position;
    }

    public StepTimes times() {
        return times;
    }

    public boolean canUndo() {
        return position > 0;
    }

    public boolean canRedo() {
        return position < steps.size();
    }

    void add(UndoStep step) {
        steps.subList(position, steps.size()).clear();
        steps.add(step);
        times.add();
        position++;
    }

    UndoStep undo() {
        times.undo();
        return steps.get(--position);
    }

    UndoStep redo() {
        times.redo();
        return steps.get(position++);
    }

    /** Removes and returns the newest step, if it has this merge key and ended with this selection. */
    Optional<UndoStep> removeMergeable(String mergeKey, Set<String> selection) {
        if (canRedo() || !canUndo()) {
            return Optional.empty();
        }
        UndoStep last = steps.get(position - 1);
        boolean same = mergeKey.equals(last.mergeKey()) && last.selectedAfter().equals(selection);
        if (!same) {
            return Optional.empty();
        }
        times.removeUndo();
        return Optional.of(steps.remove(--position));
    }

    void mapLevels(UnaryOperator<Level> change) {
        steps.replaceAll(step -> new UndoStep(
                step.name(), step.mergeKey(), step.patch().map(change), step.selectedBefore(), step.selectedAfter()));
    }

    /** The levels before and after every step. Each holds only the objects that the step changed. */
    Stream<Level> levels() {
        return steps.stream()
                .flatMap(step -> Stream.of(step.patch().before(), step.patch().after()))
                .map(LevelPatch.PatchSide::level);
    }
}
