package waggle.tooling.media.image;

import waggle.tooling.media.AssetException;

/** Turns the rows of a PNG of any colour type and depth into ARGB. */
final class PngPixelFormat {
    private static final int GREY = 0;
    private static final int RGB = 2;
    private static final int INDEXED = 3;
    private static final int GREY_ALPHA = 4;
    private static final int RGBA = 6;
    private static final int OPAQUE = 0xff000000;

    private final int colorType;
    private final int depth;
    private final int channels;
    byte[] palette = {};
    byte[] transparency = {};

    PngPixelFormat(int colorType, int depth) throws AssetException {
        this.colorType = colorType;
        this.depth = depth;
        channels = switch (colorType) {
            case GREY, INDEXED -> 1;
            case GREY_ALPHA -> 2;
            case RGB -> 3;
            case RGBA -> 4;
            default -> 0;
        };
        if (channels == 0
                || Integer.bitCount(depth) != 1
                || depth > (colorType == INDEXED ? 8 : 16)
                || (channels > 1 && depth < 8)) {
            throw RasterReader.damaged("no PNG has colour type " + colorType + " at " + depth + " bits");
        }
    }

    PixelColors colors() {
        return colorType == GREY || colorType == GREY_ALPHA ? PixelColors.GREY : PixelColors.RGB;
    }

    boolean lacksPalette() {
        return colorType == INDEXED && palette.length == 0;
    }

    int bytes(int pixels) {
        return (pixels * channels * depth + 7) / 8;
    }

    void toArgb(byte[] row, int[] pixels, int count) {
        for (int i = 0; i < count; i++) {
            int at = i * channels;
            pixels[i] = switch (colorType) {
                case GREY -> keyedAlpha(row, at) | (level(row, at) * 0x010101);
                case GREY_ALPHA -> level(row, at + 1) << 24 | (level(row, at) * 0x010101);
                case RGB -> keyedAlpha(row, at) | rgb(row, at);
                case RGBA -> level(row, at + 3) << 24 | rgb(row, at);
                default -> indexed(sample(row, at));
            };
        }
    }

    private int rgb(byte[] row, int at) {
        return level(row, at) << 16 | level(row, at + 1) << 8 | level(row, at + 2);
    }

    /** An index beyond the palette is black. */
    private int indexed(int index) {
        int alpha = index < transparency.length ? transparency[index] << 24 : OPAQUE;
        int at = 3 * index;
        return at + 2 < palette.length
                ? alpha | (palette[at] & 0xff) << 16 | (palette[at + 1] & 0xff) << 8 | (palette[at + 2] & 0xff)
                : alpha;
    }

    /** Returns the alpha for a colour key. The key is compared at the file's own bit depth. */
    private int keyedAlpha(byte[] row, int at) {
        if (transparency.length < 2 * channels) {
            return OPAQUE;
        }
        for (int channel = 0; channel < channels; channel++) {
            if (sample(row, at + channel) != (unsignedShort(transparency, channel) & ((1 << depth) - 1))) {
                return OPAQUE;
            }
        }
        return 0;
    }

    /** A sample, scaled to 0 to 255. */
    private int level(byte[] row, int at) {
        int max = (1 << depth) - 1;
        return depth == 8 ? row[at] & 0xff : (sample(row, at) * 255 + max / 2) / max;
    }

    private int sample(byte[] row, int at) {
        int bit = at * depth;
        return depth == 16 ? unsignedShort(row, at) : row[bit / 8] >> (8 - depth - bit % 8) & ((1 << depth) - 1);
    }

    private static int unsignedShort(byte[] bytes, int index) {
        return (bytes[2 * index] & 0xff) << 8 | (bytes[2 * index + 1] & 0xff);
    }
}
