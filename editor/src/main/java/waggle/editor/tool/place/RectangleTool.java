package waggle.editor.tool.place;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.Snapper;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolOption;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.Scenery;

/** Places a rectangular object. A drag sizes scenery from corner to corner, and lays a zone out along its direction. */
final class RectangleTool extends PlaceTool {
    /** A side that is dragged to fewer screen pixels than this keeps its default size. */
    private static final double MIN_DRAG = 10;

    private final KindOptions kindOptions;

    RectangleTool(ToolContext toolContext, KindOptions kindOptions) {
        super(toolContext, kindOptions.object().kind().label(), () -> List.of(kindOptions.object()));
        this.kindOptions = kindOptions;
    }

    @Override
    String dragHint() {
        return isZone() ? "lay it along its direction. Shift: steps of 15°" : "size it. Shift: square";
    }

    @Override
    public List<ToolOption> options() {
        List<ToolOption> options = new ArrayList<>(kindOptions.choices());
        if (isZone()) {
            options.add(kindOptions.number("width", "Width"));
        }
        return options;
    }

    @Override
    Function<PointerState, List<List<LevelObject>>> startDrag(List<LevelObject> clicked, Point start) {
        RectangularObject rectangle = (RectangularObject) clicked.get(0);
        return pointer ->
                List.of(List.of(isZone() ? laid(rectangle, start, pointer) : sized(rectangle, start, pointer)));
    }

    private boolean isZone() {
        return !(kindOptions.object() instanceof Scenery);
    }

    private LevelObject laid(RectangularObject zone, Point start, PointerState pointer) {
        double length = Math.rint(start.distanceTo(pointer.at()));
        if (isAccidental(length)) {
            return zone;
        }
        double angle = Snapper.snapAngle(ObjectTransforms.direction(start, pointer.at()), pointer);
        toolContext.preview().setValueLabel("%.0f, %.0f°".formatted(length, angle));
        return ObjectTransforms.centred(
                ObjectTransforms.withAngle(zone.resized(side(length), zone.across()), angle),
                ObjectTransforms.towards(start, angle, length / 2));
    }

    private LevelObject sized(RectangularObject rectangle, Point start, PointerState pointer) {
        Point end = toolContext.snapped(pointer);
        double dx = end.x() - start.x();
        double dy = end.y() - start.y();
        if (pointer.shift()) {
            double longer = Math.max(Math.abs(dx), Math.abs(dy));
            dx = Math.copySign(longer, dx);
            dy = Math.copySign(longer, dy);
        }
        if (isAccidental(dx) && isAccidental(dy)) {
            return rectangle;
        }
        double width = isAccidental(dx) ? rectangle.along() : side(dx);
        double height = isAccidental(dy) ? rectangle.across() : side(dy);
        toolContext.preview().setValueLabel("%.0f × %.0f".formatted(width, height));
        return ObjectTransforms.centred(
                ObjectTransforms.withAngle(rectangle.resized(width, height), 0), start.plus(dx / 2, dy / 2));
    }

    private boolean isAccidental(double distance) {
        return Math.abs(distance) < toolContext.toBoardDistance(MIN_DRAG);
    }

    private static double side(double distance) {
        return Math.max(FormatLimits.MIN_RADIUS, Math.min(FormatLimits.MAX_SIDE, Math.abs(distance)));
    }
}
