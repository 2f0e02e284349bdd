package waggle.editor.canvas;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.transform.Affine;
import waggle.editor.tool.Viewport;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.model.Point;

/** A canvas that remembers the view it was painted for, so that a pan or zoom can transform it without repainting. */
final class CanvasLayer {
    private final Canvas canvas = new Canvas();
    private final Affine transform = new Affine();
    private final Viewport viewport;
    private final double margin;
    private final BackgroundJobs worker;
    private final Consumer<String> notifier;

    private LayerView painted = new LayerView(1, new Point(0, 0), 0, 0, 1);

    /** The view of the most recently requested painting, which may not have finished yet. */
    private LayerView requested = painted;

    private int requests;
    private int lastPaintedRequest;

    /** {@code margin} is how many screen pixels beyond the viewport are painted. */
    CanvasLayer(Viewport viewport, double margin, BackgroundJobs jobs, Consumer<String> notifier) {
        this.viewport = viewport;
        this.margin = margin;
        this.notifier = notifier;
        worker = jobs.latestOnly();
        canvas.getTransforms().add(transform);
        canvas.setManaged(false);
        canvas.setMouseTransparent(true);
    }

    Canvas node() {
        return canvas;
    }

    /** Clears the layer, to be painted for the current view. */
    OverlayGraphics begin() {
        requested = currentView();
        return begin(requested, ++requests);
    }

    /** Keeps the old picture while {@code prepare} runs in the background, then clears the layer and paints it. */
    <T> void paintLater(Function<LayerView, T> prepare, BiConsumer<OverlayGraphics, T> paint) {
        LayerView view = currentView();
        int request = ++requests;
        requested = view;
        worker.submit(
                () -> prepare.apply(view),
                prepared -> {
                    if (request > lastPaintedRequest) {
                        paint.accept(begin(view, request), prepared);
                    }
                },
                failure -> {
                    // The old picture would show objects where they no longer are. The next edit, pan or zoom tries
                    // again.
                    if (request > lastPaintedRequest) {
                        begin(view, request);
                    }
                    notifier.accept(failure.message("The board cannot be drawn."));
                });
    }

    /** Whether the picture is older than the last {@link #paintLater}. */
    boolean isPending() {
        return lastPaintedRequest < requests;
    }

    /** Shows nothing until the next painting, and discards any painting that is in progress. */
    void hide() {
        lastPaintedRequest = requests;
        canvas.setVisible(false);
    }

    private OverlayGraphics begin(LayerView view, int request) {
        painted = view;
        lastPaintedRequest = request;
        canvas.setWidth(view.width());
        canvas.setHeight(view.height());
        GraphicsContext context = canvas.getGraphicsContext2D();
        context.clearRect(0, 0, view.width(), view.height());
        canvas.setVisible(true);
        alignToView(new Point(0, 0));
        return new OverlayGraphics(context, view);
    }

    /** Transforms the painted image to match the current view, plus an offset in board pixels. */
    void alignToView(Point dragOffset) {
        double scale = viewport.zoom() / painted.zoom();
        Point origin = painted.origin();
        Point now = boardOrigin().plus(dragOffset.x() * viewport.zoom(), dragOffset.y() * viewport.zoom());
        transform.setToTransform(
                scale, 0, Math.rint(now.x() - origin.x() * scale), 0, scale, Math.rint(now.y() - origin.y() * scale));
    }

    boolean hasCurrentZoom() {
        return requested.zoom() == viewport.zoom();
    }

    boolean hasCurrentView() {
        return requested.equals(currentView());
    }

    private LayerView currentView() {
        Scene scene = canvas.getScene();
        return new LayerView(
                viewport.zoom(),
                boardOrigin().plus(margin, margin),
                Math.ceil(viewport.width() + 2 * margin),
                Math.ceil(viewport.height() + 2 * margin),
                scene == null || scene.getWindow() == null
                        ? 1
                        : Math.ceil(scene.getWindow().getOutputScaleX()));
    }

    /** The origin is rounded to a whole pixel, because images are then sharp and fastest to draw. */
    private Point boardOrigin() {
        Point exact = viewport.toScreen(new Point(0, 0));
        return new Point(Math.rint(exact.x()), Math.rint(exact.y()));
    }
}
