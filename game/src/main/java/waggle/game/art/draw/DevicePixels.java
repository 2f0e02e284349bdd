package waggle.game.art.draw;

import java.awt.Rectangle;
import waggle.levels.model.Bounds;

/** Converts boxes between board pixels and device pixels. {@code scale} is device pixels per board pixel. */
public final class DevicePixels {
    private DevicePixels() {}

    public static Bounds toBoard(Rectangle box, double scale) {
        return new Bounds(box.x / scale, box.y / scale, box.getMaxX() / scale, box.getMaxY() / scale);
    }

    /** The device pixels that cover a box on the board. The width and height are even, like those of a bitmap. */
    public static Rectangle covering(Bounds box, double scale) {
        int left = 2 * (int) Math.floor(box.left() * scale / 2);
        int top = 2 * (int) Math.floor(box.top() * scale / 2);
        return new Rectangle(
                left,
                top,
                2 * (int) Math.ceil(box.right() * scale / 2) - left,
                2 * (int) Math.ceil(box.bottom() * scale / 2) - top);
    }
}
