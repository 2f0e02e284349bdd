package waggle.editor.tool;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.Document;
import waggle.editor.operation.ClipboardData;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.settings.EditorPreferences;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/** Holds the active tool, and turns the board's presses and moves into its clicks and drags. */
public final class ToolManager {
    public static final String SELECT = "Select";
    public static final String AIM = "Aim";

    /** How far, on the screen, the pointer may slip during a click. */
    private static final double CLICK_SLIP = 3;

    private final ToolContext workspace;
    private final ChangeNotifier changed = new ChangeNotifier();
    private final ChangeNotifier switched = new ChangeNotifier();
    private Object choice = SELECT;
    private Tool tool;
    private @Nullable Gesture gesture;
    private Point pressed = new Point(0, 0);
    private boolean dragged;
    private @Nullable PointerState pointer;

    public ToolManager(
            Document document, Viewport viewport, FlightPreview flight, Supplier<EditorPreferences> preferences) {
        workspace = new ToolContext(document, viewport, flight, preferences);
        tool = new SelectTool(workspace);
        document.loaded().listen(() -> {
            gesture = null;
            useSelect();
        });
        document.settled().listen(this::showHover);
    }

    /** Fires when the feedback or the hint may have changed. */
    public ChangeNotifier changed() {
        return changed;
    }

    /** Fires when another tool is chosen. */
    public ChangeNotifier switched() {
        return switched;
    }

    public void useSelect() {
        use(SELECT, new SelectTool(workspace));
    }

    public void useAim() {
        use(AIM, new AimTool(workspace));
    }

    public void usePlace(Kind kind) {
        List<LevelObject> sample = List.of(kind.create("new", 0, 0));
        if (kind == Kind.WORMHOLE) {
            use(kind, new WormholeTool(workspace));
        } else if (sample.get(0) instanceof PolylineObject) {
            use(kind, new LineTool(workspace, kind));
        } else {
            use(kind, new PlaceTool(workspace, kind.label(), () -> sample));
        }
    }

    /** {@code objects} is asked each time, since a stamp's pictures are named relative to the level's file. */
    public void useStamp(ClipboardData stamp, Supplier<List<LevelObject>> objects) {
        use(stamp, new PlaceTool(workspace, stamp.name(), objects));
    }

    /** Whether the active tool is the one for {@link #SELECT}, {@link #AIM}, a kind or a stamp. */
    public boolean isUsing(Object what) {
        return choice.equals(what);
    }

    public String hint() {
        return tool.hint();
    }

    public List<Handle> handles() {
        return tool.handles();
    }

    public ToolPreview feedback() {
        return workspace.feedback;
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
            showHover();
        }
    }

    public void press(PointerState at) {
        letGo();
        pointer = at;
        pressed = at.at();
        dragged = false;
        gesture = Gesture.NONE;
        workspace.feedback = new ToolPreview();
        gesture = tool.press(at);
        changed.fire();
    }

    public void drag(PointerState at) {
        pointer = at;
        dragged |= at.at().distanceTo(pressed) > workspace.onBoard(CLICK_SLIP);
        if (gesture != null && dragged) {
            workspace.feedback = new ToolPreview();
            gesture.drag(at);
            changed.fire();
        }
    }

    /** Ends the gesture under way, if any, where the pointer last was. */
    public void letGo() {
        Gesture ending = gesture;
        if (ending != null && pointer != null) {
            ending.release(pointer, dragged);
            gesture = null;
            showHover();
        }
    }

    /** Places once and puts the tool down, unless what it places takes more clicks. */
    public void drop(PointerState at) {
        press(at);
        letGo();
        if (tool instanceof PlaceTool) {
            useSelect();
        }
    }

    /** As Alt+click does, which some desktops keep for themselves. */
    public void selectBeneath() {
        Point at = pointer()
                .orElseGet(() ->
                        ObjectGeometry.origin(workspace.document.selected().get(0)));
        List<LevelObject> stack = workspace.under(at);
        if (!stack.isEmpty()) {
            workspace.document.select(List.of(workspace.beneathSelection(stack).id()));
        }
    }

    /** Selects what is under the pointer unless it is selected already, as a context menu needs. */
    public void selectUnder(PointerState at) {
        List<LevelObject> stack = workspace.under(at.at());
        if (Collections.disjoint(Selectables.ids(stack), workspace.document.selection())) {
            workspace.document.select(Selectables.ids(stack.stream().limit(1).toList()));
        }
    }

    /** Ends a line or a pair of wormholes. */
    public void finish() {
        letGo();
        tool.finish();
        showHover();
    }

    /** Steps back once: out of a drag, a half-drawn thing, a tool, or the selection. */
    public void escape() {
        if (gesture != null) {
            gesture = null;
            workspace.document.cancelPreview();
        } else if (isUsing(SELECT)) {
            workspace.document.select(List.of());
        } else if (!tool.finish()) {
            useSelect();
        }
        showHover();
    }

    private void use(Object what, Tool next) {
        letGo();
        choice = what;
        tool = next;
        showHover();
        switched.fire();
    }

    private void showHover() {
        if (gesture == null) {
            workspace.feedback = new ToolPreview();
            if (pointer != null) {
                tool.hover(pointer);
            }
            changed.fire();
        }
    }
}
