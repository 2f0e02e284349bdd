package waggle.game.world.entity;

/**
 * Shares out the pixels that the entities of one board may hold, so that no level can use up the memory. Ordinary
 * levels never come near the limit. Huge or very numerous objects are painted at a smaller scale and stretched.
 */
public final class PixelBudget {

    /** Every picture may have this many pixels, however few are left. */
    private static final double MIN_PIXELS = 64 * 64;
    /** No picture takes more than this fraction of the pixels that are left. */
    private static final double LARGEST_SHARE = 0.4;

    /** The budget is a sixth of the heap, at four bytes per pixel plus a second copy for software rendering. */
    private double remaining = Runtime.getRuntime().maxMemory() / 6.0 / 8;

    /** One entity's share: the scale to paint it at, and the number of pixels that it takes. */
    public record PixelAllocation(double scale, double pixels) {}

    /** Halves the scale until the picture fits the budget. Halving lets similar objects still share their pictures. */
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
