package waggle.editor.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.Line;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import org.jspecify.annotations.Nullable;
import waggle.editor.widget.ControlFactory;
import waggle.levels.solver.DifficultyRating;

/** The levels' difficulty in playing order. A level without a rating is a hollow dot on the axis. */
final class DifficultyCurve {
    /** One level on the curve. */
    record CurvePoint(@Nullable DifficultyRating rating) {}

    private static final double HEIGHT = 132;
    private static final double LEFT = 34;
    private static final double RIGHT = 12;
    private static final double TOP = 10;
    private static final double BOTTOM = 24;

    /** The room that a level's dot and number need. */
    private static final double MIN_MARK_SPACING = 26;

    private final Pane node = new Pane();
    private List<CurvePoint> points = List.of();
    private int selected = -1;
    private int axisTop = 100;

    DifficultyCurve(IntConsumer onSelect) {
        node.setId("difficulty-curve");
        node.setMinSize(0, HEIGHT);
        node.setPrefSize(0, HEIGHT);
        node.widthProperty().addListener(width -> draw());
        node.setOnMousePressed(press -> {
            if (!points.isEmpty()) {
                onSelect.accept((int) Math.max(0, Math.min(points.size() - 1, (press.getX() - LEFT) / spacing())));
            }
        });
    }

    Node node() {
        return node;
    }

    void show(List<CurvePoint> levels, int selectedIndex) {
        if (!levels.equals(points) || selectedIndex != selected) {
            points = levels;
            selected = selectedIndex;
            // An easy pack uses half of the scale, which shows its steps better.
            axisTop = levels.stream()
                            .map(CurvePoint::rating)
                            .anyMatch(rating -> rating != null && rating.difficulty() > 50)
                    ? 100
                    : 50;
            draw();
        }
    }

    private void draw() {
        node.getChildren().clear();
        for (int difficulty : List.of(0, axisTop / 2, axisTop)) {
            double y = y(difficulty);
            add(new Line(LEFT, y, node.getWidth() - RIGHT, y), "curve-grid");
            addText(String.valueOf(difficulty), LEFT / 2 - 2, y, 30, "curve-label");
        }
        drawCurve();
        int every = (int) Math.ceil(MIN_MARK_SPACING / Math.max(1e-3, spacing()));
        for (int index = 0; index < points.size(); index++) {
            if (index % every == 0) {
                addText(String.valueOf(index + 1), x(index), HEIGHT - BOTTOM / 2 + 2, 40, "curve-label");
            }
            if (index % every == 0 || index == selected) {
                drawDot(index);
            }
        }
    }

    private void drawCurve() {
        List<PathElement> elements = new ArrayList<>();
        Point2D first = null;
        Point2D last = null;
        for (int index = 0; index < points.size(); index++) {
            DifficultyRating rating = points.get(index).rating();
            if (rating != null) {
                Point2D at = new Point2D(x(index), y(rating.difficulty()));
                if (last == null) {
                    first = at;
                    elements.add(new MoveTo(at.getX(), at.getY()));
                } else {
                    // The curve is horizontal at each point, so that it never overshoots a rating.
                    double middle = (last.getX() + at.getX()) / 2;
                    elements.add(new CubicCurveTo(middle, last.getY(), middle, at.getY(), at.getX(), at.getY()));
                }
                last = at;
            }
        }
        if (first != null && last != null) {
            Path area = new Path(elements);
            area.getElements().addAll(List.of(new LineTo(last.getX(), y(0)), new LineTo(first.getX(), y(0))));
            add(area, "curve-area");
            add(new Path(elements), "curve-line");
        }
    }

    private void drawDot(int index) {
        CurvePoint point = points.get(index);
        DifficultyRating rating = point.rating();
        double y = y(rating == null ? 0 : rating.difficulty());
        add(new Circle(x(index), y, index == selected ? 6 : 3.5), rating == null ? "curve-gap" : "curve-dot");
        if (index == selected) {
            String text = rating == null ? "not rated" : rating.label() + ", " + rating.difficulty();
            addText(
                    text,
                    Math.max(LEFT + 30, Math.min(node.getWidth() - 44, x(index))),
                    y < TOP + 22 ? y + 17 : y - 17,
                    110,
                    "curve-value");
        }
    }

    private void addText(String text, double centreX, double centreY, double width, String style) {
        Label label = ControlFactory.label(text);
        label.setAlignment(Pos.CENTER);
        label.setPrefSize(width, 16);
        label.relocate(centreX - width / 2, centreY - 8);
        add(label, style);
    }

    private void add(Node part, String style) {
        node.getChildren().add(ControlFactory.styled(part, style));
    }

    private double spacing() {
        return (node.getWidth() - LEFT - RIGHT) / Math.max(1, points.size());
    }

    private double x(int index) {
        return LEFT + (index + 0.5) * spacing();
    }

    private double y(int difficulty) {
        return HEIGHT - BOTTOM - (HEIGHT - BOTTOM - TOP) * difficulty / axisTop;
    }
}
