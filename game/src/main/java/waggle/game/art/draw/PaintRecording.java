package waggle.game.art.draw;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Records what painters would draw in a window, and stops them at a limit on the work of drawing it. Work is estimated
 * from the figures alone, so the same level always gives the same picture. One unit of work is about a microsecond.
 */
public final class PaintRecording {
    private static final double COPY_WORK = 4;
    private static final double COPIED_PIXEL_WORK = 1.0 / 300;
    /** The work of making the smallest figure. */
    public static final double FIGURE_WORK = 200;

    private static final double FIGURE_PIXEL_WORK = 1.0 / 40;
    /**
     * Windows that show parts of one figure share the work of making it, but each is charged at least this fraction.
     */
    private static final double SMALLEST_SHARE = 0.25;

    /** A figure with its top left corner, in device pixels. */
    public record PlacedFigure(Figure figure, int left, int top) {}

    private static final class WorkLimitException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final PaintTarget window;
    private final Set<Figure> seen = new HashSet<>();
    private double workLeft;

    public PaintRecording(PaintTarget window, double limit) {
        this.window = window;
        workLeft = limit;
    }

    /** Returns the figures that a painter draws, or nothing once the limit has been passed. */
    public Optional<List<PlacedFigure>> record(Consumer<PaintTarget> painter) {
        if (workLeft < 0) {
            return Optional.empty();
        }
        List<PlacedFigure> figures = new ArrayList<>();
        try {
            painter.accept(new PaintTarget(window.scale(), window.window(), new PaintTarget.FigureSink() {
                @Override
                public void put(Figure figure, int left, int top) {
                    spend(workOf(figure, left, top));
                    figures.add(new PlacedFigure(figure, left, top));
                }

                @Override
                public void spend(double work) {
                    workLeft -= work;
                    if (workLeft < 0) {
                        throw new WorkLimitException();
                    }
                }
            }));
            return Optional.of(figures);
        } catch (WorkLimitException e) {
            return Optional.empty();
        }
    }

    /** The work of making a figure's pixels. */
    private static double workToMake(Figure figure) {
        return FIGURE_WORK + FIGURE_PIXEL_WORK * 4 * figure.halfWidth() * figure.halfHeight() + figure.detailWork();
    }

    private double workOf(Figure figure, int left, int top) {
        var whole = new Rectangle(
                left, top, 2 * (int) Math.ceil(figure.halfWidth()), 2 * (int) Math.ceil(figure.halfHeight()));
        Rectangle shown = whole.intersection(window.window());
        double pixels = shown.isEmpty() ? 0 : (double) shown.width * shown.height;
        double share = Math.max(SMALLEST_SHARE, pixels / Math.max(1, whole.width * whole.height));
        return COPY_WORK + COPIED_PIXEL_WORK * pixels + (seen.add(figure) ? share * workToMake(figure) : 0);
    }
}
