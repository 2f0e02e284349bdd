package waggle.tooling.media.svg;

import java.util.List;

/**
 * What a pattern's texture holds along one axis: one tile, or only what can be seen of a larger one.
 *
 * @param offsets where the span starts in each of the one or two tiles that it crosses
 */
record SvgTextureSpan(double start, double length, int pixels, List<Double> offsets) {
    private static final int MAX_PIXELS = 2048;

    /** @param scale pixels for each unit of length */
    static SvgTextureSpan of(double tileStart, double tileLength, double seenStart, double seenLength, double scale) {
        double wanted = tileLength * Math.min(scale, MAX_PIXELS / Math.min(tileLength, seenLength));
        // Tiles meet between two pixels, or the seam would show.
        double tilePixels = Math.max(1, Math.rint(wanted));
        double step = tileLength / tilePixels;
        // One more pixel at each end, since a texture's ends are blended with each other.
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
