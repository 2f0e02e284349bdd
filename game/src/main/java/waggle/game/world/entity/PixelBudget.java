package waggle.game.world.entity;

/**
 * Shares out the pixels that the entities of one view may hold, so that no level can use up the memory. Ordinary levels
 * never come near it; huge or countless objects are drawn smaller and stretched.
 */
public final class PixelBudget {

    /** What every picture may have, however little is left. */
    private static final double MIN_PIXELS = 64 * 64;
    /** No picture takes more than this share of what is left. */
    private static final double LARGEST_SHARE = 0.4;

    /** A sixth of the heap, at four bytes a pixel and a second copy for software rendering. */
    private double remaining = Runtime.getRuntime().maxMemory() / 6.0 / 8;

    /** An entity's part: the scale to paint it at, and the pixels that this takes. */
    public record PixelAllocation(double scale, double pixels) {}

    /** Halves the scale until the picture is affordable, so that like objects still share their pictures. */
    PixelAllocation claim(double reach, double scale) {
        double pixels = 4 * reach * reach * scale * scale;
        if (pixels > Math.max(MIN_PIXELS, remaining * LARGEST_SHARE)) {
            return claim(reach, scale / 2);
        }
        remaining -= pixels;
        return new PixelAllocation(scale, pixels);
    }

    public void release(PixelAllocation allocation) {
        remaining += allocation.pixels;
    }
}
