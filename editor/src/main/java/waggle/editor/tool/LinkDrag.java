package waggle.editor.tool;

import java.util.Optional;
import java.util.function.Consumer;
import waggle.editor.document.Document;
import waggle.editor.edit.Roster;
import waggle.editor.edit.Shapes;
import waggle.levels.model.LevelObject;

/** Draws a link out of a wormhole, and makes it when it is let go over another. */
final class LinkDrag implements Gesture {
    private final Workspace workspace;
    private final LevelObject from;
    private final Consumer<Pointer> onOpenGround;

    LinkDrag(Workspace workspace, LevelObject from, Consumer<Pointer> onOpenGround) {
        this.workspace = workspace;
        this.from = from;
        this.onOpenGround = onOpenGround;
    }

    @Override
    public void drag(Pointer pointer) {
        Optional<LevelObject> target = workspace.wormholeUnder(pointer.at());
        workspace.feedback.hovered = target.orElse(null);
        workspace.feedback.link = new Feedback.Stretch(
                Shapes.origin(from), target.map(Shapes::origin).orElse(pointer.at()));
    }

    @Override
    public void release(Pointer pointer, boolean dragged) {
        Document document = workspace.document;
        Optional<LevelObject> target = workspace.wormholeUnder(pointer.at());
        if (target.isEmpty()) {
            onOpenGround.accept(pointer);
        } else if (!target.get().id().equals(from.id())) {
            document.edit(
                    "Link wormholes",
                    Roster.link(document.level(), from.id(), target.get().id(), !pointer.shift()));
        }
    }
}
