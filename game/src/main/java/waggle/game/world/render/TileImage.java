package waggle.game.world.render;

import java.nio.IntBuffer;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.PaintDepth;

/**
 * The pixels of one tile of ground. Tiles are pooled, together with their JavaFX textures, because scrolling would
 * otherwise discard megabytes a second and cause visible pauses for garbage collection.
 */
final class TileImage {
    static final int SIDE = 256;
    static final int BYTES = SIDE * SIDE * Integer.BYTES;

    private static final Deque<TileImage> POOL = new ConcurrentLinkedDeque<>();

    private final int[] pixels = new int[SIDE * SIDE];
    private final PixelBuffer<IntBuffer> buffer =
            new PixelBuffer<>(SIDE, SIDE, IntBuffer.wrap(pixels), PixelFormat.getIntArgbPreInstance());
    private final Image image = new WritableImage(buffer);

    private TileImage() {}

    /** Paints a tile, on any thread. */
    static TileImage paint(BoardArt art, double scale, int column, int row) {
        TileImage tile = Objects.requireNonNullElseGet(POOL.poll(), TileImage::new);
        art.paint(PaintDepth.HINTS, scale, column * SIDE, row * SIDE, SIDE, SIDE)
                .getRaster()
                .getDataElements(0, 0, SIDE, SIDE, tile.pixels);
        return tile;
    }

    /** Tells JavaFX that the pixels have changed, and returns the image. Call it on the JavaFX thread. */
    Image show() {
        buffer.updateBuffer(changed -> null);
        return image;
    }

    /** Returns the tile to the pool, to be painted over. */
    void release() {
        POOL.push(this);
    }
}
