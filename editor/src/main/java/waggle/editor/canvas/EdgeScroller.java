package waggle.editor.canvas;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import waggle.editor.tool.Viewport;
import waggle.levels.model.Bounds;

/** Scrolls the view while a drag is at or beyond the view's edge, until the board's own edge is visible. */
final class EdgeScroller extends AnimationTimer {
    /** The width of the strip inside the view's edge in which a drag scrolls, in screen pixels. */
    private static final double EDGE = 20;

    /** The scrolling speed in pixels per second, for each pixel that the pointer is past the strip's inner edge. */
    private static final double SPEED = 16;

    private static final double MAX_SPEED = 1200;

    /** A frame's time is capped, so that a slow frame does not make the view jump. */
    private static final double MAX_FRAME_SECONDS = 0.1;

    private final Viewport viewport;
    private final Supplier<Bounds> board;
    private final BooleanSupplier isDragging;
    private final Consumer<MouseEvent> onScrolled;
    private @Nullable MouseEvent drag;
    private long lastNanos;

    /**
     * {@code onScrolled} is given the last event again, because scrolling has changed the event's position on the
     * board.
     */
    EdgeScroller(
            Viewport viewport, Supplier<Bounds> board, BooleanSupplier isDragging, Consumer<MouseEvent> onScrolled) {
        this.viewport = viewport;
        this.board = board;
        this.isDragging = isDragging;
        this.onScrolled = onScrolled;
    }

    void follow(MouseEvent event) {
        if (drag == null) {
            lastNanos = System.nanoTime();
            start();
        }
        drag = event;
    }

    @Override
    public void handle(long pulse) {
        MouseEvent event = drag;
        if (event == null || !isDragging.getAsBoolean()) {
            drag = null;
            stop();
            return;
        }
        long now = System.nanoTime();
        double seconds = Math.min(MAX_FRAME_SECONDS, (now - lastNanos) / 1e9);
        lastNanos = now;
        if (viewport.scrollWithin(
                board.get(),
                seconds * speed(event.getX(), viewport.width()),
                seconds * speed(event.getY(), viewport.height()))) {
            onScrolled.accept(event);
        }
    }

    private static double speed(double position, double size) {
        double depth = Math.min(0, position - EDGE) + Math.max(0, position - (size - EDGE));
        return Math.max(-MAX_SPEED, Math.min(MAX_SPEED, SPEED * depth));
    }
}
