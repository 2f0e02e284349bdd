package waggle.editor.document;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.PathJoints;
import waggle.editor.operation.PointEdits;
import waggle.editor.operation.Selectables;
import waggle.levels.model.PolylineObject;

/** The Edit menu's edits to the selected lines, each as one undo step. */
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

    public boolean canOpen() {
        return paths().stream().anyMatch(PointEdits::canOpen);
    }

    public boolean areLoops() {
        return hasPaths() && paths().stream().allMatch(PointEdits::isRing);
    }

    public void toggleCurve() {
        boolean curved = !areCurved();
        edit(curved ? "Curve path" : "Straighten path", path -> PointEdits.withCurved(path, curved));
    }

    public void toggleLoop() {
        boolean closed = !areLoops();
        edit(closed ? "Close path" : "Open path", path -> PointEdits.withClosed(path, closed));
    }

    public void reverse() {
        edit("Reverse " + Selectables.describe(document.selected()), PointEdits::reversed);
    }

    public boolean canJoin() {
        List<PolylineObject> paths = paths();
        return paths.size() == 2 && PathJoints.canJoin(paths.get(0), paths.get(1));
    }

    public void join() {
        List<PolylineObject> paths = paths();
        PolylineObject joined = PathJoints.joined(paths.get(0), paths.get(1));
        document.edit(
                "Join paths",
                ObjectEdits.remove(
                        Selectables.replace(document.level(), joined),
                        Set.of(paths.get(1).id())),
                List.of(joined.id()));
    }

    private List<PolylineObject> paths() {
        return document.selected().stream()
                .filter(PolylineObject.class::isInstance)
                .map(PolylineObject.class::cast)
                .toList();
    }

    private void edit(String name, UnaryOperator<PolylineObject> change) {
        document.edit(
                name,
                Selectables.change(
                        document.level(),
                        document.selection(),
                        object -> object instanceof PolylineObject line ? change.apply(line) : object));
    }
}
