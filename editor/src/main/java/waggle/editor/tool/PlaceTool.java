package waggle.editor.tool;

import java.util.List;
import java.util.function.Supplier;
import waggle.editor.document.SelectionEdits;
import waggle.editor.operation.ClipboardData;
import waggle.editor.operation.ObjectTransforms;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.RoundObject;

/** Places copies of one object, or of a stamp's objects, about the pointer. */
final class PlaceTool implements Tool {
    private final ToolContext workspace;
    private final String name;
    private final Supplier<List<LevelObject>> objects;

    PlaceTool(ToolContext workspace, String name, Supplier<List<LevelObject>> objects) {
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
    public void hover(PointerState pointer) {
        workspace.feedback.ghosts = ClipboardData.centredOn(objects.get(), workspace.snapped(pointer));
    }

    @Override
    public Gesture press(PointerState press) {
        Point centre = workspace.snapped(press);
        List<LevelObject> placed = ClipboardData.centredOn(objects.get(), centre);
        workspace.feedback.ghosts = placed;
        return new Gesture() {
            @Override
            public void drag(PointerState pointer) {
                workspace.feedback.ghosts = pulled(placed, centre, pointer);
            }

            @Override
            public void release(PointerState pointer, boolean dragged) {
                new SelectionEdits(workspace.document).add("Add", dragged ? pulled(placed, centre, pointer) : placed);
            }
        };
    }

    private List<LevelObject> pulled(List<LevelObject> placed, Point centre, PointerState pointer) {
        if (turns(placed)) {
            double angle = Snapper.angle(ObjectTransforms.direction(centre, pointer.at()), pointer);
            workspace.feedback.readout = "%.0f°".formatted(angle);
            return placed.stream()
                    .map(piece -> ObjectTransforms.turned(piece, centre, angle))
                    .toList();
        }
        // A slip of the hand during a click must not leave a speck, so a drag only ever enlarges.
        LevelObject disc = placed.get(0);
        double radius = Math.max(ObjectTransforms.number(disc, "radius"), Math.rint(centre.distanceTo(pointer.at())));
        workspace.feedback.readout = "radius %.0f".formatted(radius);
        return List.of(ObjectTransforms.withNumber(disc, "radius", radius));
    }

    private static boolean turns(List<LevelObject> pieces) {
        return pieces.size() > 1 || !(pieces.get(0) instanceof RoundObject) || ObjectTransforms.hasAngle(pieces.get(0));
    }
}
