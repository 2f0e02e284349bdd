package waggle.editor.tool.place;

import java.util.List;
import waggle.editor.operation.PathShapes;
import waggle.editor.operation.PointEdits;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.ToolContext;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/**
 * Draws a circle, an ellipse or a rectangle as a line object. A click without a drag places the shape at a default
 * size.
 */
final class ShapeDrag implements Gesture {
    private static final double DEFAULT_RADIUS = 100;

    /** The shortest side or radius, in screen pixels. */
    private static final double MIN_SIDE = 10;

    private final ToolContext toolContext;
    private final LineShape shape;
    private final PolylineObject template;
    private final Point start;
    private Bounds box;

    ShapeDrag(ToolContext toolContext, LineShape shape, PolylineObject template, PointerState press) {
        this.toolContext = toolContext;
        this.shape = shape;
        this.template = template;
        start = toolContext.snapped(press);
        box = Bounds.around(
                start.x(), start.y(), (shape == LineShape.CIRCLE ? 1 : 1.5) * DEFAULT_RADIUS, DEFAULT_RADIUS);
    }

    void showPreview() {
        toolContext.previewAdd(List.of(line()));
    }

    @Override
    public void drag(PointerState pointer) {
        Point end = toolContext.snapped(pointer);
        double minSide = Math.ceil(toolContext.toBoardDistance(MIN_SIDE));
        if (shape == LineShape.CIRCLE) {
            double radius = Math.max(minSide, Math.rint(start.distanceTo(end)));
            box = Bounds.around(start.x(), start.y(), radius, radius);
            toolContext.preview().setValueLabel("radius %.0f".formatted(radius));
        } else {
            double dx = end.x() - start.x();
            double dy = end.y() - start.y();
            double least = Math.max(minSide, pointer.shift() ? Math.max(Math.abs(dx), Math.abs(dy)) : 0);
            box = Bounds.around(List.of(
                    start,
                    start.plus(
                            Math.copySign(Math.max(least, Math.abs(dx)), dx),
                            Math.copySign(Math.max(least, Math.abs(dy)), dy))));
            toolContext.preview().setValueLabel("%.0f × %.0f".formatted(box.width(), box.height()));
        }
        showPreview();
    }

    @Override
    public void release(PointerState pointer, boolean dragged) {
        if (dragged || pointer.clicks() == 1) {
            toolContext.add("Add", List.of(line()));
        }
    }

    private PolylineObject line() {
        boolean curved = shape != LineShape.RECTANGLE;
        PolylineObject open = template.withPoints(curved ? PathShapes.ellipse(box) : PathShapes.rectangle(box));
        return PointEdits.withCurved(PointEdits.withClosed(open, true), curved);
    }
}
