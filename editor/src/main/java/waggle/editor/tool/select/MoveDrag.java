package waggle.editor.tool.select;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.Snapper;
import waggle.editor.tool.ToolContext;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Moves the selection. The anchor point nearest to the press is the one that snaps. */
final class MoveDrag implements Gesture {
    /** Within this many screen pixels of the press, the offset is zero. */
    private static final double RETURN_TOLERANCE = 1.5;

    private final ToolContext toolContext;
    private final PointerState press;
    private final Point anchor;
    private final Snapper snapper;
    private final Runnable onClick;
    private final Gesture edit;

    MoveDrag(ToolContext toolContext, LevelObject pressed, PointerState press, Runnable onClick) {
        this.toolContext = toolContext;
        this.press = press;
        this.onClick = onClick;
        Set<String> ids = toolContext.document.selection();
        anchor = Collections.min(ObjectGeometry.anchors(pressed), Comparator.comparingDouble(press.at()::distanceTo));
        snapper = new Snapper(toolContext, ids, List.of());
        edit = toolContext.editGesture(
                "Move " + Selectables.describe(toolContext.document.selected()), (level, pointer) -> {
                    Point offset = offset(pointer);
                    return Selectables.change(
                            level, ids, object -> ObjectTransforms.moved(object, offset.x(), offset.y()));
                });
    }

    @Override
    public void drag(PointerState pointer) {
        edit.drag(pointer);
    }

    @Override
    public void release(PointerState pointer, boolean dragged) {
        edit.release(pointer, dragged);
        if (!dragged) {
            onClick.run();
        }
    }

    private Point offset(PointerState pointer) {
        double dx = pointer.at().x() - press.at().x();
        double dy = pointer.at().y() - press.at().y();
        Point snapped = snapper.snap(anchor.plus(dx, dy), anchor.plus(Math.rint(dx), Math.rint(dy)), pointer);
        // Returning to the press cancels the move, even if a snap target is near.
        boolean back = pointer.at().distanceTo(press.at()) <= toolContext.toBoardDistance(RETURN_TOLERANCE);
        boolean holdX = back || (pointer.shift() && Math.abs(dx) < Math.abs(dy));
        boolean holdY = back || (pointer.shift() && Math.abs(dx) >= Math.abs(dy));
        Point offset = new Point(holdX ? 0 : snapped.x() - anchor.x(), holdY ? 0 : snapped.y() - anchor.y());
        toolContext.preview().setDragOffset(offset);
        toolContext.preview().setValueLabel("%.0f, %.0f".formatted(anchor.x() + offset.x(), anchor.y() + offset.y()));
        return offset;
    }
}
