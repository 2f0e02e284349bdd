package waggle.editor.tool;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.Document;
import waggle.editor.document.SelectionEdits;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Places wormholes in linked pairs, and links those that are there. */
final class LinkTool implements Tool {
    private final ToolContext toolContext;
    private @Nullable String firstId;

    LinkTool(ToolContext toolContext) {
        this.toolContext = toolContext;
    }

    @Override
    public String hint() {
        return first().isPresent()
                ? "Now click where it leads. Shift: one way only. Esc leaves it without a partner."
                : "Wormhole: click twice for a linked pair, or drag from one wormhole to another.";
    }

    @Override
    public void hover(PointerState pointer) {
        Optional<LevelObject> existing = toolContext.linkedAt(pointer.at());
        Point at = existing.map(ObjectGeometry::origin).orElseGet(() -> toolContext.snapped(pointer));
        toolContext.preview.hovered = existing.orElse(null);
        toolContext.preview.placement = existing.isPresent() ? List.of() : List.of(wormhole(at));
        first().ifPresent(first ->
                toolContext.preview.link = new ToolPreview.PreviewLine(ObjectGeometry.origin(first), at));
    }

    @Override
    public Gesture press(PointerState press) {
        Optional<LevelObject> waiting = first();
        Optional<LevelObject> from =
                waiting.or(() -> toolContext.linkedAt(press.at())).or(() -> place(press));
        if (from.isEmpty()) {
            return Gesture.NONE;
        }
        Gesture link = new LinkDrag(toolContext, from.get(), pointer -> placePartner(from.get(), pointer));
        return new Gesture() {
            @Override
            public void drag(PointerState pointer) {
                link.drag(pointer);
            }

            @Override
            public void release(PointerState pointer, boolean dragged) {
                boolean complete = dragged || waiting.isPresent();
                firstId = complete ? null : from.get().id();
                if (complete) {
                    link.release(pointer, dragged);
                }
            }
        };
    }

    @Override
    public boolean finish() {
        boolean waiting = first().isPresent();
        firstId = null;
        return waiting;
    }

    private Optional<LevelObject> place(PointerState pointer) {
        boolean added =
                new SelectionEdits(toolContext.document).add("Add", List.of(wormhole(toolContext.snapped(pointer))));
        return added ? Optional.of(toolContext.document.selected().get(0)) : Optional.empty();
    }

    private void placePartner(LevelObject from, PointerState pointer) {
        Document document = toolContext.document;
        if (ObjectEdits.hasRoom(document.level(), 1)) {
            ObjectEdits.AddResult result =
                    ObjectEdits.add(document.level(), List.of(wormhole(toolContext.snapped(pointer))));
            String id = result.added().get(0).id();
            document.edit(
                    "Add wormhole", ObjectEdits.link(result.level(), from.id(), id, !pointer.shift()), List.of(id));
        }
    }

    private Optional<LevelObject> first() {
        return Selectables.find(toolContext.document.level(), firstId);
    }

    private static LevelObject wormhole(Point at) {
        return Kind.WORMHOLE.create("new", at.x(), at.y());
    }
}
