package waggle.game.art.wall;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.theme.HedgePainter;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/**
 * A level's own picture, repeated along a changing wall. It glows like a brittle wall while {@code breakable} is true.
 */
public record RepeatedSpriteArt(double reach, boolean curved, Figure clump, boolean breakable, int flatColor)
        implements LineLook {

    @Override
    public void draw(Graphics2D g, List<Point> points, Bounds visible, double scale) {
        if (breakable) {
            BrittleWallArt.drawGlow(g, points, reach);
        }
        var window = new Rectangle(
                (int) Math.round(visible.left() * scale),
                (int) Math.round(visible.top() * scale),
                (int) Math.round(visible.width() * scale),
                (int) Math.round(visible.height() * scale));
        g.scale(1 / scale, 1 / scale);
        g.translate(window.x, window.y);
        HedgePainter.repeat(PaintTarget.over(g, scale, window), points, curved, reach, clump);
    }
}
