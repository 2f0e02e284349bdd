package waggle.editor.canvas;

import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import waggle.editor.operation.ObjectTransforms;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.CanvasArt;
import waggle.game.ui.FxImages;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/** Draws editor overlays. Positions are in board pixels; line widths and sizes are in screen pixels. */
final class OverlayGraphics {
    static final Color DARK = Color.web("#1b2430");
    static final Color SHADOW = Color.web("#1b2430", 0.5);
    static final Color SELECTION = Color.web("#1e90ff");
    static final Color DANGER = Color.web("#e5383b");
    static final Color LINK = Color.web("#c77dff");
    static final Color ACCENT = Color.web("#ffc53d");

    private static final Font FONT = Font.font(11.5);
    private static final double LABEL_HEIGHT = 19;
    private static final double LABEL_PADDING = 6;

    /** Points closer together than this many screen pixels are skipped. */
    private static final double MIN_SEGMENT_LENGTH = 4;
    /**
     * The most line length that one painting of a layer strokes, in screen pixels. It takes the software renderer about
     * a second.
     */
    private static final double MAX_LEVEL_LENGTH = 1_000_000;
    /** The length of line that takes as long to draw as a dot. */
    private static final double MARK_LENGTH = 50;

    private final GraphicsContext context;
    private final LayerView view;
    private final double zoom;
    private final Point origin;
    private double levelLengthLeft = MAX_LEVEL_LENGTH;

    OverlayGraphics(GraphicsContext context, LayerView view) {
        this.context = context;
        this.view = view;
        zoom = view.zoom();
        origin = view.origin();
        context.setLineCap(StrokeLineCap.BUTT);
        context.setLineJoin(StrokeLineJoin.BEVEL);
    }

    double zoom() {
        return zoom;
    }

    /** The part of the board that the canvas covers. */
    Bounds visibleBounds() {
        return view.visibleBounds();
    }

    /** Draws in the game's own art. */
    void art(BoardArt art, double opacity, Consumer<CanvasArt> drawing) {
        context.save();
        context.setGlobalAlpha(opacity);
        context.setTransform(1 / view.density(), 0, 0, 1 / view.density(), 0, 0);
        drawing.accept(new CanvasArt(art, FxImages.canvasTarget(context, view.scale(), view.window())));
        context.restore();
    }

    /** Draws an image from {@link LayerView#image}. */
    void art(Image image) {
        context.drawImage(image, 0, 0, view.width(), view.height());
    }

    OverlayGraphics stroke(Color color, double width, double... dashes) {
        context.setStroke(color);
        context.setLineWidth(width);
        context.setLineDashes(dashes);
        return this;
    }

    OverlayGraphics fill(Color color) {
        context.setFill(color);
        return this;
    }

    void line(Point from, Point to) {
        context.strokeLine(x(from), y(from), x(to), y(to));
    }

    /** Strokes a polyline, skipping segments that are off screen or too short to see. */
    void path(List<Point> points) {
        path(points, Double.POSITIVE_INFINITY);
    }

    /**
     * Strokes a line of a level's object as {@link #path} does. Once the total length passes the limit, further lines
     * are left out.
     */
    void levelPath(List<Point> points) {
        if (levelLengthLeft > 0) {
            levelLengthLeft -= path(points, levelLengthLeft);
        }
    }

    /** Counts one more dot, arrowhead or path of a level's objects against the limit of {@link #levelPath}. */
    boolean hasRoomForMark() {
        levelLengthLeft -= MARK_LENGTH;
        return levelLengthLeft > 0;
    }

    /** Stops after {@code longest} screen pixels, and returns the length that it stroked. */
    private double path(List<Point> points, double longest) {
        double length = 0;
        Bounds visibleBounds = visibleBounds().grown(MIN_SEGMENT_LENGTH / zoom);
        context.beginPath();
        boolean penDown = false;
        Point last = points.get(0);
        for (int i = 1; i < points.size() && length < longest; i++) {
            Point next = points.get(i);
            if (i < points.size() - 1 && last.distanceTo(next) * zoom < MIN_SEGMENT_LENGTH) {
                continue;
            }
            boolean visible = visibleBounds.intersects(Bounds.around(List.of(last, next)));
            if (visible && !penDown) {
                context.moveTo(x(last), y(last));
            }
            if (visible) {
                context.lineTo(x(next), y(next));
                length += Math.min(last.distanceTo(next) * zoom, view.width() + view.height());
            }
            penDown = visible;
            last = next;
        }
        context.stroke();
        return length;
    }

    /** A one-pixel line across a box, at a board coordinate. */
    void gridLine(Bounds across, double at, boolean vertical) {
        if (vertical) {
            context.fillRect(
                    Math.floor(origin.x() + at * zoom),
                    Math.rint(origin.y() + across.top() * zoom),
                    1,
                    Math.rint(across.height() * zoom));
        } else {
            context.fillRect(
                    Math.rint(origin.x() + across.left() * zoom),
                    Math.floor(origin.y() + at * zoom),
                    Math.rint(across.width() * zoom),
                    1);
        }
    }

    /** The radius is in board pixels. */
    void circle(Point centre, double radius) {
        context.strokeOval(x(centre) - radius * zoom, y(centre) - radius * zoom, 2 * radius * zoom, 2 * radius * zoom);
    }

    void dot(Point centre, double radius) {
        context.fillOval(x(centre) - radius, y(centre) - radius, 2 * radius, 2 * radius);
        context.strokeOval(x(centre) - radius, y(centre) - radius, 2 * radius, 2 * radius);
    }

    void square(Point centre, double half) {
        context.fillRect(Math.rint(x(centre) - half), Math.rint(y(centre) - half), 2 * half, 2 * half);
        context.strokeRect(Math.rint(x(centre) - half), Math.rint(y(centre) - half), 2 * half, 2 * half);
    }

    void cross(Point centre, double half) {
        context.strokeLine(x(centre) - half, y(centre) - half, x(centre) + half, y(centre) + half);
        context.strokeLine(x(centre) - half, y(centre) + half, x(centre) + half, y(centre) - half);
    }

    void strokeRect(Bounds box) {
        Point corner = new Point(box.left(), box.top());
        context.strokeRect(
                Math.rint(x(corner)) + 0.5,
                Math.rint(y(corner)) + 0.5,
                Math.rint(box.width() * zoom),
                Math.rint(box.height() * zoom));
    }

    void fillRect(Bounds box) {
        context.fillRect(
                origin.x() + box.left() * zoom, origin.y() + box.top() * zoom, box.width() * zoom, box.height() * zoom);
    }

    void image(Image image, Bounds box) {
        context.drawImage(
                image,
                origin.x() + box.left() * zoom,
                origin.y() + box.top() * zoom,
                box.width() * zoom,
                box.height() * zoom);
    }

    /** A filled arrowhead centred on a point. */
    void arrowhead(Point at, double degrees, double size) {
        context.beginPath();
        for (double corner : List.of(0.0, 135.0, 225.0)) {
            Point tip = ObjectTransforms.towards(at, degrees + corner, size / zoom);
            context.lineTo(x(tip), y(tip));
        }
        context.closePath();
        context.fill();
        context.stroke();
    }

    /** A text label above and to the right of a point, kept within the canvas. */
    void label(Point at, String text, Color color) {
        Text measured = new Text(text);
        measured.setFont(FONT);
        double width = measured.getLayoutBounds().getWidth() + 2 * LABEL_PADDING;
        double left = Math.rint(Math.min(x(at) + 12, context.getCanvas().getWidth() - width - 2));
        double top = Math.rint(Math.max(2, y(at) - LABEL_HEIGHT - 8));
        context.setFill(color);
        context.fillRoundRect(left, top, width, LABEL_HEIGHT, 8, 8);
        context.setFill(Color.WHITE);
        context.setFont(FONT);
        context.setTextBaseline(VPos.CENTER);
        context.fillText(text, left + LABEL_PADDING, top + LABEL_HEIGHT / 2);
    }

    private double x(Point point) {
        return origin.x() + point.x() * zoom;
    }

    private double y(Point point) {
        return origin.y() + point.y() * zoom;
    }
}
