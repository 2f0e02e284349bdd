package waggle.editor.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.PathJoints;
import waggle.editor.operation.PointEdits;
import waggle.editor.operation.Selectables;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.PolylineObject;

/**
 * The selected {@link PointEdits#corners corners} of a single selected line, and the edits to them. Each edit is one
 * undo step.
 */
public final class PointSelection {
    private final Document document;
    private final ChangeNotifier changed = new ChangeNotifier();
    private Set<Integer> indexes = Set.of();
    private String lineId = "";
    private int cornerCount;

    public PointSelection(Document document) {
        this.document = document;
        document.loaded().listen(this::clear);
        document.committedChanged().listen(() -> {
            if (indexes().isEmpty()) {
                clear();
            }
        });
    }

    public ChangeNotifier changed() {
        return changed;
    }

    /** The selected line, if the selection is exactly one line. */
    public Optional<PolylineObject> line() {
        return lineIn(document.level());
    }

    /**
     * The indexes of the selected points. The set is empty once another line is selected, or an undo has changed the
     * number of points.
     */
    public Set<Integer> indexes() {
        boolean valid = !indexes.isEmpty()
                && lineIn(document.committed())
                        .filter(line -> line.id().equals(lineId)
                                && PointEdits.corners(line).size() == cornerCount)
                        .isPresent();
        return valid ? indexes : Set.of();
    }

    public boolean isEmpty() {
        return indexes().isEmpty();
    }

    public void select(Collection<Integer> wanted) {
        line().ifPresent(line -> {
            lineId = line.id();
            cornerCount = PointEdits.corners(line).size();
            indexes = Set.copyOf(wanted);
            changed.fire();
        });
    }

    public void clear() {
        if (!indexes.isEmpty()) {
            indexes = Set.of();
            changed.fire();
        }
    }

    /** An undo step's name: "Move point", "Move 3 points". */
    public String stepName(String verb) {
        return verb + (indexes().size() == 1 ? " point" : " " + indexes().size() + " points");
    }

    /** Consecutive nudges of the same points merge into one undo step. */
    public void nudge(double dx, double dy) {
        document.editMerging(
                "nudge " + new TreeSet<>(indexes()),
                stepName("Nudge"),
                Selectables.replace(document.level(), PointEdits.moved(line().orElseThrow(), indexes(), dx, dy)));
    }

    /**
     * Deletes the selected points and selects the point before them, so that a second Delete does not remove the whole
     * line. A line that would be left with too few points is deleted.
     */
    public void delete() {
        int before = Math.max(0, Collections.min(indexes()) - 1);
        PolylineObject rest = PointEdits.withoutPoints(line().orElseThrow(), indexes());
        if (rest.points().size() < PointEdits.minPoints(rest.kind())) {
            new SelectionEdits(document).delete("Delete");
        } else {
            document.edit(stepName("Remove"), Selectables.replace(document.level(), rest));
            select(Set.of(Math.min(before, PointEdits.corners(rest).size() - 1)));
        }
    }

    public boolean canSplit() {
        return line().filter(line -> PathJoints.canSplit(line, indexes())).isPresent()
                && ObjectEdits.hasRoom(document.level(), indexes().size());
    }

    /**
     * Splits the line at the selected points, and selects the last piece. The pieces keep the line's group and its
     * place in the drawing order.
     */
    public void split() {
        PolylineObject line = line().orElseThrow();
        List<LevelObject> pieces = new ArrayList<>(PathJoints.split(line, indexes()));
        List<LevelObject> copies = ObjectEdits.add(document.level(), pieces).added();
        for (int i = 1; i < pieces.size(); i++) {
            pieces.set(i, pieces.get(i).with("id", copies.get(i).id()));
        }
        List<LevelObject> objects = new ArrayList<>(document.level().objects());
        int index = objects.indexOf(line);
        objects.remove(index);
        objects.addAll(index, pieces);
        clear();
        document.edit(
                "Split path",
                document.level().withObjects(objects),
                List.of(pieces.get(pieces.size() - 1).id()));
    }

    private Optional<PolylineObject> lineIn(Level level) {
        return document.selection().size() != 1
                ? Optional.empty()
                : Selectables.withIds(level, document.selection()).stream()
                        .filter(PolylineObject.class::isInstance)
                        .map(PolylineObject.class::cast)
                        .findFirst();
    }
}
