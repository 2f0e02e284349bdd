package waggle.editor.panel;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseEvent;

/** Lets a list's rows be dragged to another place. The row nearest to the pointer is the target. */
final class RowReorderHandler {
    private int from = -1;
    private int to = -1;

    private RowReorderHandler() {}

    /** {@code move} gets the old and the new index; {@code ended} runs after every release. */
    static void install(ListView<?> list, BiConsumer<Integer, Integer> move, Runnable ended) {
        RowReorderHandler drag = new RowReorderHandler();
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            drag.from = rowUnder(list, press).orElse(-1);
            drag.to = drag.from;
        });
        list.addEventFilter(MouseEvent.MOUSE_DRAGGED, motion -> {
            if (drag.from >= 0) {
                drag.to = rowUnder(list, motion).orElse(drag.to);
                list.getSelectionModel().select(drag.to);
            }
        });
        list.addEventFilter(MouseEvent.MOUSE_RELEASED, release -> {
            if (drag.from != drag.to) {
                move.accept(drag.from, drag.to);
            }
            Platform.runLater(ended);
        });
    }

    /** A press must be on a row; a drag takes the nearest. */
    private static Optional<Integer> rowUnder(ListView<?> list, MouseEvent event) {
        boolean pressing = event.getEventType().equals(MouseEvent.MOUSE_PRESSED);
        return list.lookupAll(".list-cell").stream()
                .map(node -> (ListCell<?>) node)
                .filter(cell -> cell.isVisible() && cell.getParent().isVisible() && !cell.isEmpty())
                .filter(cell -> !pressing || cell.contains(cell.sceneToLocal(event.getSceneX(), event.getSceneY())))
                .min(Comparator.comparingDouble(cell ->
                        Math.abs(cell.localToScene(0, cell.getHeight() / 2).getY() - event.getSceneY())))
                .map(ListCell::getIndex);
    }
}
