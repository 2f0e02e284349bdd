package waggle.game.ui;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.text.TextAlignment;

/**
 * Labels in the game's style. A label with a size limit ends in an ellipsis, so that an author's text cannot fill a
 * screen.
 */
public final class Labels {
    private Labels() {}

    public static Label of(String text, String... styleClasses) {
        var label = new Label(UiTheme.truncate(text));
        label.getStyleClass().setAll("game-label");
        label.setEllipsisString("…");
        return UiTheme.styled(label, styleClasses);
    }

    /** One line of at most {@code width}. */
    public static Label line(String text, double width, String... styleClasses) {
        Label label = of(UiTheme.oneLine(text), styleClasses);
        label.setMaxWidth(width);
        return label;
    }

    /** Text that wraps at {@code width}, and is at most {@code height} high. */
    public static Label wrapped(String text, double width, double height, String... styleClasses) {
        Label label = of(text, styleClasses);
        label.setWrapText(true);
        label.setMaxSize(width, height);
        return label;
    }

    /** As {@link #wrapped}, with each line centred. */
    public static Label centred(String text, double width, double height, String... styleClasses) {
        Label label = wrapped(text, width, height, styleClasses);
        label.setTextAlignment(TextAlignment.CENTER);
        label.setAlignment(Pos.CENTER);
        return label;
    }
}
