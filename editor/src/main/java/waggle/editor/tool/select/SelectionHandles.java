package waggle.editor.tool.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.Handle;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.Snapper;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.place.LinkDrag;
import waggle.levels.model.Bounds;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.RoundObject;
import waggle.levels.model.SignalSource;

/** Creates the selection's handles and their drag gestures. */
final class SelectionHandles {
    /** The gap, in screen pixels, between a shape and its rotate or link handle. */
    private static final double HANDLE_OFFSET = 22;

    /** Below this size in screen pixels, handles would cover the shape, so that it could not be dragged. */
    private static final double MIN_SHAPE_SIZE = 9;

    private static final double MIN_SCALE = 0.05;
    private static final double LINK_DIRECTION = -45;

    private final ToolContext toolContext;
    private final List<LevelObject> objects;
    private final List<Handle> handles = new ArrayList<>();

    private SelectionHandles(ToolContext toolContext) {
        this.toolContext = toolContext;
        objects = toolContext.document.selected();
    }

    static List<Handle> ofSelection(ToolContext toolContext) {
        return new SelectionHandles(toolContext).all();
    }

    private List<Handle> all() {
        if (objects.size() > 1) {
            addGroup();
        } else if (!objects.isEmpty()) {
            LevelObject object = objects.get(0);
            if (object instanceof PolylineObject line) {
                addLine(line);
            } else if (object instanceof RectangularObject rectangle) {
                addRectangle(rectangle);
            } else if (object instanceof RoundObject round) {
                addRound(round);
            }
        }
        return handles;
    }

    private void addRound(RoundObject round) {
        Point centre = ObjectGeometry.origin(round);
        if (round.radius() >= toolContext.toBoardDistance(MIN_SHAPE_SIZE)) {
            for (int degrees = 45; degrees < 360; degrees += 90) {
                Point edge = ObjectTransforms.towards(centre, degrees, round.radius());
                handles.add(new Handle(
                        Handle.HandleType.RESIZE,
                        edge,
                        press -> editOne("Resize", pointer -> {
                            LevelObject resized = ObjectTransforms.withNumber(
                                    round, "radius", Math.rint(centre.distanceTo(pointer.at())));
                            toolContext
                                    .preview()
                                    .setValueLabel("radius %.0f".formatted(ObjectTransforms.number(resized, "radius")));
                            return resized;
                        })));
            }
        }
        if (ObjectTransforms.hasAngle(round)) {
            addRotate(round, round.radius());
        }
        if (round instanceof SignalSource source) {
            handles.add(offsetHandle(
                    Handle.HandleType.WIRE,
                    centre,
                    LINK_DIRECTION,
                    round.radius(),
                    press -> new WireDrag(toolContext, source)));
        }
        if (round instanceof Linked) {
            handles.add(offsetHandle(
                            Handle.HandleType.LINK,
                            centre,
                            LINK_DIRECTION,
                            round.radius(),
                            press -> new LinkDrag(toolContext, round, pointer -> {}))
                    .forKind(round.kind()));
        }
    }

    private void addRectangle(RectangularObject rectangle) {
        double minSize = 2 * toolContext.toBoardDistance(MIN_SHAPE_SIZE);
        for (int along = -1; along <= 1; along++) {
            for (int across = -1; across <= 1; across++) {
                boolean fits =
                        (along == 0 || rectangle.along() >= minSize) && (across == 0 || rectangle.across() >= minSize);
                if ((along != 0 || across != 0) && fits) {
                    addRectangleResize(rectangle, new Point(along, across));
                }
            }
        }
        addRotate(rectangle, rectangle.along() / 2);
    }

    /** {@code side} is -1, 0 or 1 along and across the rectangle. The opposite side stays where it is. */
    private void addRectangleResize(RectangularObject rectangle, Point side) {
        Point centre = ObjectGeometry.origin(rectangle);

        handles.add(new Handle(
                Handle.HandleType.RESIZE,
                ObjectGeometry.edgePoint(rectangle, side),
                press -> editOne("Resize", pointer -> {
                    Point dragDelta = ObjectTransforms.rotated(
                            pointer.at().plus(-press.at().x(), -press.at().y()), -rectangle.angle());
                    double along = resized(rectangle.along(), side.x() * dragDelta.x());
                    double across = resized(rectangle.across(), side.y() * dragDelta.y());
                    if (pointer.shift() && side.x() != 0 && side.y() != 0) {
                        double factor = Math.max(along / rectangle.along(), across / rectangle.across());
                        along = resized(rectangle.along() * factor, 0);
                        across = resized(rectangle.across() * factor, 0);
                    }
                    Point shift = ObjectTransforms.rotated(
                            new Point(
                                    side.x() * (along - rectangle.along()) / 2,
                                    side.y() * (across - rectangle.across()) / 2),
                            rectangle.angle());
                    toolContext.preview().setValueLabel("%.0f × %.0f".formatted(along, across));
                    return ObjectTransforms.centred(
                            rectangle.resized(along, across), centre.plus(shift.x(), shift.y()));
                })));
    }

    private void addRotate(LevelObject object, double distance) {
        Point centre = ObjectGeometry.origin(object);
        handles.add(offsetHandle(
                Handle.HandleType.ROTATE,
                centre,
                ObjectTransforms.number(object, "angle"),
                distance,
                press -> editOne("Rotate", pointer -> {
                    double angle = Snapper.snapAngle(ObjectTransforms.direction(centre, pointer.at()), pointer);
                    toolContext.preview().setValueLabel("%.0f°".formatted(angle));
                    return ObjectTransforms.withAngle(object, angle);
                })));
    }

    private void addLine(PolylineObject line) {
        handles.addAll(PointHandles.of(toolContext, line));
        if (line.points().size() > 1 && toolContext.points.isEmpty()) {
            addGroup();
        }
    }

    private void addGroup() {
        Bounds box = ObjectGeometry.bounds(objects).grown(toolContext.toBoardDistance(Handle.GROUP_MARGIN));
        Point centre = box.centre();
        for (double x : List.of(box.left(), box.right())) {
            for (double y : List.of(box.top(), box.bottom())) {
                Point opposite = new Point(2 * centre.x() - x, 2 * centre.y() - y);
                handles.add(new Handle(
                        Handle.HandleType.RESIZE,
                        new Point(x, y),
                        press -> editAll("Resize", pointer -> {
                            double ratio = opposite.distanceTo(pointer.at()) / opposite.distanceTo(press.at());
                            double factor = Math.max(MIN_SCALE, Math.round(ratio * 100) / 100.0);
                            toolContext.preview().setValueLabel("%.0f%%".formatted(factor * 100));
                            return object -> ObjectTransforms.scaled(object, opposite, factor);
                        })));
            }
        }
        handles.add(offsetHandle(
                Handle.HandleType.ROTATE,
                centre,
                -90,
                box.height() / 2,
                press -> editAll("Rotate", pointer -> {
                    double rotation = ObjectTransforms.direction(centre, pointer.at())
                            - ObjectTransforms.direction(centre, press.at());
                    double angle = Snapper.snapAngle(Math.IEEEremainder(rotation, 360), pointer);
                    toolContext.preview().setValueLabel("%.0f°".formatted(angle));
                    return object -> ObjectTransforms.rotatedAround(object, centre, angle);
                })));
    }

    private Handle offsetHandle(
            Handle.HandleType type,
            Point centre,
            double degrees,
            double distance,
            Function<PointerState, Gesture> onPress) {
        Point lineStart = ObjectTransforms.towards(centre, degrees, distance);
        return new Handle(
                type,
                ObjectTransforms.towards(lineStart, degrees, toolContext.toBoardDistance(HANDLE_OFFSET)),
                lineStart,
                onPress);
    }

    private Gesture editOne(String verb, Function<PointerState, LevelObject> shape) {
        return editAll(verb, pointer -> object -> shape.apply(pointer));
    }

    private Gesture editAll(String verb, Function<PointerState, UnaryOperator<LevelObject>> change) {
        Set<String> ids = Selectables.ids(objects);
        return toolContext.editGesture(
                verb + " " + Selectables.describe(objects),
                (level, pointer) -> Selectables.change(level, ids, change.apply(pointer)));
    }

    private static double resized(double size, double dragDelta) {
        return Math.max(FormatLimits.MIN_RADIUS, Math.min(FormatLimits.MAX_SIDE, size + Math.rint(dragDelta)));
    }
}
