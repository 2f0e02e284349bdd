package waggle.editor.document;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import waggle.editor.object.ObjectEditors;
import waggle.editor.object.PathEditor;
import waggle.editor.operation.PointEdits;
import waggle.editor.operation.Selectables;
import waggle.levels.model.LevelObject;
import waggle.levels.model.PolylineObject;

/** The Edit menu's edits to the selected objects that have a {@link PathEditor}, each as one undo step. */
public final class PathEdits {
    private final Document document;

    public PathEdits(Document document) {
        this.document = document;
    }

    public boolean hasPaths() {
        return !paths().isEmpty();
    }

    public boolean areCurved() {
        return hasPaths() && paths().stream().allMatch(PolylineObject::isCurved);
    }

    public boolean areLoops() {
        return hasPaths() && paths().stream().allMatch(PolylineObject::isClosed);
    }

    public void toggleCurve() {
        boolean curved = !areCurved();
        edit(curved ? "Curve path" : "Straighten path", (editor, path) -> editor.withCurved(path, curved));
    }

    public void toggleLoop() {
        boolean closed = !areLoops();
        edit(closed ? "Close path" : "Open path", (editor, path) -> editor.withClosed(path, closed));
    }

    public void reverse() {
        edit("Reverse " + Selectables.describe(document.selected()), (editor, path) -> PointEdits.reversed(path));
    }

    private List<PolylineObject> paths() {
        return document.selected().stream()
                .filter(object -> ObjectEditors.of(object).pathEditor().isPresent())
                .map(PolylineObject.class::cast)
                .toList();
    }

    private void edit(String name, BiFunction<PathEditor, PolylineObject, LevelObject> change) {
        UnaryOperator<LevelObject> changePath = object -> ObjectEditors.of(object)
                .pathEditor()
                .map(editor -> change.apply(editor, (PolylineObject) object))
                .orElse(object);
        document.edit(name, Selectables.change(document.level(), document.selection(), changePath));
    }
}
