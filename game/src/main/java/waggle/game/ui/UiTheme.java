package waggle.game.ui;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import javafx.application.Application;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import waggle.game.art.draw.GameFont;
import waggle.levels.play.effect.GameColors;

/** The stylesheet, colours, font and layouts that every screen shares. */
public final class UiTheme {
    public static final Color DARK_BROWN = FxColors.of(GameColors.DARK_BROWN);
    public static final Color LIGHT_BROWN = Color.web("#80603f");
    public static final Color CREAM = FxColors.of(GameColors.CREAM);
    public static final Color BEIGE = Color.web("#f6e3b4");
    public static final Color YELLOW = FxColors.of(GameColors.YELLOW);
    public static final Color AMBER = FxColors.of(GameColors.AMBER);
    public static final Color GREEN = Color.web("#6fb43f");
    public static final Color RED = FxColors.of(GameColors.RED);

    private static final String FAMILY = loadFamily();
    private static final String STYLESHEET =
            Objects.requireNonNull(UiTheme.class.getResource("game.css")).toExternalForm();
    private static final String EMPTY_STYLESHEET = "data:text/css,.none{}";
    private static final int MAX_TEXT_LENGTH = 600;

    private UiTheme() {}

    private static String loadFamily() {
        try (InputStream file = GameFont.open()) {
            Font font = Font.loadFont(file, 12);
            return (font == null ? Font.getDefault() : font).getFamily();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Styles everything under a node. Call it before any control is made. */
    static void applyStylesheet(Parent root) {
        // Otherwise the first control loads JavaFX's Modena theme, which takes time and is not used by the game's
        // controls.
        if (Application.getUserAgentStylesheet() == null) {
            Application.setUserAgentStylesheet(EMPTY_STYLESHEET);
        }
        styled(root, "game").getStylesheets().add(STYLESHEET);
    }

    /** Adds classes of {@code game.css} to a node. */
    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static Text text(String string, double size) {
        return text(string, size, DARK_BROWN);
    }

    public static Text text(String string, double size, Color colour) {
        var text = new Text(string);
        text.setFont(Font.font(FAMILY, size));
        text.setFill(colour);
        return text;
    }

    /** The font has one weight, so headings are thickened with a stroke. */
    public static Text heading(String string, double size) {
        Text text = text(string, size);
        text.setStroke(DARK_BROWN);
        text.setStrokeWidth(size / 30);
        text.setStrokeLineJoin(StrokeLineJoin.ROUND);
        return text;
    }

    /** Text with a dark outline, which is legible on any background. */
    public static Group outlined(String string, double size, Color fill) {
        Text outline = heading(string, size);
        outline.setStrokeWidth(size / 4.5);
        outline.setAccessibleRole(AccessibleRole.NODE);
        Text front = heading(string, size);
        front.setFill(fill);
        front.setStroke(fill);
        return new Group(outline, front);
    }

    /**
     * Centred text that wraps at {@code width} and is cut after {@code lines}, so that a level's text cannot fill a
     * screen.
     */
    public static Text paragraph(String string, double size, double width, int lines) {
        Text text = text(truncate(string), size);
        text.setTextAlignment(TextAlignment.CENTER);
        // The lines are given about equal lengths, so that no word is left alone on the last line.
        double unwrapped = text.getLayoutBounds().getWidth();
        double balanced = unwrapped <= width ? unwrapped + 1 : unwrapped / Math.ceil(unwrapped / width) + 4 * size;
        text.setWrappingWidth(Math.ceil(Math.min(width, balanced)));
        double lineHeight = text("", size).getLayoutBounds().getHeight();
        return shorten(text, () -> text.getLayoutBounds().getHeight() <= lineHeight * (lines + 0.5));
    }

    /** Makes the text one line of at most {@code width}. */
    public static Text ellipsize(Text text, double width) {
        text.setText(oneLine(text.getText()));
        return shorten(text, () -> text.getLayoutBounds().getWidth() <= width);
    }

    /** A string without its line breaks, and short enough to measure. */
    public static String oneLine(String string) {
        return truncate(string).replaceAll("\\s+", " ");
    }

    /** Cuts a string to a length that is quick to measure, but is still longer than any text that fits on screen. */
    static String truncate(String string) {
        int[] codePoints = string.codePoints().limit(MAX_TEXT_LENGTH).toArray();
        return new String(codePoints, 0, codePoints.length);
    }

    private static Text shorten(Text text, BooleanSupplier fits) {
        int[] codePoints = text.getText().codePoints().toArray();
        for (int keep = codePoints.length - 1; keep > 0 && !fits.getAsBoolean(); keep -= 1 + keep / 20) {
            text.setText(new String(codePoints, 0, keep).stripTrailing() + "…");
        }
        return text;
    }

    /** A flat rounded fill. */
    public static Background flatBackground(Color fill, double radius) {
        return new Background(new BackgroundFill(fill, new CornerRadii(radius), Insets.EMPTY));
    }

    /** A card with a column of nodes. */
    public static VBox card(double gap, Node... children) {
        VBox card = styled(column(gap, children), "card");
        card.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        return card;
    }

    public static VBox column(double gap, Node... children) {
        var column = new VBox(gap, children);
        column.setAlignment(Pos.CENTER);
        column.setFillWidth(false);
        return column;
    }

    public static HBox row(double gap, Node... children) {
        var row = new HBox(gap, children);
        row.setAlignment(Pos.CENTER);
        row.setFillHeight(false);
        return row;
    }

    /** Fills the remaining width of a row. */
    public static Region spacer() {
        var spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** A key's name, drawn as a key. */
    public static Region keyCap(String name) {
        return Labels.of(name, "key-cap");
    }

    /** Fixes a region's size. */
    public static <T extends Region> T sized(T region, double width, double height) {
        region.setMinSize(width, height);
        region.setPrefSize(width, height);
        region.setMaxSize(width, height);
        return region;
    }
}
