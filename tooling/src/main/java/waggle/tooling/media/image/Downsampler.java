package waggle.tooling.media.image;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetWarning;

/**
 * Averages pixels into a smaller image as they arrive, so that a large image is never held whole. It also turns the
 * image upright and cuts out a sprite sheet's gaps. All frames come out equal in size, and no pixel mixes two frames.
 */
public final class Downsampler implements PixelRows {
    /** The largest reduction factor. The sum of 16 x 16 pixels still fits in the 16 bits that each channel has. */
    private static final int MAX_STEP = 16;

    /** The offset of a pixel in a gap. It stays negative after any other offset is added to it. */
    private static final int IN_GAP = Integer.MIN_VALUE / 2;

    private final SheetAxis across;
    private final SheetAxis down;
    private final int[] columnOffsets;
    private final int[] rowOffsets;
    private final long[] sums;

    /** The {@code width} and {@code height} are those of the upright image. */
    Downsampler(int width, int height, ExifOrientation orientation, SheetGrid grid, int longestSide)
            throws AssetException {
        if (grid.frameWidth(width) < 1 || grid.frameHeight(height) < 1) {
            AssetWarning cause = grid.mismatch(width, height).orElseThrow();
            throw new AssetException(cause.code(), cause.message());
        }
        int step = Math.min(MAX_STEP, (Math.max(width, height) - 1) / longestSide + 1);
        across = new SheetAxis(width, grid.columns(), grid, step);
        down = new SheetAxis(height, grid.rows(), grid, step);
        int[] xs = across.offsets(1, orientation.reversesX);
        int[] ys = down.offsets(across.counts.length, orientation.reversesY);
        columnOffsets = orientation.swapsAxes ? ys : xs;
        rowOffsets = orientation.swapsAxes ? xs : ys;
        sums = new long[across.counts.length * down.counts.length];
    }

    /** A copy without the grid's gaps, smaller by a whole factor of up to 16 if a side is over {@code longestSide}. */
    public static BufferedImage reduce(BufferedImage premultiplied, SheetGrid grid, int longestSide)
            throws AssetException {
        int width = premultiplied.getWidth();
        var reduced = new Downsampler(width, premultiplied.getHeight(), ExifOrientation.UPRIGHT, grid, longestSide);
        int[] pixels = Bitmaps.data(premultiplied);
        for (int y = 0; y < premultiplied.getHeight(); y++) {
            for (int x = 0; x < width; x++) {
                reduced.addPremultiplied(reduced.rowOffsets[y] + reduced.columnOffsets[x], pixels[y * width + x]);
            }
        }
        return reduced.image();
    }

    @Override
    public void add(int y, int x, int stride, int[] pixels, int count) {
        int row = rowOffsets[y];
        for (int i = 0; i < count; i++) {
            addPremultiplied(row + columnOffsets[x + i * stride], premultiply(pixels[i]));
        }
    }

    private void addPremultiplied(int at, long argb) {
        if (at >= 0) {
            sums[at] += (argb & 0xff000000L) << 24 | (argb & 0xff0000) << 16 | (argb & 0xff00) << 8 | (argb & 0xff);
        }
    }

    private static int premultiply(int argb) {
        int alpha = argb >>> 24;
        if (alpha == 255) {
            return argb;
        }
        int result = alpha << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            result |= (((argb >> shift & 0xff) * alpha + 127) / 255) << shift;
        }
        return result;
    }

    BufferedImage image() {
        BufferedImage image = Bitmaps.blank(across.counts.length, down.counts.length);
        int[] pixels = Bitmaps.data(image);
        int at = 0;
        for (int rows : down.counts) {
            for (int columns : across.counts) {
                int count = rows * columns;
                for (int channel = 0; channel < 4; channel++) {
                    int sum = (int) (sums[at] >>> (16 * channel)) & 0xffff;
                    pixels[at] |= (count == 1 ? sum : (sum + count / 2) / count) << (8 * channel);
                }
                at++;
            }
        }
        return image;
    }

    /** Maps each column, or each row, of the upright image to one of the reduced image. */
    private static final class SheetAxis {
        private final int[] targets;

        /** How many source columns or rows map to each target. */
        private final int[] counts;

        SheetAxis(int length, int frames, SheetGrid grid, int step) {
            int span = length - 2 * grid.margin() + grid.spacing();
            int frame = span / frames - grid.spacing();
            int reduced = (frame - 1) / step + 1;
            targets = new int[length];
            counts = new int[frames * reduced];
            Arrays.fill(targets, -1);
            for (int index = 0; index < frames; index++) {
                for (int i = 0; i < frame; i++) {
                    int target = index * reduced + i * reduced / frame;
                    targets[grid.margin() + index * span / frames + i] = target;
                    counts[target]++;
                }
            }
        }

        int[] offsets(int stride, boolean reversed) {
            int[] offsets = new int[targets.length];
            for (int i = 0; i < offsets.length; i++) {
                int target = targets[reversed ? offsets.length - 1 - i : i];
                offsets[i] = target < 0 ? IN_GAP : target * stride;
            }
            return offsets;
        }
    }
}
