package waggle.tooling.media.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How stored pixels are turned upright, in the order of the EXIF tag's values. Axes are swapped before they are reversed. */
enum ExifOrientation {
    UPRIGHT(false, false, false),
    MIRRORED(false, true, false),
    HALF_TURN(false, true, true),
    FLIPPED(false, false, true),
    TRANSPOSED(true, false, false),
    CLOCKWISE(true, true, false),
    TRANSVERSE(true, true, true),
    ANTICLOCKWISE(true, false, true);

    static final String EXIF_PREFIX = "Exif\0\0";

    private static final int ORIENTATION_TAG = 0x112;
    private static final int ENTRY_BYTES = 12;

    final boolean swapsAxes;
    final boolean reversesX;
    final boolean reversesY;

    ExifOrientation(boolean swapsAxes, boolean reversesX, boolean reversesY) {
        this.swapsAxes = swapsAxes;
        this.reversesX = reversesX;
        this.reversesY = reversesY;
    }

    /** Damaged EXIF data counts as none, as it does in image viewers. */
    static ExifOrientation of(ByteBuffer exif) {
        try {
            int start = exif.get(0) == 'E' ? EXIF_PREFIX.length() : 0;
            ByteBuffer tiff = exif.slice(start, exif.limit() - start);
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            for (int i = 0; i < tiff.getChar(directory); i++) {
                int entry = directory + 2 + i * ENTRY_BYTES;
                if (tiff.getChar(entry) == ORIENTATION_TAG) {
                    return values()[tiff.getChar(entry + 8) - 1];
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException e) {
            return UPRIGHT;
        }
    }
}
