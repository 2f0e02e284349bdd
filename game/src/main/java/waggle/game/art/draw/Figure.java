package waggle.game.art.draw;

import java.awt.Graphics2D;

/**
 * A picture that is measured in device pixels and centred on the origin. Figures are values: equal figures look the
 * same, and so share one {@link CachedBitmap}.
 */
public interface Figure {
    double halfWidth();

    double halfHeight();

    /** Draws on a transparent image of its own, and may leave the graphics in any state. */
    void draw(Graphics2D g);

    /**
     * The work of drawing the figure, or one tile of it, beyond the work for a plain shape of the same size. It is in
     * the units of {@link PaintRecording}.
     */
    default double detailWork() {
        return 0;
    }

    default Figure shifted(double dx, double dy) {
        return new Figures.Shifted(this, dx, dy);
    }

    default Figure rotated(double degrees) {
        return degrees == 0 ? this : new Figures.Rotated(this, degrees);
    }
}
