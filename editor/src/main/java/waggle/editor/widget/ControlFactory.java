package waggle.editor.widget;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes plain controls in the editor's style. */
public final class ControlFactory {
    private static final Duration TIP_DELAY = Duration.millis(400);
    private static final double TIP_WIDTH = 320;
    private static final PseudoClass ON = PseudoClass.getPseudoClass("on");

    private ControlFactory() {}

    public static Node icon(Ikon icon, String... styles) {
        return styled(new FontIcon(icon), styles);
    }

    /** A label that shows its text as it is, underscores included. */
    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.setMnemonicParsing(false);
        return styled(label, styles);
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label heading(String text) {
        return label(text.toUpperCase(Locale.ROOT), "heading");
    }

    /** A label for a field's error message. It takes no space while it is empty. */
    public static Label errorLabel() {
        Label label = paragraph("", "field-error");
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    public static TextArea textArea() {
        TextArea area = new TextArea();
        area.setWrapText(true);
        // Tab should move to the next field. A text area does that only for Ctrl+Tab, so send that instead.
        area.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.TAB && !press.isControlDown()) {
                press.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, press.isShiftDown(), true, false, false));
            }
        });
        area.setPrefRowCount(3);
        return area;
    }

    public static Button button(String id, String text, Runnable onPress, String... styles) {
        Button button = new Button(text);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setOnAction(event -> onPress.run());
        return styled(button, styles);
    }

    public static Button iconButton(String id, Ikon icon, String tip, Runnable onPress) {
        Button button = button(id, "", onPress, Styles.FLAT, "icon-only");
        button.setGraphic(icon(icon));
        button.setAccessibleText(tip);
        button.setFocusTraversable(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        return withTooltip(button, tip);
    }

    /**
     * Sets or changes a control's tooltip. The tooltip is created on the first hover, because each tooltip is a window
     * and is slow to create.
     */
    public static <C extends Control> C withTooltip(C control, String text) {
        control.setAccessibleHelp(text);
        if (control.getTooltip() != null) {
            control.getTooltip().setText(text);
        }
        control.setOnMouseEntered(enter -> {
            if (control.getTooltip() == null) {
                control.setTooltip(tooltip(text));
            }
        });
        return control;
    }

    private static Tooltip tooltip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setShowDelay(TIP_DELAY);
        tip.setShowDuration(Duration.INDEFINITE);
        tip.setWrapText(true);
        // An Esc that hides a tooltip must still reach the window.
        tip.setConsumeAutoHidingEvents(false);
        tip.setMaxWidth(TIP_WIDTH);
        return tip;
    }

    /** An empty region that fills the remaining space in a row. */
    public static Region spacer() {
        return growing(new Region());
    }

    public static <R extends Region> R growing(R region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Shows or hides a node. A hidden node takes no space in the layout. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Shows a button as pressed or chosen. */
    public static void setOn(Node button, boolean on) {
        button.pseudoClassStateChanged(ON, on);
    }

    public static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }
}
