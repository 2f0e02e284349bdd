package waggle.editor.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import waggle.editor.document.Document;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.PointEdits;
import waggle.editor.operation.Selectables;
import waggle.levels.model.Bounds;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Wormhole;

/** Works out the selection's handles, and what dragging each one does. */
final class SelectionHandles {
    /** How far, on the screen, a handle on a stem stands off its shape. */
    private static final double STEM = 22;

    /** Below this size on the screen, handles would cover a shape and leave nothing to move it by. */
    private static final double SMALLEST = 9;

    private static final double LEAST_SCALE = 0.05;
    private static final double LINK_DIRECTION = -45;

    private final ToolContext workspace;
    private final List<LevelObject> pieces;
    private final List<Handle> handles = new ArrayList<>();

    private SelectionHandles(ToolContext workspace) {
        this.workspace = workspace;
        pieces = workspace.document.selected();
    }

    static List<Handle> ofSelection(ToolContext workspace) {
        return new SelectionHandles(workspace).all();
    }

    private List<Handle> all() {
        if (pieces.size() > 1) {
            addGroup();
        } else if (!pieces.isEmpty()) {
            LevelObject piece = pieces.get(0);
            if (piece instanceof PolylineObject line) {
                addLine(line);
            } else if (piece instanceof RectangularObject rectangle) {
                addSlab(rectangle);
            } else if (piece instanceof RoundObject round) {
                addDisc(round);
            }
        }
        return handles;
    }

    private void addDisc(RoundObject round) {
        Point centre = ObjectGeometry.origin(round);
        if (round.radius() >= workspace.onBoard(SMALLEST)) {
            for (int degrees = 45; degrees < 360; degrees += 90) {
                Point rim = ObjectTransforms.towards(centre, degrees, round.radius());
                handles.add(new Handle(
                        Handle.Role.SIZE,
                        rim,
                        press -> reshaping("Resize", pointer -> {
                            LevelObject resized = ObjectTransforms.withNumber(
                                    round, "radius", Math.rint(centre.distanceTo(pointer.at())));
                            workspace.feedback.readout =
                                    "radius %.0f".formatted(ObjectTransforms.number(resized, "radius"));
                            return resized;
                        })));
            }
        }
        if (ObjectTransforms.hasAngle(round)) {
            addFacing(round, round.radius());
        }
        if (round instanceof Wormhole) {
            addOnStem(
                    Handle.Role.LINK,
                    centre,
                    LINK_DIRECTION,
                    round.radius(),
                    press -> new LinkDrag(workspace, round, pointer -> {}));
        }
    }

    private void addSlab(RectangularObject rectangle) {
        double least = 2 * workspace.onBoard(SMALLEST);
        for (int along = -1; along <= 1; along++) {
            for (int across = -1; across <= 1; across++) {
                boolean room =
                        (along == 0 || rectangle.along() >= least) && (across == 0 || rectangle.across() >= least);
                if ((along != 0 || across != 0) && room) {
                    addSlabGrip(rectangle, new Point(along, across));
                }
            }
        }
        addFacing(rectangle, rectangle.along() / 2);
    }

    /** {@code side} is -1, 0 or 1 along and across the slab. The opposite side stays where it is. */
    private void addSlabGrip(RectangularObject rectangle, Point side) {
        Point centre = ObjectGeometry.origin(rectangle);

        handles.add(new Handle(
                Handle.Role.SIZE,
                ObjectGeometry.onRim(rectangle, side),
                press -> reshaping("Resize", pointer -> {
                    Point pull = ObjectTransforms.rotated(
                            pointer.at().plus(-press.at().x(), -press.at().y()), -rectangle.angle());
                    double along = stretched(rectangle.along(), side.x() * pull.x());
                    double across = stretched(rectangle.across(), side.y() * pull.y());
                    Point shift = ObjectTransforms.rotated(
                            new Point(
                                    side.x() * (along - rectangle.along()) / 2,
                                    side.y() * (across - rectangle.across()) / 2),
                            rectangle.angle());
                    workspace.feedback.readout = "%.0f × %.0f".formatted(along, across);
                    return ObjectTransforms.centred(
                            rectangle.resized(along, across), centre.plus(shift.x(), shift.y()));
                })));
    }

    private void addFacing(LevelObject piece, double reach) {
        Point centre = ObjectGeometry.origin(piece);
        addOnStem(
                Handle.Role.TURN,
                centre,
                ObjectTransforms.number(piece, "angle"),
                reach,
                press -> reshaping("Rotate", pointer -> {
                    double angle = Snapper.angle(ObjectTransforms.direction(centre, pointer.at()), pointer);
                    workspace.feedback.readout = "%.0f°".formatted(angle);
                    return ObjectTransforms.facing(piece, angle);
                }));
    }

    private void addLine(PolylineObject line) {
        for (int i = 0; i < line.points().size(); i++) {
            int index = i;
            handles.add(new Handle(Handle.Role.POINT, line.points().get(i), press -> pressPoint(line, index, press)));
        }
        if (line.points().size() > 1) {
            addGroup();
        }
    }

    private Gesture pressPoint(PolylineObject line, int index, PointerState press) {
        Document document = workspace.document;
        if (press.clicks() == 2) {
            document.edit("Remove point", Selectables.replace(document.level(), PointEdits.without(line, index)));
            return Gesture.NONE;
        }
        Snapper snapper = new Snapper(workspace, Set.of(line.id()), line.points());
        return workspace.editing("Move point", (level, pointer) -> {
            Point point = snapper.snap(pointer.at(), pointer);
            workspace.feedback.readout = "%.0f, %.0f".formatted(point.x(), point.y());
            return Selectables.replace(level, PointEdits.withPoint(line, index, point));
        });
    }

    private void addGroup() {
        Bounds box = ObjectGeometry.bounds(pieces).grown(workspace.onBoard(Handle.GROUP_MARGIN));
        Point centre = box.centre();
        for (double x : List.of(box.left(), box.right())) {
            for (double y : List.of(box.top(), box.bottom())) {
                Point opposite = new Point(2 * centre.x() - x, 2 * centre.y() - y);
                handles.add(new Handle(
                        Handle.Role.SIZE,
                        new Point(x, y),
                        press -> changingAll("Resize", pointer -> {
                            double ratio = opposite.distanceTo(pointer.at()) / opposite.distanceTo(press.at());
                            double factor = Math.max(LEAST_SCALE, Math.round(ratio * 100) / 100.0);
                            workspace.feedback.readout = "%.0f%%".formatted(factor * 100);
                            return piece -> ObjectTransforms.scaled(piece, opposite, factor);
                        })));
            }
        }
        addOnStem(
                Handle.Role.TURN,
                centre,
                -90,
                box.height() / 2,
                press -> changingAll("Rotate", pointer -> {
                    double swept = ObjectTransforms.direction(centre, pointer.at())
                            - ObjectTransforms.direction(centre, press.at());
                    double angle = Snapper.angle(Math.IEEEremainder(swept, 360), pointer);
                    workspace.feedback.readout = "%.0f°".formatted(angle);
                    return piece -> ObjectTransforms.turned(piece, centre, angle);
                }));
    }

    private void addOnStem(
            Handle.Role role, Point centre, double degrees, double reach, Function<PointerState, Gesture> grip) {
        Point stem = ObjectTransforms.towards(centre, degrees, reach);
        handles.add(new Handle(role, ObjectTransforms.towards(stem, degrees, workspace.onBoard(STEM)), stem, grip));
    }

    private Gesture reshaping(String verb, Function<PointerState, LevelObject> shape) {
        return changingAll(verb, pointer -> piece -> shape.apply(pointer));
    }

    private Gesture changingAll(String verb, Function<PointerState, UnaryOperator<LevelObject>> change) {
        Set<String> ids = Selectables.ids(pieces);
        return workspace.editing(
                verb + " " + Selectables.noun(pieces),
                (level, pointer) -> Selectables.change(level, ids, change.apply(pointer)));
    }

    private static double stretched(double size, double pull) {
        return Math.max(FormatLimits.MIN_RADIUS, Math.min(FormatLimits.MAX_SIDE, size + Math.rint(pull)));
    }
}
