package waggle.editor.tool;

import java.util.List;
import java.util.function.Supplier;
import waggle.editor.operation.ClipboardData;
import waggle.editor.operation.ObjectTransforms;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.RoundObject;

/** Places copies of one object, or of a stamp's objects, centred on the pointer. */
final class PlaceTool implements Tool {
    private final ToolContext toolContext;
    private final String name;
    private final Supplier<List<LevelObject>> objects;

    PlaceTool(ToolContext toolContext, String name, Supplier<List<LevelObject>> objects) {
        this.toolContext = toolContext;
        this.name = name;
        this.objects = objects;
    }

    @Override
    public String hint() {
        return "%s: click to place, or drag to %s. Esc or right-click stops."
                .formatted(name, rotatesOnDrag(objects.get()) ? "turn it as you place it" : "size it");
    }

    @Override
    public void hover(PointerState pointer) {
        toolContext.previewAdd(ClipboardData.centredOn(objects.get(), toolContext.snapped(pointer)));
    }

    @Override
    public Gesture press(PointerState press) {
        Point centre = toolContext.snapped(press);
        List<LevelObject> placed = ClipboardData.centredOn(objects.get(), centre);
        toolContext.preview.placement = placed;
        return new Gesture() {
            @Override
            public void drag(PointerState pointer) {
                toolContext.preview.placement = adjustedByDrag(placed, centre, pointer);
            }

            @Override
            public void release(PointerState pointer, boolean dragged) {
                toolContext.add("Add", dragged ? adjustedByDrag(placed, centre, pointer) : placed);
            }
        };
    }

    private List<LevelObject> adjustedByDrag(List<LevelObject> placed, Point centre, PointerState pointer) {
        if (rotatesOnDrag(placed)) {
            double angle = Snapper.snapAngle(ObjectTransforms.direction(centre, pointer.at()), pointer);
            toolContext.preview.valueLabel = "%.0f°".formatted(angle);
            return placed.stream()
                    .map(object -> ObjectTransforms.rotatedAround(object, centre, angle))
                    .toList();
        }
        // A drag only enlarges, so that a small accidental drag does not create a tiny object.
        LevelObject round = placed.get(0);
        double radius = Math.max(ObjectTransforms.number(round, "radius"), Math.rint(centre.distanceTo(pointer.at())));
        toolContext.preview.valueLabel = "radius %.0f".formatted(radius);
        return List.of(ObjectTransforms.withNumber(round, "radius", radius));
    }

    private static boolean rotatesOnDrag(List<LevelObject> objects) {
        return objects.size() > 1
                || !(objects.get(0) instanceof RoundObject)
                || ObjectTransforms.hasAngle(objects.get(0));
    }
}
