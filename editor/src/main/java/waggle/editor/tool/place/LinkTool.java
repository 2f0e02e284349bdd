package waggle.editor.tool.place;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.Document;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolPreview;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Places objects of a {@link waggle.levels.model.Linked} kind in pairs, and links existing ones. */
final class LinkTool implements Tool {
    private final ToolContext toolContext;
    private final Kind kind;
    private @Nullable String firstId;

    LinkTool(ToolContext toolContext, Kind kind) {
        this.kind = kind;
        this.toolContext = toolContext;
    }

    @Override
    public String hint() {
        return first().isPresent()
                ? "Now click where it leads. Shift: one way only. Esc leaves it without a partner."
                : "%s: click twice for a linked pair, or drag from one %s to another."
                        .formatted(kind.label(), Selectables.noun(kind));
    }

    @Override
    public void hover(PointerState pointer) {
        Optional<LevelObject> existing = toolContext.objectOfKindAt(kind, pointer.at());
        Point at = existing.map(ObjectGeometry::origin).orElseGet(() -> toolContext.snapped(pointer));
        toolContext.preview().setHovered(existing.orElse(null));
        toolContext.previewAdd(existing.isPresent() ? List.of() : List.of(create(at)));
        first().ifPresent(first ->
                toolContext.preview().setLink(new ToolPreview.PreviewLine(ObjectGeometry.origin(first), at)));
    }

    @Override
    public Gesture press(PointerState press) {
        Optional<LevelObject> waiting = first();
        Optional<LevelObject> from =
                waiting.or(() -> toolContext.objectOfKindAt(kind, press.at())).or(() -> place(press));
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
        return toolContext.add("Add", List.of(create(toolContext.snapped(pointer)))).stream()
                .findFirst();
    }

    private void placePartner(LevelObject from, PointerState pointer) {
        Document document = toolContext.document;
        List<List<LevelObject>> partners = toolContext
                .symmetry()
                .withImages(document.level(), List.of(List.of(create(toolContext.snapped(pointer)))));
        if (ObjectEdits.hasRoom(document.level(), partners.size())) {
            ObjectEdits.AddResult result = ObjectEdits.addCopies(document.level(), partners);
            document.edit(
                    "Add " + Selectables.noun(kind),
                    toolContext
                            .symmetry()
                            .link(result.level(), from, result.added().get(0), !pointer.shift()),
                    Selectables.ids(result.added()));
        }
    }

    private Optional<LevelObject> first() {
        return Selectables.find(toolContext.document.level(), firstId);
    }

    private LevelObject create(Point at) {
        return kind.create("new", at.x(), at.y());
    }
}
