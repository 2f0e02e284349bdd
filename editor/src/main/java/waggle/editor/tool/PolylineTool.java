package waggle.editor.tool;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.editor.object.ObjectEditors;
import waggle.editor.operation.PointEdits;
import waggle.editor.operation.Selectables;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/** Draws a polyline object, a point for each click. */
final class PolylineTool implements Tool {
    /** A click within this many screen pixels of an existing point hits that point. */
    private static final double POINT_TOLERANCE = 8;

    private final ToolContext toolContext;
    private final Kind kind;

    /** The line while it has too few points for a level. From then on it is in the document, under {@link #id}. */
    private @Nullable PolylineObject draft;

    private @Nullable String id;

    PolylineTool(ToolContext toolContext, Kind kind) {
        this.toolContext = toolContext;
        this.kind = kind;
    }

    @Override
    public String hint() {
        if (line().isEmpty()) {
            return kind.label() + ": click to set its first point. Esc or right-click stops.";
        }
        return "Click to add points; the first point closes it. Double-click or Enter ends."
                + (ObjectEditors.of(kind).pathEditor().isPresent() ? " C curves." : "");
    }

    @Override
    public void hover(PointerState pointer) {
        toolContext.previewAdd(List.of(withNextPoint(pointer)));
    }

    @Override
    public Gesture press(PointerState press) {
        click(press);
        if (line().isEmpty()) {
            return Gesture.NONE;
        }
        return new Gesture() {
            @Override
            public void drag(PointerState pointer) {
                hover(pointer);
            }

            @Override
            public void release(PointerState pointer, boolean dragged) {
                if (dragged && line().filter(line -> isAtEnd(line, pointer)).isEmpty()) {
                    click(pointer);
                }
            }
        };
    }

    @Override
    public boolean finish() {
        boolean drawing = line().isPresent();
        draft = null;
        id = null;
        return drawing;
    }

    private void click(PointerState pointer) {
        Optional<PolylineObject> line = line();
        if (line.isPresent() && isAtEnd(line.get(), pointer)) {
            finish();
        } else if (line.isPresent()
                && line.get().points().size() > 2
                && isAt(line.get().points().get(0), pointer)) {
            replace("Close path", PointEdits.closed(line.get()));
            finish();
        } else if (line.isPresent() && draft == null) {
            replace("Add point", withNextPoint(pointer));
        } else if (line.isPresent() || pointer.clicks() == 1) {
            begin(withNextPoint(pointer));
        }
    }

    private void begin(PolylineObject line) {
        draft = line;
        id = null;
        if (line.points().size() >= PointEdits.minPoints(kind)) {
            draft = null;
            id = toolContext.add("Add", List.of(line)).stream()
                    .map(LevelObject::id)
                    .findFirst()
                    .orElse(null);
        }
    }

    private void replace(String step, PolylineObject line) {
        toolContext.replaceAdded(step, line);
    }

    private PolylineObject withNextPoint(PointerState pointer) {
        Point point = toolContext.snapped(pointer);
        return line().map(line -> PointEdits.appended(line, point))
                .orElseGet(() -> (PolylineObject) kind.create("new", point.x(), point.y()));
    }

    private Optional<PolylineObject> line() {
        return Optional.ofNullable(draft)
                .or(() -> Selectables.find(toolContext.document.level(), id).map(PolylineObject.class::cast));
    }

    private boolean isAtEnd(PolylineObject line, PointerState pointer) {
        return isAt(line.points().get(line.points().size() - 1), pointer)
                || (pointer.clicks() > 1 && line.points().contains(toolContext.snapped(pointer)));
    }

    private boolean isAt(Point point, PointerState pointer) {
        return point.distanceTo(pointer.at()) <= toolContext.toBoardDistance(POINT_TOLERANCE);
    }
}
