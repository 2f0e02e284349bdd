package waggle.game.ui;

import java.awt.Rectangle;
import java.nio.IntBuffer;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.PaintTarget;
import waggle.tooling.media.image.Bitmaps;

/** Wraps the art's bitmaps as JavaFX images, without copying the pixels. */
public final class FxImages {
    private FxImages() {}

    public static Image of(CachedBitmap bitmap) {
        return bitmap.screenImage(
                Image.class,
                pixels -> new WritableImage(new PixelBuffer<>(
                        pixels.getWidth(),
                        pixels.getHeight(),
                        IntBuffer.wrap(Bitmaps.data(pixels)),
                        PixelFormat.getIntArgbPreInstance())));
    }

    /** Paints on a canvas. The context's transform must be to device pixels, with its origin at the window's corner. */
    public static PaintTarget canvasTarget(GraphicsContext context, double scale, Rectangle window) {
        return new PaintTarget(
                scale,
                window,
                (figure, left, top) -> context.drawImage(of(CachedBitmap.of(figure)), left - window.x, top - window.y));
    }
}
