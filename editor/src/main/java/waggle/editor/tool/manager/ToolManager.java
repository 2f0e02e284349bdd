package waggle.editor.tool.manager;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.Document;
import waggle.editor.document.SelectionEdits;
import waggle.editor.operation.ClipboardData;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.operation.Symmetry;
import waggle.editor.settings.EditorPreferences;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.Handle;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.SymmetrySwitch;
import waggle.editor.tool.TextEditing;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolOption;
import waggle.editor.tool.ToolPreview;
import waggle.editor.tool.ToolType;
import waggle.editor.tool.Viewport;
import waggle.editor.tool.place.PlaceTool;
import waggle.editor.tool.place.PlacementTools;
import waggle.editor.tool.select.EyedropperTool;
import waggle.editor.tool.select.PointHandles;
import waggle.editor.tool.select.SelectTool;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Holds the active tool, and turns the board's presses and moves into its clicks and drags. */
public final class ToolManager {
    /** A pointer that moves more than this many screen pixels makes a drag, not a click. */
    private static final double DRAG_THRESHOLD = 3;

    private final ToolContext toolContext;
    private final SymmetrySwitch symmetry;
    private final PathCommands paths;
    private final ChangeNotifier changed = new ChangeNotifier();
    private final ChangeNotifier toolChanged = new ChangeNotifier();
    private Object activeKey = SelectTool.TYPE;
    private Tool tool;
    private @Nullable Gesture gesture;
    private Point pressed = new Point(0, 0);
    private boolean dragged;
    private @Nullable PointerState pointer;

    public ToolManager(
            Document document,
            Viewport viewport,
            FlightPreview flightPreview,
            Supplier<EditorPreferences> preferences) {
        toolContext = new ToolContext(document, viewport, flightPreview, preferences);
        tool = SelectTool.TYPE.create(toolContext);
        symmetry = new SymmetrySwitch(toolContext);
        paths = new PathCommands(toolContext, this);
        symmetry.changed().listen(this::updateHover);
        toolContext.points.changed().listen(this::updateHover);
        toolContext.textEditing.changed().listen(changed::fire);
        document.loaded().listen(() -> {
            gesture = null;
            useSelect();
            symmetry.setMode(Symmetry.SymmetryMode.OFF);
        });
        document.committedChanged().listen(this::updateHover);
    }

    /** Fires when the preview or the hint may have changed. */
    public ChangeNotifier changed() {
        return changed;
    }

    /** Fires when another tool is chosen. */
    public ChangeNotifier toolChanged() {
        return toolChanged;
    }

    public void use(ToolType type) {
        release();
        use(type, type.create(toolContext));
    }

    public void useSelect() {
        use(SelectTool.TYPE);
    }

    public void usePlace(Kind kind) {
        use(kind, PlacementTools.forKind(toolContext, kind));
    }

    /**
     * {@code objects} is called for every placement, because a stamp's sprite paths depend on where the level is saved.
     */
    public void useStamp(ClipboardData stamp, Supplier<List<LevelObject>> objects) {
        use(stamp, new PlaceTool(toolContext, stamp.name(), objects));
    }

    /** {@code colorsOf} gives the colour at each point of a level. */
    public void useEyedropper(Function<Level, Function<Point, String>> colorsOf, Consumer<String> picked) {
        use(EyedropperTool.class, new EyedropperTool(toolContext, colorsOf, picked));
    }

    /** Whether the active tool is the one for a {@link ToolType}, a kind or a stamp. */
    public boolean isUsing(Object key) {
        return activeKey.equals(key);
    }

    public String hint() {
        return toolContext.textEditing.object().isPresent()
                ? "Type the words. Enter ends, Shift+Enter breaks the line, Esc cancels."
                : tool.hint();
    }

    public List<Handle> handles() {
        return toolContext.textEditing.object().isPresent() ? List.of() : tool.handles();
    }

    public List<ToolOption> options() {
        List<ToolOption> ofSymmetry = symmetry.options();
        return ofSymmetry.isEmpty() ? tool.options() : ofSymmetry;
    }

    public SymmetrySwitch symmetry() {
        return symmetry;
    }

    public PathCommands paths() {
        return paths;
    }

    public TextEditing textEditing() {
        return toolContext.textEditing;
    }

    /** Whether {@link #rotate} and {@link #flip} have anything to act on. */
    public boolean canTransform() {
        return tool instanceof PlaceTool || !toolContext.document.selection().isEmpty();
    }

    /** Rotates the objects that are about to be placed, or else the selection. */
    public void rotate(double degrees) {
        if (tool instanceof PlaceTool place) {
            place.rotate(degrees);
            updateHover();
        } else {
            new SelectionEdits(toolContext.document).rotate(degrees);
        }
    }

    /** Flips the objects that are about to be placed, or else the selection. */
    public void flip(boolean horizontally) {
        if (tool instanceof PlaceTool place) {
            place.flip(horizontally);
            updateHover();
        } else {
            new SelectionEdits(toolContext.document).flip(horizontally);
        }
    }

    /** Runs {@code change} on the active tool's option with this id and class, if it has one, and shows the result. */
    public <O extends ToolOption> void changeOption(String id, Class<O> type, Consumer<O> change) {
        options().stream()
                .filter(option -> option.id().equals(id) && type.isInstance(option))
                .findFirst()
                .ifPresent(option -> change.accept(type.cast(option)));
        updateHover();
    }

    public ToolPreview preview() {
        return toolContext.preview();
    }

    /** Where the pointer is, while it is over the board. */
    public Optional<Point> pointer() {
        return Optional.ofNullable(pointer).map(PointerState::at);
    }

    public boolean isDragging() {
        return gesture != null && dragged;
    }

    public void hover(@Nullable PointerState at) {
        if (gesture == null) {
            pointer = at;
            updateHover();
        }
    }

    public void press(PointerState at) {
        release();
        toolContext.textEditing.commit();
        pointer = at;
        pressed = at.at();
        dragged = false;
        gesture = Gesture.NONE;
        toolContext.clearPreview();
        symmetry.hideOptions();
        gesture = tool.press(at);
        tool.showPreview();
        changed.fire();
    }

    public void drag(PointerState at) {
        pointer = at;
        dragged |= at.at().distanceTo(pressed) > toolContext.toBoardDistance(DRAG_THRESHOLD);
        if (gesture != null && dragged) {
            toolContext.clearPreview();
            gesture.drag(at);
            tool.showPreview();
            changed.fire();
        }
    }

    /** Ends the gesture in progress, if any, at the pointer's last position. */
    public void release() {
        Gesture ending = gesture;
        if (ending != null && pointer != null) {
            ending.release(pointer, dragged);
            gesture = null;
            updateHover();
            // This comes last, because a change of tool moves the keyboard focus back to the board.
            toolContext.beginRequestedTextEditing();
        }
    }

    /**
     * Handles a drop from the palette. It places once and returns to the select tool, unless the placement needs more
     * clicks.
     */
    public void drop(PointerState at) {
        press(at);
        release();
        if (tool instanceof PlaceTool) {
            useSelect();
        }
    }

    /** Selects the next object below the selected one. Alt+click does the same, but some desktops intercept it. */
    public void selectBeneath() {
        Point at = pointer()
                .orElseGet(() ->
                        ObjectGeometry.origin(toolContext.document.selected().get(0)));
        List<LevelObject> stack = toolContext.objectsAt(at);
        if (!stack.isEmpty()) {
            toolContext.document.select(
                    List.of(toolContext.beneathSelection(stack).id()));
        }
    }

    /** Selects what is under the pointer, unless it is selected already. This prepares for a context menu. */
    public void selectUnder(PointerState at) {
        if (PointHandles.selectUnder(toolContext, at)) {
            return;
        }
        List<LevelObject> stack = toolContext.objectsAt(at.at());
        if (Collections.disjoint(Selectables.ids(stack), toolContext.document.selection())) {
            toolContext.document.select(
                    toolContext.withGroups(stack.stream().limit(1).toList()));
        }
    }

    /** Ends a polyline or a linked pair that is being placed. */
    public void finish() {
        release();
        tool.finish();
        updateHover();
    }

    /** Completes what the active tool is doing, as Enter does. */
    public void confirm() {
        release();
        tool.confirm();
        updateHover();
    }

    /**
     * Cancels the first of these that applies: the drag, the selected points, the unfinished placement, the active
     * tool, or the selection.
     */
    public void escape() {
        symmetry.hideOptions();
        if (gesture != null) {
            gesture = null;
            toolContext.document.cancelPreview();
        } else if (!toolContext.points.isEmpty()) {
            toolContext.points.clear();
        } else if (isUsing(SelectTool.TYPE)) {
            toolContext.document.select(List.of());
        } else if (!tool.finish()) {
            useSelect();
        }
        updateHover();
    }

    Tool tool() {
        return tool;
    }

    void use(Object key, Tool next) {
        release();
        toolContext.textEditing.commit();
        toolContext.points.clear();
        activeKey = key;
        tool = next;
        symmetry.hideOptions();
        updateHover();
        toolChanged.fire();
    }

    void updateHover() {
        if (gesture == null && (toolContext.takeReturnRequest() || tool.isObsolete())) {
            useSelect();
        }
        if (gesture == null) {
            toolContext.clearPreview();
            tool.showPreview();
            if (pointer != null) {
                tool.hover(pointer);
            }
            changed.fire();
        }
    }
}
