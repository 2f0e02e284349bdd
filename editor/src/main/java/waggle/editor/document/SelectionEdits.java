package waggle.editor.document;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import waggle.editor.operation.AlignmentEdge;
import waggle.editor.operation.CutObjects;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.Selectables;
import waggle.editor.operation.Symmetry;
import waggle.editor.operation.ZOrderChange;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** The edits that menus and keys make to the selection, each as one named step. */
public final class SelectionEdits {
    private final Document document;

    public SelectionEdits(Document document) {
        this.document = document;
    }

    /** The selection without the hive, which cannot be copied or deleted. */
    public List<LevelObject> objects() {
        return document.selected().stream()
                .filter(object -> !Selectables.isHive(object))
                .toList();
    }

    public boolean hasObjects() {
        return document.selection().stream().anyMatch(id -> !id.equals(Selectables.HIVE));
    }

    public void selectAll() {
        selectWhere(object -> true);
    }

    public void selectSameKind() {
        Set<Kind> kinds = objects().stream().map(LevelObject::kind).collect(Collectors.toSet());
        selectWhere(object -> kinds.contains(object.kind()));
    }

    public void invertSelection() {
        Set<String> selection = document.selection();
        selectWhere(object -> !selection.contains(object.id()));
    }

    /** Adds copies and selects them. Returns false, and adds nothing, if the level would be over its limit. */
    public boolean add(String verb, List<LevelObject> objects) {
        return !addCopies(verb, List.of(objects)).isEmpty();
    }

    /** Like {@link #add}, but for {@link ObjectEdits#addCopies several sets}. Returns the added objects. */
    public List<LevelObject> addCopies(String verb, List<List<LevelObject>> sets) {
        int count = sets.stream().mapToInt(List::size).sum();
        if (count == 0 || !ObjectEdits.hasRoom(document.level(), count)) {
            return List.of();
        }
        ObjectEdits.AddResult result = ObjectEdits.addCopies(document.level(), sets);
        document.edit(
                verb + " " + Selectables.describe(result.added()), result.level(), Selectables.ids(result.added()));
        return result.added();
    }

    public boolean duplicate(double offset) {
        return add(
                "Duplicate",
                objects().stream()
                        .map(object -> ObjectTransforms.moved(object, offset, offset))
                        .toList());
    }

    /**
     * Adds a copy of the selection, mirrored about the board's axis. Objects whose mirror image exists already are
     * skipped.
     */
    public boolean mirrorCopy(boolean horizontally) {
        Symmetry mirror =
                new Symmetry(horizontally ? Symmetry.SymmetryMode.LEFT_RIGHT : Symmetry.SymmetryMode.TOP_BOTTOM, 2);
        return !addCopies("Mirror", mirror.images(document.level(), List.of(objects())))
                .isEmpty();
    }

    public void delete(String verb) {
        document.edit(
                verb + " " + Selectables.describe(objects()),
                ObjectEdits.remove(document.level(), document.selection()));
    }

    /** Deletes the selection, and returns what {@link #pasteBack} needs to restore its links. */
    public CutObjects cut() {
        var cut = new CutObjects(document.level(), Selectables.ids(objects()));
        delete("Cut");
        return cut;
    }

    /** As {@link #add}, for objects that were cut from this level. It adds copies if they are in the level again. */
    public boolean pasteBack(CutObjects cut, List<LevelObject> objects) {
        Level level = document.level();
        if (!cut.areMissingFrom(level) || !ObjectEdits.hasRoom(level, objects.size())) {
            return add("Paste", objects);
        }
        document.edit("Paste " + Selectables.describe(objects), cut.pasteInto(level, objects), cut.ids());
        return true;
    }

    /** Consecutive nudges merge into one undo step. */
    public void nudge(double dx, double dy) {
        document.editMerging("nudge", stepName("Nudge"), changed(object -> ObjectTransforms.moved(object, dx, dy)));
    }

    public void rotate(double degrees) {
        Point pivot = pivot();
        change("Rotate", object -> ObjectTransforms.rotatedAround(object, pivot, degrees));
    }

    public void flip(boolean horizontally) {
        Point pivot = pivot();
        change("Flip", object -> ObjectTransforms.flipped(object, pivot, horizontally));
    }

    public void align(AlignmentEdge edge) {
        document.edit(stepName("Align"), edge.align(document.level(), document.selection()));
    }

    public void distribute(AlignmentEdge edge) {
        document.edit(stepName("Distribute"), edge.distribute(document.level(), document.selection()));
    }

    public void reorder(ZOrderChange change) {
        document.edit(stepName("Reorder"), change.apply(document.level(), document.selection()));
    }

    /** Locked and hidden objects are left out. */
    private void selectWhere(Predicate<LevelObject> wanted) {
        document.select(Selectables.ids(document.level().objects().stream()
                .filter(wanted)
                .filter(object -> !document.isFlagged(object))
                .toList()));
    }

    private Point pivot() {
        return ObjectGeometry.bounds(document.selected()).centre();
    }

    private void change(String verb, UnaryOperator<LevelObject> change) {
        document.edit(stepName(verb), changed(change));
    }

    private Level changed(UnaryOperator<LevelObject> change) {
        return Selectables.change(document.level(), document.selection(), change);
    }

    private String stepName(String verb) {
        return verb + " " + Selectables.describe(document.selected());
    }
}
