package waggle.web.build.bake;

import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;

/**
 * A picture that is yet to be painted.
 *
 * @param scale the figure's pixels in one board pixel
 * @param x where the figure's centre is drawn, in board pixels from the position of its owner, like {@code y}
 */
record PlannedPicture(Figure figure, double scale, double x, double y) {
    /** A centred picture. One that reaches further than {@code largestReach} pixels is painted at a lower resolution. */
    static PlannedPicture centred(Figure figure, double scale, double largestReach) {
        double shrink = largestReach / Math.max(figure.halfWidth(), figure.halfHeight());
        return shrink < 1
                ? new PlannedPicture(new Figures.Scaled(figure, shrink), scale * shrink, 0, 0)
                : new PlannedPicture(figure, scale, 0, 0);
    }
}
