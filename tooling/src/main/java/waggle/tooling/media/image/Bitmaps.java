package waggle.tooling.media.image;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** Makes premultiplied ARGB images, the one pixel format that decoders return and that the game draws. */
public final class Bitmaps {
    private static final int OVERHEAD_BYTES = 1024;

    private Bitmaps() {}

    public static BufferedImage blank(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    }

    /** Creates a graphics context with antialiasing and bilinear interpolation. */
    public static Graphics2D graphics(BufferedImage pixels) {
        Graphics2D g = pixels.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        return g;
    }

    /** The memory that an image takes. */
    public static long bytes(BufferedImage pixels) {
        return (long) Integer.BYTES * pixels.getWidth() * pixels.getHeight() + OVERHEAD_BYTES;
    }

    /** Returns the image's backing array of pixels, row by row. It is not a copy. */
    public static int[] data(BufferedImage pixels) {
        return ((DataBufferInt) pixels.getRaster().getDataBuffer()).getData();
    }
}
