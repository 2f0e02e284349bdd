package waggle.editor.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import waggle.editor.document.Document;
import waggle.editor.edit.Lines;
import waggle.editor.edit.Pieces;
import waggle.editor.edit.Shapes;
import waggle.editor.edit.Transforms;
import waggle.levels.model.Bounds;
import waggle.levels.model.Disc;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Limits;
import waggle.levels.model.Line;
import waggle.levels.model.Point;
import waggle.levels.model.Slab;
import waggle.levels.model.Wormhole;

/** Works out the selection's handles, and what dragging each one does. */
final class Handles {
    /** How far, on the screen, a handle on a stem stands off its shape. */
    private static final double STEM = 22;

    /** Below this size on the screen, handles would cover a shape and leave nothing to move it by. */
    private static final double SMALLEST = 9;

    private static final double LEAST_SCALE = 0.05;
    private static final double LINK_DIRECTION = -45;

    private final Workspace workspace;
    private final List<LevelObject> pieces;
    private final List<Handle> handles = new ArrayList<>();

    private Handles(Workspace workspace) {
        this.workspace = workspace;
        pieces = workspace.document.selected();
    }

    static List<Handle> ofSelection(Workspace workspace) {
        return new Handles(workspace).all();
    }

    private List<Handle> all() {
        if (pieces.size() > 1) {
            addGroup();
        } else if (!pieces.isEmpty()) {
            LevelObject piece = pieces.get(0);
            if (piece instanceof Line line) {
                addLine(line);
            } else if (piece instanceof Slab slab) {
                addSlab(slab);
            } else if (piece instanceof Disc disc) {
                addDisc(disc);
            }
        }
        return handles;
    }

    private void addDisc(Disc disc) {
        Point centre = Shapes.origin(disc);
        if (disc.radius() >= workspace.onBoard(SMALLEST)) {
            for (int degrees = 45; degrees < 360; degrees += 90) {
                Point rim = Transforms.towards(centre, degrees, disc.radius());
                handles.add(new Handle(
                        Handle.Role.SIZE,
                        rim,
                        press -> reshaping("Resize", pointer -> {
                            LevelObject resized =
                                    Transforms.withNumber(disc, "radius", Math.rint(centre.distanceTo(pointer.at())));
                            workspace.feedback.readout = "radius %.0f".formatted(Transforms.number(resized, "radius"));
                            return resized;
                        })));
            }
        }
        if (Transforms.hasAngle(disc)) {
            addFacing(disc, disc.radius());
        }
        if (disc instanceof Wormhole) {
            addOnStem(
                    Handle.Role.LINK,
                    centre,
                    LINK_DIRECTION,
                    disc.radius(),
                    press -> new LinkDrag(workspace, disc, pointer -> {}));
        }
    }

    private void addSlab(Slab slab) {
        double least = 2 * workspace.onBoard(SMALLEST);
        for (int along = -1; along <= 1; along++) {
            for (int across = -1; across <= 1; across++) {
                boolean room = (along == 0 || slab.along() >= least) && (across == 0 || slab.across() >= least);
                if ((along != 0 || across != 0) && room) {
                    addSlabGrip(slab, new Point(along, across));
                }
            }
        }
        addFacing(slab, slab.along() / 2);
    }

    /** {@code side} is -1, 0 or 1 along and across the slab. The opposite side stays where it is. */
    private void addSlabGrip(Slab slab, Point side) {
        Point centre = Shapes.origin(slab);

        handles.add(new Handle(
                Handle.Role.SIZE,
                Shapes.onRim(slab, side),
                press -> reshaping("Resize", pointer -> {
                    Point pull = Transforms.rotated(
                            pointer.at().plus(-press.at().x(), -press.at().y()), -slab.angle());
                    double along = stretched(slab.along(), side.x() * pull.x());
                    double across = stretched(slab.across(), side.y() * pull.y());
                    Point shift = Transforms.rotated(
                            new Point(side.x() * (along - slab.along()) / 2, side.y() * (across - slab.across()) / 2),
                            slab.angle());
                    workspace.feedback.readout = "%.0f × %.0f".formatted(along, across);
                    return Transforms.centred(slab.resized(along, across), centre.plus(shift.x(), shift.y()));
                })));
    }

    private void addFacing(LevelObject piece, double reach) {
        Point centre = Shapes.origin(piece);
        addOnStem(
                Handle.Role.TURN,
                centre,
                Transforms.number(piece, "angle"),
                reach,
                press -> reshaping("Rotate", pointer -> {
                    double angle = Snapper.angle(Transforms.direction(centre, pointer.at()), pointer);
                    workspace.feedback.readout = "%.0f°".formatted(angle);
                    return Transforms.facing(piece, angle);
                }));
    }

    private void addLine(Line line) {
        for (int i = 0; i < line.points().size(); i++) {
            int index = i;
            handles.add(new Handle(Handle.Role.POINT, line.points().get(i), press -> pressPoint(line, index, press)));
        }
        if (line.points().size() > 1) {
            addGroup();
        }
    }

    private Gesture pressPoint(Line line, int index, Pointer press) {
        Document document = workspace.document;
        if (press.clicks() == 2) {
            document.edit("Remove point", Pieces.replace(document.level(), Lines.without(line, index)));
            return Gesture.NONE;
        }
        Snapper snapper = new Snapper(workspace, Set.of(line.id()), line.points());
        return workspace.editing("Move point", (level, pointer) -> {
            Point point = snapper.snap(pointer.at(), pointer);
            workspace.feedback.readout = "%.0f, %.0f".formatted(point.x(), point.y());
            return Pieces.replace(level, Lines.withPoint(line, index, point));
        });
    }

    private void addGroup() {
        Bounds box = Shapes.bounds(pieces).grown(workspace.onBoard(Handle.GROUP_MARGIN));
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
                            return piece -> Transforms.scaled(piece, opposite, factor);
                        })));
            }
        }
        addOnStem(
                Handle.Role.TURN,
                centre,
                -90,
                box.height() / 2,
                press -> changingAll("Rotate", pointer -> {
                    double swept =
                            Transforms.direction(centre, pointer.at()) - Transforms.direction(centre, press.at());
                    double angle = Snapper.angle(Math.IEEEremainder(swept, 360), pointer);
                    workspace.feedback.readout = "%.0f°".formatted(angle);
                    return piece -> Transforms.turned(piece, centre, angle);
                }));
    }

    private void addOnStem(
            Handle.Role role, Point centre, double degrees, double reach, Function<Pointer, Gesture> grip) {
        Point stem = Transforms.towards(centre, degrees, reach);
        handles.add(new Handle(role, Transforms.towards(stem, degrees, workspace.onBoard(STEM)), stem, grip));
    }

    private Gesture reshaping(String verb, Function<Pointer, LevelObject> shape) {
        return changingAll(verb, pointer -> piece -> shape.apply(pointer));
    }

    private Gesture changingAll(String verb, Function<Pointer, UnaryOperator<LevelObject>> change) {
        Set<String> ids = Pieces.ids(pieces);
        return workspace.editing(
                verb + " " + Pieces.noun(pieces), (level, pointer) -> Pieces.change(level, ids, change.apply(pointer)));
    }

    private static double stretched(double size, double pull) {
        return Math.max(Limits.MIN_RADIUS, Math.min(Limits.MAX_SIDE, size + Math.rint(pull)));
    }
}
