package waggle.game.art.wall;

import java.awt.Graphics2D;
import java.util.List;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/** How a changing wall is drawn in one of its states. Implementations must be values, because they are cache keys. */
public interface LineLook {
    /** Draws a piece of the wall in board coordinates, on a transparent image that shows {@code visible}. */
    void draw(Graphics2D g, List<Point> points, Bounds visible, double scale);

    /** The colour to use where the wall is too crowded to draw in detail, as 0xaarrggbb. */
    int flatColor();
}
