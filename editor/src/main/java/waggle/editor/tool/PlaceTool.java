package waggle.editor.tool;

import java.util.List;
import java.util.function.Supplier;
import waggle.editor.document.SelectionEdits;
import waggle.editor.edit.Clip;
import waggle.editor.edit.Transforms;
import waggle.levels.model.Disc;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Places copies of one object, or of a stamp's objects, about the pointer. */
final class PlaceTool implements Tool {
    private final Workspace workspace;
    private final String name;
    private final Supplier<List<LevelObject>> objects;

    PlaceTool(Workspace workspace, String name, Supplier<List<LevelObject>> objects) {
        this.workspace = workspace;
        this.name = name;
        this.objects = objects;
    }

    @Override
    public String hint() {
        return "%s: click to place, or drag to %s. Esc or right-click stops."
                .formatted(name, turns(objects.get()) ? "turn it as you place it" : "size it");
    }

    @Override
    public void hover(Pointer pointer) {
        workspace.feedback.ghosts = Clip.centredOn(objects.get(), workspace.snapped(pointer));
    }

    @Override
    public Gesture press(Pointer press) {
        Point centre = workspace.snapped(press);
        List<LevelObject> placed = Clip.centredOn(objects.get(), centre);
        workspace.feedback.ghosts = placed;
        return new Gesture() {
            @Override
            public void drag(Pointer pointer) {
                workspace.feedback.ghosts = pulled(placed, centre, pointer);
            }

            @Override
            public void release(Pointer pointer, boolean dragged) {
                new SelectionEdits(workspace.document).add("Add", dragged ? pulled(placed, centre, pointer) : placed);
            }
        };
    }

    private List<LevelObject> pulled(List<LevelObject> placed, Point centre, Pointer pointer) {
        if (turns(placed)) {
            double angle = Snapper.angle(Transforms.direction(centre, pointer.at()), pointer);
            workspace.feedback.readout = "%.0f°".formatted(angle);
            return placed.stream()
                    .map(piece -> Transforms.turned(piece, centre, angle))
                    .toList();
        }
        // A slip of the hand during a click must not leave a speck, so a drag only ever enlarges.
        LevelObject disc = placed.get(0);
        double radius = Math.max(Transforms.number(disc, "radius"), Math.rint(centre.distanceTo(pointer.at())));
        workspace.feedback.readout = "radius %.0f".formatted(radius);
        return List.of(Transforms.withNumber(disc, "radius", radius));
    }

    private static boolean turns(List<LevelObject> pieces) {
        return pieces.size() > 1 || !(pieces.get(0) instanceof Disc) || Transforms.hasAngle(pieces.get(0));
    }
}
