package waggle.game.ui;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.BooleanSupplier;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** The colours, type and surfaces that every screen shares. */
public final class UiTheme {
    public static final Color DARK_BROWN = Color.web("#4a2c14");
    public static final Color LIGHT_BROWN = Color.web("#80603f");
    public static final Color CREAM = Color.web("#fff8e3");
    public static final Color BEIGE = Color.web("#f6e3b4");
    public static final Color YELLOW = Color.web("#ffc533");
    public static final Color AMBER = Color.web("#e8921c");
    public static final Color GREEN = Color.web("#6fb43f");
    public static final Color RED = Color.web("#d8432f");
    public static final Color BLUE = Color.web("#58b6e6");

    private static final String FONT_FILE = "/fxglassets/ui/fonts/VarelaRound-Regular.ttf";
    private static final String FAMILY = loadFamily();
    private static final double OUTLINE = 3;
    private static final int LONGEST_TEXT = 600;

    private UiTheme() {}

    private static String loadFamily() {
        try (InputStream file = UiTheme.class.getResourceAsStream(FONT_FILE)) {
            Font font = Font.loadFont(file, 12);
            return (font == null ? Font.getDefault() : font).getFamily();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Text text(String words, double size) {
        return text(words, size, DARK_BROWN);
    }

    public static Text text(String words, double size, Color colour) {
        var text = new Text(words);
        text.setFont(Font.font(FAMILY, size));
        text.setFill(colour);
        return text;
    }

    /** The font has one weight, so headings are thickened with a stroke. */
    public static Text heading(String words, double size) {
        Text text = text(words, size);
        text.setStroke(DARK_BROWN);
        text.setStrokeWidth(size / 30);
        text.setStrokeLineJoin(StrokeLineJoin.ROUND);
        return text;
    }

    /** Lettering with a dark rim, which reads on any ground. */
    public static Group outlined(String words, double size, Color fill) {
        Text rim = heading(words, size);
        rim.setStrokeWidth(size / 4.5);
        Text face = heading(words, size);
        face.setFill(fill);
        face.setStroke(fill);
        return new Group(rim, face);
    }

    /** Centred text that wraps at {@code width}, cut short so that no level's words can crowd out a screen. */
    public static Text paragraph(String words, double size, double width, int lines) {
        Text text = text(head(words), size);
        text.setTextAlignment(TextAlignment.CENTER);
        // Lines of about equal length, so that no word is left alone on the last.
        double unwrapped = text.getLayoutBounds().getWidth();
        double even = unwrapped <= width ? unwrapped + 1 : unwrapped / Math.ceil(unwrapped / width) + 4 * size;
        text.setWrappingWidth(Math.ceil(Math.min(width, even)));
        double lineHeight = text("", size).getLayoutBounds().getHeight();
        return shorten(text, () -> text.getLayoutBounds().getHeight() <= lineHeight * (lines + 0.5));
    }

    /** Makes the text one line of at most {@code width}. */
    public static Text ellipsize(Text text, double width) {
        text.setText(head(text.getText()).replaceAll("\\s+", " "));
        return shorten(text, () -> text.getLayoutBounds().getWidth() <= width);
    }

    /** More than fits anywhere, and little enough to measure quickly. */
    private static String head(String words) {
        int[] letters = words.codePoints().limit(LONGEST_TEXT).toArray();
        return new String(letters, 0, letters.length);
    }

    private static Text shorten(Text text, BooleanSupplier fits) {
        int[] letters = text.getText().codePoints().toArray();
        for (int keep = letters.length - 1; keep > 0 && !fits.getAsBoolean(); keep -= 1 + keep / 20) {
            text.setText(new String(letters, 0, keep).stripTrailing() + "…");
        }
        return text;
    }

    /** A rounded slab with a dark outline and a shaded lower lip. */
    public static Background raisedBackground(Color face, double radius) {
        var inner = new CornerRadii(Math.max(0, radius - OUTLINE));
        Color lip = face.interpolate(AMBER.darker(), 0.32);
        return new Background(
                new BackgroundFill(DARK_BROWN, new CornerRadii(radius), Insets.EMPTY),
                new BackgroundFill(lip, inner, new Insets(OUTLINE)),
                new BackgroundFill(face, inner, new Insets(OUTLINE, OUTLINE, OUTLINE + 4, OUTLINE)));
    }

    /** A flat rounded fill. */
    public static Background flatBackground(Color fill, double radius) {
        return new Background(new BackgroundFill(fill, new CornerRadii(radius), Insets.EMPTY));
    }

    /** A cream card that holds a column of things. */
    public static VBox card(double gap, Node... children) {
        VBox card = column(gap, children);
        card.setBackground(raisedBackground(CREAM, 30));
        card.setPadding(new Insets(24, 36, 32, 36));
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

    /** Takes up the spare room in a row. */
    public static Region spacer() {
        var spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    /** A key's name, drawn as a key. */
    public static Region keyCap(String name) {
        var cap = new StackPane(text(name, 16));
        cap.setBackground(raisedBackground(Color.WHITE, 9));
        cap.setPadding(new Insets(5, 10, 8, 10));
        cap.setMinWidth(34);
        return cap;
    }

    /** Fixes a region's size. */
    public static <T extends Region> T sized(T region, double width, double height) {
        region.setMinSize(width, height);
        region.setPrefSize(width, height);
        region.setMaxSize(width, height);
        return region;
    }
}
