package waggle.game.art.draw;

/**
 * An image to centre on an object, and the size that it covers in board pixels. At the scale that it was asked for, one
 * of its pixels is one of the device's, unless it would be huge.
 */
public record SpriteFrame(CachedBitmap image, double width, double height) {}
