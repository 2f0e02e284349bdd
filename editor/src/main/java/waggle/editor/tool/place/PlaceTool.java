package waggle.editor.tool.place;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import waggle.editor.operation.ClipboardData;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.Snapper;
import waggle.editor.tool.TextEditing;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Places copies of one object, or of a stamp's objects, centred on the pointer. A drag turns them. */
public class PlaceTool implements Tool {
    private static final Point ORIGIN = new Point(0, 0);

    final ToolContext toolContext;
    private final String name;
    private final Supplier<List<LevelObject>> objects;
    private final List<UnaryOperator<LevelObject>> transforms = new ArrayList<>();

    public PlaceTool(ToolContext toolContext, String name, Supplier<List<LevelObject>> objects) {
        this.toolContext = toolContext;
        this.name = name;
        this.objects = objects;
    }

    @Override
    public final String hint() {
        return "%s: click, or drag to %s. Esc stops.".formatted(name, dragHint());
    }

    String dragHint() {
        return "turn it. Z turns and X flips";
    }

    @Override
    public final void hover(PointerState pointer) {
        toolContext.previewAdd(heldAt(toolContext.snapped(pointer)));
    }

    @Override
    public final Gesture press(PointerState press) {
        Point start = toolContext.snapped(press);
        List<LevelObject> clicked = heldAt(start);
        Function<PointerState, List<List<LevelObject>>> drag = startDrag(clicked, start);
        toolContext.previewAdd(clicked);
        return new Gesture() {
            private List<List<LevelObject>> sets = List.of(clicked);

            @Override
            public void drag(PointerState pointer) {
                sets = drag.apply(pointer);
                toolContext.previewCopies(sets);
            }

            @Override
            public void release(PointerState pointer, boolean dragged) {
                List<LevelObject> added = toolContext.addCopies("Add", sets);
                if (clicked.size() == 1 && TextEditing.hasText(clicked.get(0))) {
                    // Otherwise the click that ends the typing would place another object.
                    toolContext.returnToSelect();
                    toolContext.requestTextEditing(added);
                }
            }
        };
    }

    /**
     * Returns a function that is called with each position of a drag from {@code start}, and gives the sets of objects
     * that a release there would add.
     */
    Function<PointerState, List<List<LevelObject>>> startDrag(List<LevelObject> clicked, Point start) {
        return pointer -> {
            double angle = Snapper.snapAngle(ObjectTransforms.direction(start, pointer.at()), pointer);
            toolContext.preview().setValueLabel("%.0f°".formatted(angle));
            return List.of(clicked.stream()
                    .map(object -> ObjectTransforms.rotatedAround(object, start, angle))
                    .toList());
        };
    }

    public void rotate(double degrees) {
        transforms.add(object -> ObjectTransforms.rotatedAround(object, ORIGIN, degrees));
    }

    public void flip(boolean horizontally) {
        transforms.add(object -> ObjectTransforms.flipped(object, ORIGIN, horizontally));
    }

    private List<LevelObject> heldAt(Point centre) {
        List<LevelObject> held = objects.get();
        for (UnaryOperator<LevelObject> transform : transforms) {
            held = held.stream().map(transform).toList();
        }
        return ClipboardData.centredOn(held, centre);
    }
}
