package waggle.game.play;

import java.util.List;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Shape;
import javafx.scene.shape.StrokeLineCap;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Point;

/** Shows a drag under the pointer: a ring where it began, and a line from there. */
final class DragIndicator extends Group {
    private static final Color COLOUR = UiTheme.CREAM.deriveColor(0, 1, 1, 0.8);

    private final Circle start = new Circle(14, null);
    private final Line line = new Line();

    DragIndicator() {
        for (Shape shape : List.of(start, line)) {
            shape.setStroke(COLOUR);
            shape.setStrokeWidth(4);
            shape.setStrokeLineCap(StrokeLineCap.ROUND);
            getChildren().add(shape);
        }
        line.getStrokeDashArray().setAll(2.0, 10.0);
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
    }

    void show(Point from, double toX, double toY) {
        setTranslateX(from.x());
        setTranslateY(from.y());
        line.setEndX(toX - from.x());
        line.setEndY(toY - from.y());
        setVisible(true);
    }
}
