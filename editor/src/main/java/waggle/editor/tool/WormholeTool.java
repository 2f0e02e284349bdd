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
final class WormholeTool implements Tool {
    private final ToolContext workspace;
    private @Nullable String firstId;

    WormholeTool(ToolContext workspace) {
        this.workspace = workspace;
    }

    @Override
    public String hint() {
        return first().isPresent()
                ? "Now click where it leads. Shift: one way only. Esc leaves it without a partner."
                : "Wormhole: click twice for a linked pair, or drag from one wormhole to another.";
    }

    @Override
    public void hover(PointerState pointer) {
        Optional<LevelObject> existing = workspace.wormholeUnder(pointer.at());
        Point at = existing.map(ObjectGeometry::origin).orElseGet(() -> workspace.snapped(pointer));
        workspace.feedback.hovered = existing.orElse(null);
        workspace.feedback.ghosts = existing.isPresent() ? List.of() : List.of(wormhole(at));
        first().ifPresent(first -> workspace.feedback.link = new ToolPreview.Stretch(ObjectGeometry.origin(first), at));
    }

    @Override
    public Gesture press(PointerState press) {
        Optional<LevelObject> waiting = first();
        Optional<LevelObject> from =
                waiting.or(() -> workspace.wormholeUnder(press.at())).or(() -> place(press));
        if (from.isEmpty()) {
            return Gesture.NONE;
        }
        Gesture link = new LinkDrag(workspace, from.get(), pointer -> placePartner(from.get(), pointer));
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
                new SelectionEdits(workspace.document).add("Add", List.of(wormhole(workspace.snapped(pointer))));
        return added ? Optional.of(workspace.document.selected().get(0)) : Optional.empty();
    }

    private void placePartner(LevelObject from, PointerState pointer) {
        Document document = workspace.document;
        if (ObjectEdits.hasRoom(document.level(), 1)) {
            ObjectEdits.Addition addition =
                    ObjectEdits.add(document.level(), List.of(wormhole(workspace.snapped(pointer))));
            String id = addition.added().get(0).id();
            document.edit(
                    "Add wormhole", ObjectEdits.link(addition.level(), from.id(), id, !pointer.shift()), List.of(id));
        }
    }

    private Optional<LevelObject> first() {
        return Selectables.find(workspace.document.level(), firstId);
    }

    private static LevelObject wormhole(Point at) {
        return Kind.WORMHOLE.create("new", at.x(), at.y());
    }
}
