package waggle.game.art.draw;

/**
 * An image to centre on an object, and the size that it covers in board pixels. At the requested scale, one pixel of
 * the image is one device pixel, except that a huge image has a lower resolution.
 */
public record SpriteFrame(CachedBitmap image, double width, double height) {}
