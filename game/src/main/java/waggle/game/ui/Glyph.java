package waggle.game.ui;

import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.SVGPath;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;

/** Small line icons, on a 24 px grid. */
public enum Glyph {
    PLAY("M7 4 L20 12 L7 20 Z"),
    PAUSE("M8 5 V19 M16 5 V19"),
    RETRY("M19.5 13 A7.6 7.6 0 1 1 16.5 6 M17.5 2 V7 H12.5"),
    LEFT("M15 5 L8 12 L15 19"),
    RIGHT("M9 5 L16 12 L9 19"),
    FAST("M4 5 L11 12 L4 19 M13 5 L20 12 L13 19"),
    GRID("M4 4 H9.5 V9.5 H4 Z M14.5 4 H20 V9.5 H14.5 Z M4 14.5 H9.5 V20 H4 Z M14.5 14.5 H20 V20 H14.5 Z"),
    DIE("M4 4 H20 V20 H4 Z M8.5 8.5 h.1 M15.5 15.5 h.1 M12 12 h.1"),
    CALENDAR("M4 6 H20 V20 H4 Z M4 11 H20 M8 3 V6 M16 3 V6"),
    PACK("M12 3 L20 7.5 V16.5 L12 21 L4 16.5 V7.5 Z M4 7.5 L12 12 L20 7.5 M12 12 V21"),
    QUESTION("M7.5 8 A4.5 4.5 0 1 1 13.5 12.2 Q12 13 12 15 M12 20 h.1"),
    SLIDERS("M4 7 H20 M4 17 H20 M9 4 V10 M15 14 V20"),
    EYE("M2 12 Q12 0 22 12 Q12 24 2 12 Z M12 11 a1 1 0 1 0 .1 0"),
    SAVE("M12 3 V15 M7 10 L12 15 L17 10 M4 20 H20"),
    FOLDER("M3 5 H9 L11.5 8 H21 V19 H3 Z"),
    FLAG("M6 21 V4 H19 L15.5 8.5 L19 13 H6"),
    CIRCLE("M4 12 A8 8 0 1 0 20 12 A8 8 0 1 0 4 12 Z"),
    SQUARE("M5 5 H19 V19 H5 Z"),
    TRIANGLE("M12 4 L20.5 19 H3.5 Z"),
    STICK("M7 7 A5 4 0 1 0 17 7 A5 4 0 1 0 7 7 Z M12 11 V17 M4 21 Q12 14 20 21 Z"),
    DIRECTION_PAD("M8.5 2 H15.5 V8.5 H22 V15.5 H15.5 V22 H8.5 V15.5 H2 V8.5 H8.5 Z"),
    PENCIL("M4 20 L5 15 L16 4 L20 8 L9 19 Z M13.5 6.5 L17.5 10.5"),
    GLOBE("M3 12 A9 9 0 1 0 21 12 A9 9 0 1 0 3 12 H21 M12 3 Q4 12 12 21 Q20 12 12 3"),
    CLIPBOARD("M8 5 H5 V21 H19 V5 H16 M8.5 3 H15.5 V8 H8.5 Z"),
    SEND("M21 3 L14.5 21 L10.5 13.5 L3 9.5 Z M10.5 13.5 L21 3"),
    PLUS("M12 5 V19 M5 12 H19"),
    TICK("M4 13 L10 19 L20 6"),
    CROSS("M6 6 L18 18 M18 6 L6 18");

    private static final double GRID_SIZE = 24;

    private final String outline;

    Glyph(String outline) {
        this.outline = outline;
    }

    public Node draw(double size) {
        return draw(size, UiTheme.DARK_BROWN);
    }

    public Node draw(double size, Color colour) {
        var path = new SVGPath();
        path.setContent(outline);
        path.setFill(this == PLAY ? colour : null);
        path.setStroke(colour);
        path.setStrokeWidth(2.8);
        path.setStrokeLineCap(StrokeLineCap.ROUND);
        path.setStrokeLineJoin(StrokeLineJoin.ROUND);
        path.setScaleX(size / GRID_SIZE);
        path.setScaleY(size / GRID_SIZE);
        return UiTheme.sized(new StackPane(path), size, size);
    }
}
