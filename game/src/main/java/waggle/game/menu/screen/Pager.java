package waggle.game.menu.screen;

import java.util.List;
import javafx.scene.Node;
import waggle.game.ui.GameButton;
import waggle.game.ui.Glyph;
import waggle.game.ui.UiTheme;

/** Which page of a list is showing, and the buttons that turn it. */
public final class Pager {
    private final int perPage;
    private final Runnable onTurn;
    private int page;
    private int pages = 1;

    /** Starts on the page that holds the item at {@code index}. */
    public Pager(int perPage, int index, Runnable onTurn) {
        this.perPage = perPage;
        this.onTurn = onTurn;
        page = index / perPage;
    }

    /** The items on the current page. If the list has shrunk to fewer pages, the pager moves to the last page. */
    public <T> List<T> itemsOf(List<T> all) {
        pages = Math.max(1, (all.size() + perPage - 1) / perPage);
        page = Math.min(page, pages - 1);
        return all.subList(page * perPage, Math.min(all.size(), (page + 1) * perPage));
    }

    public boolean hasPages() {
        return pages > 1;
    }

    /** Whether a turn this way would wrap round. */
    public boolean isAtEnd(int direction) {
        return page + direction < 0 || page + direction >= pages;
    }

    /** Goes to the previous (-1) or next (1) page, wrapping round. Returns whether there is another page. */
    public boolean turn(int direction) {
        if (hasPages()) {
            page = Math.floorMod(page + direction, pages);
            onTurn.run();
        }
        return hasPages();
    }

    /** The page number between the two buttons, or nothing if there is one page. */
    public Node view() {
        return hasPages()
                ? UiTheme.row(
                        14,
                        GameButton.square("previous-page", Glyph.LEFT, "Previous page", () -> turn(-1)),
                        UiTheme.outlined((page + 1) + " / " + pages, 22, UiTheme.CREAM),
                        GameButton.square("next-page", Glyph.RIGHT, "Next page", () -> turn(1)))
                : UiTheme.row(0);
    }
}
