package waggle.editor.tool.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import waggle.editor.inspector.InspectorProperty;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.PointEdits;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.PointerStroke;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolOption;
import waggle.editor.tool.ToolSetting;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/** Draws a polyline object: a point for each click, and freehand or a shape for a drag. */
public final class PolylineTool implements Tool {
    /** A click within this many screen pixels of an existing point hits that point. */
    private static final double POINT_TOLERANCE = 8;

    /** A drag that stays within this many screen pixels counts as a click. */
    private static final double MIN_STROKE = 12;

    private static final List<String> WIDTH_KEYS = List.of("thickness", "width");

    private final ToolContext toolContext;
    private final Kind kind;
    private final KindOptions kindOptions;
    private final ToolSetting<LineShape> shape;
    private final GrowingLine growing;
    private boolean used;
    private boolean forOneLine;

    PolylineTool(ToolContext toolContext, Kind kind) {
        this.toolContext = toolContext;
        this.kind = kind;
        kindOptions = new KindOptions(toolContext, kind);
        shape = toolContext.setting("shape." + FieldDescriptor.jsonName(kind), LineShape.FREE);
        growing = new GrowingLine(toolContext);
    }

    /** Creates a tool that continues an existing line, and returns to the select tool when that line is finished. */
    public static PolylineTool extending(ToolContext toolContext, PolylineObject line, boolean fromStart) {
        PolylineTool tool = new PolylineTool(toolContext, line.kind());
        tool.growing.resume(line, fromStart);
        tool.forOneLine = true;
        return tool;
    }

    @Override
    public String hint() {
        if (isDrawing()) {
            return "Click to add points; the first closes it. Backspace takes one back. Enter ends.";
        } else if (toolContext.preview().hovered().isPresent()) {
            return "Click or drag to go on from this end.";
        }
        return kind.label()
                + switch (shape.get()) {
                    case FREE -> ": click its points, or drag freehand. Shift+drag: straight. Esc stops.";
                    case CIRCLE -> ": drag from the circle's centre to its edge. Esc stops.";
                    case ELLIPSE, RECTANGLE -> ": drag from corner to corner. Shift: as wide as high. Esc stops.";
                };
    }

    @Override
    public List<ToolOption> options() {
        PolylineObject line = current();
        List<ToolOption> options = new ArrayList<>();
        if (!forOneLine) {
            options.add(ToolOption.choice(shape, ""));
        }
        WIDTH_KEYS.stream()
                .flatMap(key -> line.descriptor().field(key).stream())
                .forEach(field -> options.add(new ToolOption.NumberOption(
                        field.key(),
                        InspectorProperty.label(field.key()),
                        field.unit(),
                        field.min(),
                        field.max(),
                        false,
                        ObjectTransforms.number(line, field.key()),
                        width -> change("Set width", old -> JsonRecord.with(old, field.key(), width)))));
        if (!drawsShape()) {
            options.add(new ToolOption.ToggleOption("curve", "Curved", null, line.isCurved(), this::toggleCurve));
        }
        if (!drawsShape() && PointEdits.canOpen(line)) {
            options.add(new ToolOption.ToggleOption("closed", "Closed", null, line.isClosed(), this::toggleLoop));
        }
        return options;
    }

    @Override
    public void showPreview() {
        growing.draft().ifPresent(draft -> toolContext.previewAdd(List.of(draft)));
    }

    @Override
    public void hover(PointerState pointer) {
        Optional<PolylineObject> resumable = selectedLineEndingAt(pointer);
        if (drawsShape()) {
            new ShapeDrag(toolContext, shape.get(), template(), pointer).showPreview();
        } else if (resumable.isPresent()) {
            toolContext.preview().setHovered(resumable.get());
        } else {
            toolContext.previewAdd(List.of(clicked(pointer)));
        }
    }

    @Override
    public Gesture press(PointerState press) {
        used = true;
        hover(press);
        if (drawsShape()) {
            return new ShapeDrag(toolContext, shape.get(), template(), press);
        }
        boolean wasDrawing = isDrawing();
        Optional<PolylineObject> resumed = selectedLineEndingAt(press).filter(line -> press.clicks() == 1);
        resumed.ifPresent(line ->
                growing.resume(line, !isAt(line.points().get(line.points().size() - 1), press)));
        Point start = growing.get()
                .map(growing::tip)
                .filter(tip -> isAt(tip, press))
                .orElseGet(() -> toolContext.snapped(press));
        PointerStroke stroke = new PointerStroke(toolContext, start);
        return new Gesture() {
            private @Nullable PolylineObject drawn;

            @Override
            public void drag(PointerState pointer) {
                stroke.add(pointer.at());
                if (drawn == null && pointer.at().distanceTo(press.at()) < toolContext.toBoardDistance(MIN_STROKE)) {
                    hover(press);
                } else {
                    drawn = stroked(stroke, start, pointer);
                    toolContext.previewAdd(List.of(drawn));
                }
            }

            @Override
            public void release(PointerState pointer, boolean dragged) {
                if (drawn != null) {
                    boolean closes = isAtOtherEnd(pointer, 1);
                    growing.set("Extend path", drawn);
                    if (closes || (!wasDrawing && growing.draft().isEmpty())) {
                        finish();
                    }
                } else if (resumed.isEmpty()) {
                    click(press);
                }
            }
        };
    }

    @Override
    public boolean finish() {
        boolean drawing = isDrawing();
        growing.end();
        if (forOneLine) {
            toolContext.returnToSelect();
        }
        return drawing;
    }

    public boolean isDrawing() {
        return growing.get().isPresent();
    }

    /**
     * Whether this tool has just finished a line. The commands to curve and close then apply to that line, and not to
     * the next one.
     */
    public boolean hasJustDrawn() {
        return used && !isDrawing() && !toolContext.document.selection().isEmpty();
    }

    /** The line that is being drawn, or else the template for the next line. */
    public PolylineObject current() {
        return growing.get().orElseGet(this::template);
    }

    public void removeLastPoint() {
        growing.removeTip();
    }

    public void toggleCurve() {
        boolean curved = !current().isCurved();
        change(curved ? "Curve path" : "Straighten path", line -> PointEdits.withCurved(line, curved));
    }

    public void toggleLoop() {
        boolean closed = !current().isClosed();
        change(closed ? "Close path" : "Open path", line -> PointEdits.withClosed(line, closed));
    }

    private void change(String step, UnaryOperator<PolylineObject> change) {
        kindOptions.set(change.apply(template()));
        growing.get().ifPresent(line -> growing.set(step, change.apply(line)));
    }

    private void click(PointerState pointer) {
        if (growing.get().filter(line -> isAtTip(line, pointer)).isPresent()) {
            finish();
        } else if (isAtOtherEnd(pointer, 3)) {
            growing.set("Close path", clicked(pointer));
            finish();
        } else if (isDrawing() || pointer.clicks() == 1) {
            growing.set("Add point", clicked(pointer));
        }
    }

    /** The line after a click. */
    private PolylineObject clicked(PointerState pointer) {
        if (isAtOtherEnd(pointer, 3)) {
            return PointEdits.withClosed(current(), true);
        }
        List<Point> point = List.of(toolContext.snapped(pointer));
        return isDrawing() ? growing.extended(current(), point) : template().withPoints(point);
    }

    /** The line after a drag. It becomes a curve, unless it has sharp corners already. */
    private PolylineObject stroked(PointerStroke stroke, Point start, PointerState pointer) {
        PolylineObject before = growing.get().orElseGet(() -> template().withPoints(List.of()));
        boolean sharp = !before.isCurved() && before.points().size() > 2;
        List<Point> points = new ArrayList<>(
                pointer.shift()
                        ? List.of(start, pointer.at())
                        : sharp ? stroke.cornerPoints() : stroke.fewestCurvePoints());
        boolean curved = before.isCurved() || (!sharp && points.size() > 2);
        boolean ring = !pointer.shift() && stroke.isClosed();
        boolean closes = isAtOtherEnd(pointer, 1) || (ring && before.points().size() < 2);
        points.set(0, start);
        if (!ring) {
            points.remove(points.size() - 1);
        }
        if (!closes) {
            points.add(toolContext.snapped(pointer));
        }
        if (isDrawing() && !points.isEmpty() && growing.tip(before).equals(start)) {
            points.remove(0);
        }
        return PointEdits.withClosed(
                PointEdits.withCurved(growing.extended(before, points), curved), closes || before.isClosed());
    }

    private Optional<PolylineObject> selectedLineEndingAt(PointerState pointer) {
        return isDrawing()
                ? Optional.empty()
                : toolContext.document.selected().stream()
                        .filter(object -> object.kind() == kind)
                        .map(PolylineObject.class::cast)
                        .filter(line -> !PointEdits.isRing(line))
                        .filter(line -> isAt(line.points().get(0), pointer)
                                || isAt(line.points().get(line.points().size() - 1), pointer))
                        .findFirst();
    }

    private PolylineObject template() {
        return (PolylineObject) kindOptions.object();
    }

    private boolean drawsShape() {
        return shape.get() != LineShape.FREE && !isDrawing() && !forOneLine;
    }

    private boolean isAtOtherEnd(PointerState pointer, int minPoints) {
        return growing.get()
                .filter(line -> line.points().size() >= minPoints && isAt(growing.otherEnd(line), pointer))
                .isPresent();
    }

    private boolean isAtTip(PolylineObject line, PointerState pointer) {
        return isAt(growing.tip(line), pointer)
                || (pointer.clicks() > 1 && line.points().contains(toolContext.snapped(pointer)));
    }

    private boolean isAt(Point point, PointerState pointer) {
        return point.distanceTo(pointer.at()) <= toolContext.toBoardDistance(POINT_TOLERANCE);
    }
}
