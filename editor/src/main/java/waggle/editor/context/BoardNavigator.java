package waggle.editor.context;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import waggle.editor.document.Document;
import waggle.editor.document.DocumentState;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.tool.Viewport;
import waggle.levels.model.Bounds;

/** Moves the viewport to the whole board or to given objects, and keeps each tab's view. */
public final class BoardNavigator {
    private final Document document;
    private final Viewport viewport;
    private final Map<DocumentState, Viewport.SavedView> views = new WeakHashMap<>();
    private DocumentState shownTab;
    private Bounds board;

    public BoardNavigator(Document document, Viewport viewport) {
        this.document = document;
        this.viewport = viewport;
        shownTab = document.state();
        document.loaded().listen(this::switchView);
        document.committedChanged().listen(this::followBoardSize);
        board = ObjectGeometry.board(document.level());
        fitBoard();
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

    /** If the view was fitted to the whole board, fits it again when the board is resized. */
    private void followBoardSize() {
        Bounds before = board;
        board = ObjectGeometry.board(document.level());
        if (!board.equals(before) && document.state() == shownTab && viewport.isFittedTo(before)) {
            fitBoard();
        }
    }

    private void switchView() {
        board = ObjectGeometry.board(document.level());
        views.put(shownTab, viewport.save());
        shownTab = document.state();
        Optional.ofNullable(views.get(shownTab)).ifPresentOrElse(viewport::restore, this::fitBoard);
    }
}
