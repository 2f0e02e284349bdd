package waggle.editor.overview;

import java.util.Collections;
import java.util.Comparator;
import java.util.function.BiConsumer;
import javafx.css.PseudoClass;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.TilePane;
import org.jspecify.annotations.Nullable;
import waggle.editor.widget.ControlFactory;

/** Lets a card be dragged to another place. A bar shows the gap that it will drop into. */
final class CardDrag {
    private static final double THRESHOLD = 6;
    private static final double BAR_WIDTH = 4;
    private static final double SCROLL_EDGE = 30;
    private static final double SCROLL_STEP = 14;
    private static final PseudoClass DRAGGED = PseudoClass.getPseudoClass("dragged");

    private final TilePane cards;
    private final ScrollPane scroll;
    private final BiConsumer<Integer, Integer> move;
    private final Region bar = ControlFactory.styled(new Region(), "drop-bar");
    private @Nullable Node card;
    private Point2D pressed = Point2D.ZERO;
    private int gap;

    /** {@code move} gets the old and the new index. */
    CardDrag(TilePane cards, ScrollPane scroll, BiConsumer<Integer, Integer> move) {
        this.cards = cards;
        this.scroll = scroll;
        this.move = move;
        bar.setManaged(false);
        bar.setVisible(false);
        bar.setMouseTransparent(true);
    }

    /** Add this node over the cards, with the same origin as theirs. */
    Node bar() {
        return bar;
    }

    void install(Node draggable) {
        draggable.addEventHandler(MouseEvent.MOUSE_PRESSED, press -> {
            cancel();
            card = press.getButton() == MouseButton.PRIMARY ? draggable : null;
            pressed = pointer(press);
        });
        draggable.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        draggable.addEventHandler(MouseEvent.MOUSE_RELEASED, release -> drop());
    }

    void cancel() {
        if (card != null) {
            card.setTranslateX(0);
            card.setTranslateY(0);
            card.setViewOrder(0);
            card.pseudoClassStateChanged(DRAGGED, false);
        }
        card = null;
        bar.setVisible(false);
    }

    private void drag(MouseEvent motion) {
        Point2D at = pointer(motion);
        if (card == null || (!bar.isVisible() && at.distance(pressed) < THRESHOLD)) {
            return;
        }
        card.setTranslateX(at.getX() - pressed.getX());
        card.setTranslateY(at.getY() - pressed.getY());
        card.setViewOrder(-1);
        card.pseudoClassStateChanged(DRAGGED, true);
        Node nearest = Collections.min(
                cards.getChildren(),
                Comparator.comparingDouble(other ->
                        at.distance(place(other).getCenterX(), place(other).getCenterY())));
        Bounds place = place(nearest);
        boolean after = at.getX() > place.getCenterX();
        gap = cards.getChildren().indexOf(nearest) + (after ? 1 : 0);
        double x = after ? place.getMaxX() + cards.getHgap() / 2 : place.getMinX() - cards.getHgap() / 2;
        bar.resizeRelocate(x - BAR_WIDTH / 2, place.getMinY(), BAR_WIDTH, place.getHeight());
        bar.setVisible(true);
        scrollAtEdge(scroll.sceneToLocal(motion.getSceneX(), motion.getSceneY()).getY());
    }

    private void drop() {
        int from = bar.isVisible() ? cards.getChildren().indexOf(card) : -1;
        cancel();
        if (from >= 0) {
            move.accept(from, gap > from ? gap - 1 : gap);
        }
    }

    private void scrollAtEdge(double y) {
        int direction = y < SCROLL_EDGE ? -1 : y > scroll.getHeight() - SCROLL_EDGE ? 1 : 0;
        double hidden = cards.getHeight() - scroll.getViewportBounds().getHeight();
        if (hidden > 0) {
            scroll.setVvalue(Math.max(0, Math.min(1, scroll.getVvalue() + direction * SCROLL_STEP / hidden)));
        }
    }

    private Point2D pointer(MouseEvent event) {
        return cards.sceneToLocal(event.getSceneX(), event.getSceneY());
    }

    /** Where a card lies when it is not being dragged. */
    static Bounds place(Node card) {
        Bounds size = card.getLayoutBounds();
        return new BoundingBox(card.getLayoutX(), card.getLayoutY(), size.getWidth(), size.getHeight());
    }
}
