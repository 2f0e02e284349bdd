package waggle.game.render;

import waggle.levels.model.LevelObject;
import waggle.levels.model.Wasp;

/**
 * Shares out the pixels that the entities of one view may hold, so that no level can use up the memory. Ordinary levels
 * never come near it; huge or countless objects are drawn smaller and stretched.
 */
final class PixelBudget {
    /** Wings, leaves and glows reach this many times as far as an object's own shape. */
    static final double OVERHANG = 1.7;

    /** What every picture may have, however little is left. */
    private static final double LEAST = 64 * 64;
    /** No picture takes more than this share of what is left. */
    private static final double LARGEST_SHARE = 0.4;

    /** A sixth of the heap, at four bytes a pixel and a second copy for software rendering. */
    private double left = Runtime.getRuntime().maxMemory() / 6.0 / 8;

    /** An entity's part: the scale to paint it at, and the pixels that this takes. */
    record Grant(double scale, double pixels) {}

    /** How far an object's picture reaches from its centre. */
    static double reach(LevelObject object) {
        if (object instanceof Wasp wasp) {
            return OVERHANG * wasp.radius();
        }
        var box = object.bounds();
        return OVERHANG * Math.max(box.width(), box.height()) / 2;
    }

    /** Halves the scale until the picture is affordable, so that like objects still share their pictures. */
    Grant claim(double reach, double scale) {
        double pixels = 4 * reach * reach * scale * scale;
        if (pixels > Math.max(LEAST, left * LARGEST_SHARE)) {
            return claim(reach, scale / 2);
        }
        left -= pixels;
        return new Grant(scale, pixels);
    }

    void release(Grant grant) {
        left += grant.pixels;
    }
}
