package waggle.editor.tool.place;

import java.util.Optional;
import java.util.function.Consumer;
import waggle.editor.document.Document;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolPreview;
import waggle.levels.model.LevelObject;

/** Drags a link from a linked object, and creates it on release over another object of the same kind. */
public final class LinkDrag implements Gesture {
    private final ToolContext toolContext;
    private final LevelObject from;
    private final Consumer<PointerState> onEmptySpace;

    public LinkDrag(ToolContext toolContext, LevelObject from, Consumer<PointerState> onEmptySpace) {
        this.toolContext = toolContext;
        this.from = from;
        this.onEmptySpace = onEmptySpace;
    }

    @Override
    public void drag(PointerState pointer) {
        Optional<LevelObject> target = toolContext.objectOfKindAt(from.kind(), pointer.at());
        toolContext.preview().setHovered(target.orElse(null));
        toolContext
                .preview()
                .setLink(new ToolPreview.PreviewLine(
                        ObjectGeometry.origin(from),
                        target.map(ObjectGeometry::origin).orElse(pointer.at())));
    }

    @Override
    public void release(PointerState pointer, boolean dragged) {
        Document document = toolContext.document;
        Optional<LevelObject> target = toolContext.objectOfKindAt(from.kind(), pointer.at());
        if (target.isEmpty()) {
            onEmptySpace.accept(pointer);
        } else if (!target.get().id().equals(from.id())) {
            document.edit(
                    "Link " + Selectables.noun(from.kind()) + "s",
                    toolContext.symmetry().link(document.level(), from, target.get(), !pointer.shift()));
        }
    }
}
