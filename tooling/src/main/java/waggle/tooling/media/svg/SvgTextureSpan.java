package waggle.tooling.media.svg;

import java.util.List;

/**
 * The range that a pattern's texture covers along one axis. It is one whole tile, or only the visible part of a large
 * tile.
 *
 * @param offsets where the span starts in each of the one or two tiles that it crosses
 */
record SvgTextureSpan(double start, double length, int pixels, List<Double> offsets) {
    private static final int MAX_PIXELS = 2048;

    /** @param scale pixels for each unit of length */
    static SvgTextureSpan of(double tileStart, double tileLength, double seenStart, double seenLength, double scale) {
        double wanted = tileLength * Math.min(scale, MAX_PIXELS / Math.min(tileLength, seenLength));
        // A tile must be a whole number of pixels wide, or the seam between tiles would show.
        double tilePixels = Math.max(1, Math.rint(wanted));
        double step = tileLength / tilePixels;
        // One pixel is added at each end, because a texture's two ends are blended with each other.
        double first = Math.floor((seenStart - tileStart) / step) - 1;
        double pixels = Math.ceil(seenLength / step) + 3;
        if (!(pixels < tilePixels)) {
            return new SvgTextureSpan(tileStart, tileLength, Math.max(1, (int) tilePixels), List.of(0.0));
        }
        double inTile = first - tilePixels * Math.floor(first / tilePixels);
        List<Double> offsets = inTile + pixels > tilePixels
                ? List.of(inTile * step, inTile * step - tileLength)
                : List.of(inTile * step);
        return new SvgTextureSpan(tileStart + first * step, pixels * step, (int) pixels, offsets);
    }
}
