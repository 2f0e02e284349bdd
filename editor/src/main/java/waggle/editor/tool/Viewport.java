package waggle.editor.tool;

import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.ChangeNotifier;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/** Which part of the board is visible, and at what zoom. */
public final class Viewport {
    static final double MIN_ZOOM = 0.01;
    static final double MAX_ZOOM = 8;

    /** Limits the zoom when fitting a small area, so that its surroundings stay visible. */
    private static final double MAX_FIT_ZOOM = 1.5;

    private static final double FIT_MARGIN = 22;

    /** A saved zoom and position, which {@link #restore} returns to. */
    public record SavedView(
            double zoom, Point centre, @Nullable Bounds fitted) {}

    private final ChangeNotifier changed = new ChangeNotifier();
    private double width = 800;
    private double height = 600;
    private double zoom = 1;

    /**
     * The area that was last fitted into the view, or null once the user has moved the view. It is fitted again when
     * the window is resized.
     */
    private @Nullable Bounds fitted;

    private Point centre = new Point(width / 2, height / 2);

    public ChangeNotifier changed() {
        return changed;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    public double zoom() {
        return zoom;
    }

    public Point centre() {
        return centre;
    }

    public Bounds visible() {
        return Bounds.around(List.of(toBoard(0, 0), toBoard(width, height)));
    }

    public Point toBoard(double screenX, double screenY) {
        return new Point(centre.x() + (screenX - width / 2) / zoom, centre.y() + (screenY - height / 2) / zoom);
    }

    public Point toScreen(Point board) {
        return new Point((board.x() - centre.x()) * zoom + width / 2, (board.y() - centre.y()) * zoom + height / 2);
    }

    public void resize(double newWidth, double newHeight) {
        width = newWidth;
        height = newHeight;
        if (fitted == null) {
            changed.fire();
        } else {
            fit(fitted);
        }
    }

    public SavedView save() {
        return new SavedView(zoom, centre, fitted);
    }

    public void restore(SavedView view) {
        if (view.fitted() == null) {
            zoom = view.zoom();
            centreOn(view.centre());
        } else {
            fit(view.fitted());
        }
    }

    public void centreOn(Point board) {
        centre = board;
        fitted = null;
        changed.fire();
    }

    /** Moves the board by a distance on the screen. */
    public void pan(double dx, double dy) {
        centreOn(new Point(centre.x() - dx / zoom, centre.y() - dy / zoom));
    }

    /**
     * Moves the view by a distance on the screen, but stops a small margin past the area's edge. Returns whether the
     * view moved.
     */
    public boolean scrollWithin(Bounds area, double dx, double dy) {
        Bounds limit = area.grown(FIT_MARGIN / zoom);
        Bounds visible = visible();
        double x = limited(dx, (limit.left() - visible.left()) * zoom, (limit.right() - visible.right()) * zoom);
        double y = limited(dy, (limit.top() - visible.top()) * zoom, (limit.bottom() - visible.bottom()) * zoom);
        if (x == 0 && y == 0) {
            return false;
        }
        pan(-x, -y);
        return true;
    }

    /** The result is in whole pixels, so that rounding errors do not move a fitted view. */
    private static double limited(double distance, double min, double max) {
        return Math.rint(Math.max(Math.min(0, min), Math.min(Math.max(0, max), distance)));
    }

    public void zoomBy(double factor) {
        zoomAt(factor, width / 2, height / 2);
    }

    /** Zooms so that what is under the given screen position stays there. */
    public void zoomAt(double factor, double screenX, double screenY) {
        Point anchor = toBoard(screenX, screenY);
        zoom = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, zoom * factor));
        centreOn(new Point(anchor.x() - (screenX - width / 2) / zoom, anchor.y() - (screenY - height / 2) / zoom));
    }

    public void fit(Bounds area) {
        double fitting = Math.min(
                (width - 2 * FIT_MARGIN) / Math.max(1, area.width()),
                (height - 2 * FIT_MARGIN) / Math.max(1, area.height()));
        zoom = Math.max(MIN_ZOOM, Math.min(MAX_FIT_ZOOM, fitting));
        centreOn(area.centre());
        fitted = area;
    }

    public boolean isFittedTo(Bounds area) {
        return area.equals(fitted);
    }

    /** Pans to an area, unless some of it is visible already. */
    public void reveal(Bounds area) {
        if (!visible().intersects(area)) {
            centreOn(area.centre());
        }
    }
}
