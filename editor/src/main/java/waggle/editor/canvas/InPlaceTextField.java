package waggle.editor.canvas;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.tool.TextEditing;
import waggle.editor.tool.Viewport;
import waggle.levels.model.Point;
import waggle.levels.model.RectangularObject;

/** The field that lies over a text or sign while its words are typed. */
public final class InPlaceTextField {
    // These are in screen pixels, so that the words can be read at any zoom.
    private static final double MIN_FONT = 13;
    private static final double MAX_FONT = 48;
    private static final double PADDING = 8;

    /** In multiples of the letters' height. */
    private static final double MIN_WIDTH = 5;

    private final TextEditing editing;
    private final Viewport viewport;
    private final Node board;
    private final TextArea field = new TextArea();

    public InPlaceTextField(TextEditing editing, Viewport viewport, Node board) {
        this.editing = editing;
        this.viewport = viewport;
        this.board = board;
        field.setId("in-place-text");
        field.getStyleClass().add("in-place-text");
        field.setAccessibleText("The words");
        field.setManaged(false);
        field.setVisible(false);
        field.setWrapText(true);
        field.textProperty().addListener((text, was, now) -> {
            if (field.isVisible()) {
                editing.type(now);
            }
        });
        field.focusedProperty().addListener((focus, was, focused) -> {
            if (!focused) {
                editing.commit();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        editing.changed().listen(this::refresh);
        viewport.changed().listen(this::refresh);
    }

    /** Add this node to a pane that has the same origin as the board's canvas. */
    public Node node() {
        return field;
    }

    private void onKey(KeyEvent press) {
        if (press.getCode() == KeyCode.ESCAPE) {
            editing.cancel();
        } else if (press.getCode() == KeyCode.ENTER && press.isShiftDown()) {
            field.replaceSelection("\n");
        } else if (press.getCode() == KeyCode.ENTER || press.getCode() == KeyCode.TAB) {
            editing.commit();
        } else {
            return;
        }
        press.consume();
    }

    private void refresh() {
        Optional<RectangularObject> object = editing.object();
        if (object.isPresent() && !field.isVisible()) {
            field.setText(editing.text());
            field.setVisible(true);
            field.requestFocus();
            field.selectAll();
        } else if (object.isEmpty() && field.isVisible()) {
            if (field.equals(field.getScene().getFocusOwner())) {
                board.requestFocus();
            }
            field.setVisible(false);
        }
        object.ifPresent(this::cover);
    }

    /**
     * Places the field over an object. It is unrotated, as wide as the object, as high as the words, and within the
     * view.
     */
    private void cover(RectangularObject object) {
        double size = Math.rint(
                Math.max(MIN_FONT, Math.min(MAX_FONT, ObjectTransforms.number(object, "size") * viewport.zoom())));
        field.setStyle("-fx-font-size: " + size + "px;");
        field.applyCss();
        double scale = Math.max(viewport.zoom(), size / ObjectTransforms.number(object, "size"));
        double width = Math.min(viewport.width(), Math.max(MIN_WIDTH * size, object.along() * scale) + 2 * PADDING);
        Text words = new Text(field.getText());
        words.setFont(field.getFont());
        words.setWrappingWidth(width - 2 * PADDING);
        double height = Math.min(viewport.height(), words.getLayoutBounds().getHeight() + 2 * PADDING);
        Point centre = viewport.toScreen(ObjectGeometry.origin(object));
        field.resizeRelocate(
                Math.rint(Math.max(0, Math.min(viewport.width() - width, centre.x() - width / 2))),
                Math.rint(Math.max(0, Math.min(viewport.height() - height, centre.y() - height / 2))),
                Math.ceil(width),
                Math.ceil(height));
    }
}
