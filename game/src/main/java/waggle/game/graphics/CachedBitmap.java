package waggle.game.graphics;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import waggle.levels.media.image.Bitmaps;

/** A figure as premultiplied pixels, which Java2D and JavaFX share. Its sides are even, so its centre is on a corner. */
public final class CachedBitmap {
    /** A fifth of the heap with the copies that software rendering keeps, up to a few 4K screens of pixels. */
    public static final long CACHE_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 10, 128L << 20);

    private static final int LARGEST_HALF_SIDE = 400;
    private static final LruCache<Figure, CachedBitmap> CACHE =
            new LruCache<>(CACHE_BYTES, bitmap -> Bitmaps.bytes(bitmap.pixels));

    private final BufferedImage pixels;
    private @Nullable Image image;

    private CachedBitmap(Figure figure) {
        int halfWidth = Math.max(1, (int) Math.ceil(figure.halfWidth()));
        int halfHeight = Math.max(1, (int) Math.ceil(figure.halfHeight()));
        pixels = Bitmaps.blank(2 * halfWidth, 2 * halfHeight);
        Graphics2D g = Bitmaps.graphics(pixels);
        g.setClip(0, 0, pixels.getWidth(), pixels.getHeight());
        g.translate(halfWidth, halfHeight);
        figure.draw(g);
        g.dispose();
    }

    public static CachedBitmap of(Figure figure) {
        return figure instanceof Figures.OwnPixels ? new CachedBitmap(figure) : CACHE.get(figure, CachedBitmap::new);
    }

    /** Whether a figure is better kept in {@link Figures.FigureTile}s. */
    static boolean isOversized(Figure figure) {
        return Math.max(figure.halfWidth(), figure.halfHeight()) > LARGEST_HALF_SIDE;
    }

    /** A JavaFX image over the same memory. */
    public static Image share(BufferedImage pixels) {
        return new WritableImage(new PixelBuffer<>(
                pixels.getWidth(),
                pixels.getHeight(),
                IntBuffer.wrap(Bitmaps.data(pixels)),
                PixelFormat.getIntArgbPreInstance()));
    }

    public BufferedImage pixels() {
        return pixels;
    }

    public synchronized Image image() {
        if (image == null) {
            image = share(pixels);
        }
        return image;
    }
}
