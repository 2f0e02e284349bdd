package waggle.game.ui;

import javafx.scene.layout.StackPane;

/** Something on a menu that can be selected and then pressed, by key or pointer. */
public abstract class MenuWidget extends StackPane {
    /** Shows whether the keys act on this widget. */
    protected abstract void showSelected(boolean selected);

    /** Enter or Space was pressed. */
    protected abstract void press();

    /** The pointer clicked, this far from the left edge. */
    protected void click(double x) {
        press();
    }

    /** The pointer was dragged, to this far from the left edge. */
    protected void drag(double x) {}

    /** Left (-1) or Right (1) was pressed. Returns false to let the selection move instead. */
    protected boolean adjust(int direction) {
        return false;
    }
}
