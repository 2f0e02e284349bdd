package waggle.game.graphics;

import java.awt.Graphics2D;

/**
 * A picture measured in device pixels, about the origin. Figures are values: equal ones look the same, and so share one
 * {@link CachedBitmap}.
 */
public interface Figure {
    double halfWidth();

    double halfHeight();

    /** Draws on a transparent image of its own, and may leave the graphics in any state. */
    void draw(Graphics2D g);

    default Figure shifted(double dx, double dy) {
        return new Figures.Shifted(this, dx, dy);
    }

    default Figure rotated(double degrees) {
        return degrees == 0 ? this : new Figures.Rotated(this, degrees);
    }
}
