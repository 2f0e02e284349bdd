package waggle.editor.tool;

import java.util.Optional;
import java.util.function.Consumer;
import waggle.editor.document.Document;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.ObjectGeometry;
import waggle.levels.model.LevelObject;

/** Draws a link out of a wormhole, and makes it when it is let go over another. */
final class LinkDrag implements Gesture {
    private final ToolContext workspace;
    private final LevelObject from;
    private final Consumer<PointerState> onOpenGround;

    LinkDrag(ToolContext workspace, LevelObject from, Consumer<PointerState> onOpenGround) {
        this.workspace = workspace;
        this.from = from;
        this.onOpenGround = onOpenGround;
    }

    @Override
    public void drag(PointerState pointer) {
        Optional<LevelObject> target = workspace.wormholeUnder(pointer.at());
        workspace.feedback.hovered = target.orElse(null);
        workspace.feedback.link = new ToolPreview.Stretch(
                ObjectGeometry.origin(from), target.map(ObjectGeometry::origin).orElse(pointer.at()));
    }

    @Override
    public void release(PointerState pointer, boolean dragged) {
        Document document = workspace.document;
        Optional<LevelObject> target = workspace.wormholeUnder(pointer.at());
        if (target.isEmpty()) {
            onOpenGround.accept(pointer);
        } else if (!target.get().id().equals(from.id())) {
            document.edit(
                    "Link wormholes",
                    ObjectEdits.link(document.level(), from.id(), target.get().id(), !pointer.shift()));
        }
    }
}
