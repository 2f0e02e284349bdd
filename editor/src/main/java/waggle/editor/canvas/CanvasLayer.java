package waggle.editor.canvas;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.transform.Affine;
import waggle.editor.tool.Viewport;
import waggle.levels.model.Point;

/** A canvas that remembers the view it was painted for, so that a pan or zoom can transform it without repainting. */
final class CanvasLayer {
    private final Canvas canvas = new Canvas();
    private final Affine transform = new Affine();
    private final Viewport viewport;
    private final double margin;
    private Point origin = new Point(0, 0);
    private double zoom;

    /** {@code margin} is how many screen pixels beyond the viewport are painted. */
    CanvasLayer(Viewport viewport, double margin) {
        this.viewport = viewport;
        this.margin = margin;
        canvas.getTransforms().add(transform);
        canvas.setManaged(false);
        canvas.setMouseTransparent(true);
    }

    Canvas node() {
        return canvas;
    }

    /** Clears the layer, to be painted for the current view. */
    OverlayGraphics begin() {
        zoom = viewport.zoom();
        origin = boardOrigin().plus(margin, margin);
        canvas.setWidth(Math.ceil(viewport.width() + 2 * margin));
        canvas.setHeight(Math.ceil(viewport.height() + 2 * margin));
        GraphicsContext context = canvas.getGraphicsContext2D();
        context.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        canvas.setVisible(true);
        alignToView(new Point(0, 0));
        return new OverlayGraphics(context, zoom, origin);
    }

    /** Transforms the painted image to match the current view, plus an offset in board pixels. */
    void alignToView(Point dragOffset) {
        double scale = viewport.zoom() / zoom;
        Point now = boardOrigin().plus(dragOffset.x() * viewport.zoom(), dragOffset.y() * viewport.zoom());
        transform.setToTransform(
                scale, 0, Math.rint(now.x() - origin.x() * scale), 0, scale, Math.rint(now.y() - origin.y() * scale));
    }

    boolean hasCurrentZoom() {
        return zoom == viewport.zoom();
    }

    boolean hasCurrentView() {
        return hasCurrentZoom()
                && origin.equals(boardOrigin().plus(margin, margin))
                && canvas.getWidth() == Math.ceil(viewport.width() + 2 * margin)
                && canvas.getHeight() == Math.ceil(viewport.height() + 2 * margin);
    }

    /** Rounded to a whole pixel, where images are sharp and fastest to draw. */
    private Point boardOrigin() {
        Point exact = viewport.toScreen(new Point(0, 0));
        return new Point(Math.rint(exact.x()), Math.rint(exact.y()));
    }
}
