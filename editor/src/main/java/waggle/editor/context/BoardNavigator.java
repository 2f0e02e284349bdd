package waggle.editor.context;

import java.util.Collection;
import waggle.editor.document.Document;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.tool.Viewport;

/** Moves the viewport to the whole board or to given objects. */
public final class BoardNavigator {
    private final Document document;
    private final Viewport viewport;

    public BoardNavigator(Document document, Viewport viewport) {
        this.document = document;
        this.viewport = viewport;
        document.loaded().listen(this::fitBoard);
    }

    /** Selects objects and scrolls them into view. */
    public void reveal(Collection<String> ids) {
        document.select(ids);
        if (!document.selection().isEmpty()) {
            viewport.reveal(ObjectGeometry.bounds(document.selected()));
        }
    }

    public void fitBoard() {
        viewport.fit(ObjectGeometry.board(document.level()));
    }
}
