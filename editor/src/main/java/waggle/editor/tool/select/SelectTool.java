package waggle.editor.tool.select;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import waggle.editor.document.Document;
import waggle.editor.operation.Backdrops;
import waggle.editor.operation.Groups;
import waggle.editor.operation.PointEdits;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.Handle;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.TextEditing;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolLocation;
import waggle.editor.tool.ToolShortcut;
import waggle.editor.tool.ToolType;
import waggle.editor.tool.flight.AimTool;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.model.PolylineObject;

/** Selects, moves and reshapes. */
public final class SelectTool implements Tool {
    public static final ToolType TYPE = new ToolType(
            "tools.select",
            "Select and move",
            MaterialDesignC.CURSOR_DEFAULT_OUTLINE,
            List.of(ToolShortcut.plain('S'), ToolShortcut.plain('V')),
            ToolLocation.TOOLBAR,
            SelectTool::new);

    /**
     * In screen pixels: how far inside its outline a translucent shape can be clicked, and how far outside its body a
     * wasp can.
     */
    private static final double RIM = 8;

    private final ToolContext toolContext;
    private final Document document;

    public SelectTool(ToolContext toolContext) {
        this.toolContext = toolContext;
        document = toolContext.document;
    }

    @Override
    public String hint() {
        Handle handle = toolContext.preview().hoveredHandle().orElse(null);
        if (handle != null) {
            return handle.hint();
        } else if (!toolContext.points.isEmpty()) {
            return "Arrows nudge the points, Delete removes them. Shift+S splits, Shift+E extends.";
        } else if (document.selection().isEmpty()) {
            return "Click to select, or drag a box. Alt+click reaches what lies beneath. Space+drag pans.";
        }
        if (Groups.exactly(document.level(), document.selection()).isPresent()
                && document.selection().size() > 1) {
            return "Drag to move the group. Double-click a member to select it alone. Shift+U ungroups.";
        }
        return toolContext.points.line().isPresent()
                ? "Click or box points to select them. Double-click the line to insert one. C curves, O closes."
                : "Drag to move. Shift: along one axis. Ctrl: no snapping. Shift+click selects more.";
    }

    @Override
    public List<Handle> handles() {
        List<Handle> handles = new ArrayList<>();
        // Handles cannot be used during a move, and computing them would slow a large drag.
        if (toolContext.preview().dragOffset().isEmpty()) {
            handles.addAll(SelectionHandles.ofSelection(toolContext));
        }
        AimTool.handle(toolContext).ifPresent(handles::add);
        return handles;
    }

    @Override
    public void hover(PointerState pointer) {
        toolContext
                .preview()
                .setHoveredHandle(toolContext.handleAt(handles(), pointer).orElse(null));
        if (toolContext.preview().hoveredHandle().isEmpty()) {
            toolContext
                    .preview()
                    .setHovered(stackAt(pointer).stream().findFirst().orElse(null));
        }
    }

    @Override
    public Gesture press(PointerState pointer) {
        Optional<Handle> handle = toolContext.handleAt(handles(), pointer);
        if (handle.isPresent() && !pointer.alt()) {
            return handle.get().press(pointer);
        }
        List<LevelObject> stack = stackAt(pointer);
        if (pointer.alt() ? stack.isEmpty() : startsBox(stack, pointer)) {
            return boxSelect(pointer, stack.stream().limit(1).toList());
        }
        toolContext.points.clear();
        if (pointer.clicks() == 2 && !pointer.alt() && !pointer.shift() && TextEditing.hasText(stack.get(0))) {
            toolContext.requestTextEditing(List.of(stack.get(0)));
            return Gesture.NONE;
        }
        Optional<PolylineObject> line = toolContext.points.line().filter(stack::contains);
        if (pointer.clicks() == 2 && !pointer.alt() && !pointer.shift() && line.isPresent()) {
            PolylineObject longer = PointEdits.inserted(line.get(), toolContext.snapped(pointer));
            document.edit("Insert point", Selectables.replace(document.level(), longer));
            return Gesture.NONE;
        }
        if (pointer.alt()) {
            LevelObject beneath = toolContext.beneathSelection(stack);
            return selectAndMove(beneath, Set.of(beneath.id()), pointer);
        }
        LevelObject top = stack.get(0);
        boolean entersGroup =
                pointer.clicks() == 2 && !pointer.shift() && !top.group().isEmpty();
        return entersGroup ? selectAndMove(top, Set.of(top.id()), pointer) : pressOn(stack, pointer);
    }

    private Gesture pressOn(List<LevelObject> stack, PointerState pointer) {
        LevelObject top = stack.get(0);
        Set<String> selection = document.selection();
        Set<String> picked = toolContext.withGroups(List.of(top));
        // An object selected with Alt+click can be dragged even though another covers it.
        boolean holdsSelection = pointer.shift()
                ? selection.contains(top.id())
                : stack.stream()
                        .anyMatch(object ->
                                selection.contains(object.id()) && (object.equals(top) || isSmaller(object, top)));
        if (!holdsSelection) {
            return selectAndMove(top, picked, pointer);
        }
        LevelObject pressed = stack.stream()
                .filter(object -> selection.contains(object.id()))
                .findFirst()
                .orElseThrow();
        return new MoveDrag(
                toolContext,
                pressed,
                pointer,
                () -> document.select(
                        pointer.shift()
                                ? selection.stream()
                                        .filter(id -> !picked.contains(id))
                                        .toList()
                                : picked));
    }

    private Gesture selectAndMove(LevelObject object, Set<String> ids, PointerState pointer) {
        document.select(union(pointer.shift() ? document.selection() : Set.of(), ids));
        return new MoveDrag(toolContext, object, pointer, () -> {});
    }

    /**
     * Starts a marquee selection. A click without a drag selects {@code clicked}, which holds a backdrop, a wasp whose
     * path was hit, or nothing.
     */
    private Gesture boxSelect(PointerState press, List<LevelObject> clicked) {
        Set<String> kept = press.shift() ? document.selection() : Set.of();
        Consumer<List<LevelObject>> select = objects -> document.select(union(kept, toolContext.withGroups(objects)));
        return new BoxDrag(toolContext, press, select, () -> select.accept(clicked));
    }

    /**
     * The objects under the pointer, topmost first. Unless the object is selected or Alt is held, this leaves out a
     * large translucent shape that is hit inside its outline, and a wasp's path where there is also a solid object.
     */
    private List<LevelObject> stackAt(PointerState pointer) {
        List<LevelObject> stack = toolContext.objectsAt(pointer.at());
        if (pointer.alt()) {
            return stack;
        }
        stack.removeIf(object ->
                !isSelected(object) && Backdrops.isSeeThrough(object, pointer.at(), toolContext.toBoardDistance(RIM)));
        if (!stack.stream().allMatch(object -> isGround(object, pointer))) {
            stack.removeIf(object -> !isSelected(object) && isOnlyPathAt(object, pointer));
        }
        return stack;
    }

    private boolean startsBox(List<LevelObject> stack, PointerState pointer) {
        return stack.isEmpty()
                || (isGround(stack.get(0), pointer) && stack.stream().noneMatch(this::isSelected));
    }

    private boolean isGround(LevelObject object, PointerState pointer) {
        return Backdrops.isBackdrop(object, document.level()) || isOnlyPathAt(object, pointer);
    }

    private boolean isOnlyPathAt(LevelObject object, PointerState pointer) {
        return Backdrops.isOnlyPathIn(
                object, Bounds.around(List.of(pointer.at())).grown(toolContext.toBoardDistance(RIM)));
    }

    private boolean isSelected(LevelObject object) {
        return document.selection().contains(object.id());
    }

    private static boolean isSmaller(LevelObject object, LevelObject other) {
        return object.bounds().width() <= other.bounds().width()
                && object.bounds().height() <= other.bounds().height();
    }

    private static Set<String> union(Set<String> ids, Set<String> more) {
        Set<String> all = new HashSet<>(ids);
        all.addAll(more);
        return all;
    }
}
