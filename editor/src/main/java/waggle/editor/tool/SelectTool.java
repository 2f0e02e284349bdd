package waggle.editor.tool;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import waggle.editor.document.Document;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.PointEdits;
import waggle.editor.operation.Selectables;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.model.PolylineObject;

/** Selects, moves and reshapes. */
final class SelectTool implements Tool {
    private final ToolContext toolContext;
    private final Document document;

    SelectTool(ToolContext toolContext) {
        this.toolContext = toolContext;
        document = toolContext.document;
    }

    @Override
    public String hint() {
        Handle handle = toolContext.preview.hoveredHandle;
        if (handle != null) {
            return handle.hint();
        } else if (document.selection().isEmpty()) {
            return "Click to select, or drag a box. Alt+click reaches what lies beneath. Space+drag pans.";
        }
        return singleSelectedLine().isPresent()
                ? "Drag the line or its points. Double-click the line to insert a point."
                : "Drag to move. Shift: along one axis. Ctrl: no snapping. Shift+click selects more.";
    }

    @Override
    public List<Handle> handles() {
        List<Handle> handles = new ArrayList<>();
        // Handles cannot be used during a move, and computing them would slow a large drag.
        if (toolContext.preview.dragOffset == null) {
            handles.addAll(SelectionHandles.ofSelection(toolContext));
        }
        AimTool.handle(toolContext).ifPresent(handles::add);
        return handles;
    }

    @Override
    public void hover(PointerState pointer) {
        toolContext.preview.hoveredHandle =
                toolContext.handleAt(handles(), pointer).orElse(null);
        if (toolContext.preview.hoveredHandle == null) {
            toolContext.preview.hovered =
                    toolContext.objectsAt(pointer.at()).stream().findFirst().orElse(null);
        }
    }

    @Override
    public Gesture press(PointerState pointer) {
        Optional<Handle> handle = toolContext.handleAt(handles(), pointer);
        if (handle.isPresent() && !pointer.alt()) {
            return handle.get().press(pointer);
        }
        List<LevelObject> stack = toolContext.objectsAt(pointer.at());
        if (stack.isEmpty()) {
            return boxSelect(pointer);
        }
        Optional<PolylineObject> line = singleSelectedLine().filter(stack::contains);
        if (pointer.clicks() == 2 && !pointer.alt() && !pointer.shift() && line.isPresent()) {
            PolylineObject longer = PointEdits.inserted(line.get(), toolContext.snapped(pointer));
            document.edit("Insert point", Selectables.replace(document.level(), longer));
            return Gesture.NONE;
        }
        return pointer.alt() ? selectAndMove(toolContext.beneathSelection(stack), pointer) : pressOn(stack, pointer);
    }

    private Gesture pressOn(List<LevelObject> stack, PointerState pointer) {
        LevelObject top = stack.get(0);
        Set<String> selection = document.selection();
        // An object selected with Alt+click can be dragged even though another covers it.
        boolean holdsSelection = pointer.shift()
                ? selection.contains(top.id())
                : stack.stream()
                        .anyMatch(object ->
                                selection.contains(object.id()) && (object.equals(top) || isSmaller(object, top)));
        if (!holdsSelection) {
            return selectAndMove(top, pointer);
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
                                        .filter(id -> !id.equals(top.id()))
                                        .toList()
                                : List.of(top.id())));
    }

    private Gesture selectAndMove(LevelObject object, PointerState pointer) {
        document.select(union(pointer.shift() ? document.selection() : Set.of(), List.of(object)));
        return new MoveDrag(toolContext, object, pointer, () -> {});
    }

    private Gesture boxSelect(PointerState press) {
        Set<String> kept = press.shift() ? document.selection() : Set.of();
        document.select(kept);
        return new Gesture() {
            @Override
            public void drag(PointerState pointer) {
                toolContext.preview.box = Bounds.around(List.of(press.at(), pointer.at()));
            }

            @Override
            public void release(PointerState pointer, boolean dragged) {
                Bounds box = Bounds.around(List.of(press.at(), pointer.at()));
                if (dragged) {
                    document.select(union(
                            kept,
                            toolContext.selectable().stream()
                                    .filter(object -> ObjectGeometry.intersects(object, box))
                                    .toList()));
                }
            }
        };
    }

    private Optional<PolylineObject> singleSelectedLine() {
        return document.selection().size() == 1 && document.selected().get(0) instanceof PolylineObject line
                ? Optional.of(line)
                : Optional.empty();
    }

    private static boolean isSmaller(LevelObject object, LevelObject other) {
        return object.bounds().width() <= other.bounds().width()
                && object.bounds().height() <= other.bounds().height();
    }

    private static Set<String> union(Set<String> ids, List<LevelObject> more) {
        Set<String> all = new HashSet<>(ids);
        all.addAll(Selectables.ids(more));
        return all;
    }
}
