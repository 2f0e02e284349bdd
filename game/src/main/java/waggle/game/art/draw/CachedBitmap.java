package waggle.game.art.draw;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.image.Bitmaps;

/**
 * A figure rasterised to premultiplied pixels, which Java2D and the screen share. Its width and height are even, so its
 * centre lies on a corner between pixels.
 */
public final class CachedBitmap {
    /**
     * A tenth of the heap, which software rendering's copies double to a fifth, and at most a few 4K screens of pixels.
     */
    public static final long CACHE_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 10, 128L << 20);

    private static final int LARGEST_HALF_SIDE = 400;
    private static final LruCache<Figure, CachedBitmap> CACHE =
            new LruCache<>(CACHE_BYTES, bitmap -> Bitmaps.bytes(bitmap.pixels));

    private final BufferedImage pixels;

    private @Nullable Object screenImage;

    private CachedBitmap(BufferedImage pixels) {
        this.pixels = pixels;
    }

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

    /** Wraps pixels that are painted once, and so are not put in the cache. */
    public static CachedBitmap uncached(BufferedImage pixels) {
        return new CachedBitmap(pixels);
    }

    /** Whether a figure is so large that it should be cached as {@link Figures.FigureTile}s. */
    static boolean isOversized(Figure figure) {
        return Math.max(figure.halfWidth(), figure.halfHeight()) > LARGEST_HALF_SIDE;
    }

    public BufferedImage pixels() {
        return pixels;
    }

    /** The UI toolkit's image of these pixels. It is made once, and is evicted from the cache with the pixels. */
    public synchronized <T> T screenImage(Class<T> type, Function<BufferedImage, T> factory) {
        if (screenImage == null) {
            screenImage = factory.apply(pixels);
        }
        return type.cast(screenImage);
    }
}
