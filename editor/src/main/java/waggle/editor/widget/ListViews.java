package waggle.editor.widget;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;

/** Makes the lists of the panels and dialogs. */
public final class ListViews {
    private ListViews() {}

    /** A list whose rows are drawn by {@code row}. A click on a row, or Enter, calls {@code onChoose}. */
    public static <T> ListView<T> of(Function<T, Node> row, Consumer<T> onChoose, String whenEmpty) {
        ListView<T> list = ControlFactory.styled(new ListView<T>(), Tweaks.EDGE_TO_EDGE, "rows");
        list.setPlaceholder(ControlFactory.paragraph(whenEmpty, Styles.TEXT_MUTED, "placeholder-text"));
        list.setCellFactory(view -> new NodeCell<>(row, onChoose));
        list.setOnKeyPressed(press -> {
            T chosen = list.getSelectionModel().getSelectedItem();
            if (press.getCode() == KeyCode.ENTER && chosen != null) {
                onChoose.accept(chosen);
            }
        });
        return list;
    }

    private static final class NodeCell<T> extends ListCell<T> {
        private final Function<T, Node> row;

        NodeCell(Function<T, Node> row, Consumer<T> onChoose) {
            this.row = row;
            setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            // With a preferred width of zero, a row takes the list's width and never scrolls sideways.
            setPrefWidth(0);
            setOnMouseClicked(click -> {
                if (click.getButton() == MouseButton.PRIMARY && !isEmpty()) {
                    onChoose.accept(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(empty || item == null ? null : row.apply(item));
        }
    }
}
