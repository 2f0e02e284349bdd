package waggle.game.art.wall;

import java.awt.Graphics2D;
import java.util.List;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/** How a wall that changes is drawn in one of its states. It is a value. */
public interface LineLook {
    /** Draws a piece of the wall in board coordinates, on a transparent image that shows {@code visible}. */
    void draw(Graphics2D g, List<Point> points, Bounds visible, double scale);

    /** As 0xaarrggbb, for where the wall is too crowded to draw in detail. */
    int flatColor();
}
