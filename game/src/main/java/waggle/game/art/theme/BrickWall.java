package waggle.game.art.theme;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Noise;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/**
 * A garden wall round a board, seen from above, with snow along its outer side and on its piers. Sizes are board
 * pixels.
 */
record BrickWall(ThemePalette palette, double width, double height) {
    /** How far any part reaches from the board's edge. */
    static final double REACH = 36;

    private static final double THICKNESS = 28;
    private static final double OUTLINE = 2;
    private static final double BRICK_LENGTH = 22;
    private static final double COURSE = 8;
    private static final double MORTAR = 1.3;
    private static final double PIER_GAP = 300;
    private static final double PIER_SIDE = 33;
    private static final Color MORTAR_COLOR = new Color(0xe4ccd0);
    private static final Color SNOW = new Color(0xfff8fa);
    private static final Color SNOW_SHADE = new Color(0xb8c4ec);

    void paint(Graphics2D g, Bounds visible) {
        // The corners go anticlockwise, so that the positive side of each segment points away from the board.
        List<LineSegment> sides = LineSegment.along(List.of(
                new Point(0, 0), new Point(0, height), new Point(width, height), new Point(width, 0), new Point(0, 0)));
        for (LineSegment side : sides) {
            var own = (Graphics2D) g.create();
            own.translate(side.from().x(), side.from().y());
            own.rotate(Math.atan2(side.sin(), side.cos()));
            Bounds local = side.localBounds(visible);
            if (local.bottom() > 0 && local.top() < REACH) {
                paintSide(own, side.length(), local);
            }
            own.dispose();
        }
        for (LineSegment side : sides) {
            int gaps = (int) Math.ceil(side.length() / PIER_GAP);
            double out = PIER_SIDE / 2 - 1;
            for (int i = 0; i < gaps; i++) {
                Point pier = side.at(Noise.lerp(-out, side.length() + out, (double) i / gaps), out);
                if (visible.contains(pier.x(), pier.y())) {
                    paintPier(g, pier);
                }
            }
        }
    }

    private void paintSide(Graphics2D g, double length, Bounds visible) {
        g.setColor(palette.fenceEdge());
        g.fill(new Rectangle2D.Double(0, 0, length, THICKNESS));
        g.setColor(MORTAR_COLOR);
        g.fill(new Rectangle2D.Double(0, OUTLINE, length, THICKNESS - 2 * OUTLINE));
        int first = (int) Math.max(0, visible.left() / BRICK_LENGTH);
        int last = (int) (Math.min(length, visible.right()) / BRICK_LENGTH);
        for (int i = first; i <= last; i++) {
            for (int course = 0; course < 3; course++) {
                g.setColor(Drawing.mix(palette.fence(), palette.fenceEdge(), 0.3 * Noise.at(i, course, 31)));
                g.fill(new Rectangle2D.Double(
                        (i - course % 2 * 0.5) * BRICK_LENGTH,
                        OUTLINE + course * COURSE,
                        BRICK_LENGTH - MORTAR,
                        COURSE - MORTAR));
            }
        }
        paintSnow(g, first, last, SNOW_SHADE, 2);
        paintSnow(g, first, last, SNOW, 0);
    }

    private static void paintSnow(Graphics2D g, int firstBrick, int lastBrick, Color color, double grown) {
        g.setColor(color);
        for (int i = 2 * firstBrick; i <= 2 * lastBrick + 1; i++) {
            double depth = 5 + 9 * Noise.smooth(i / 2.5, 0, 32) + grown;
            g.fill(new Ellipse2D.Double(
                    (i / 2.0 - 0.7) * BRICK_LENGTH, THICKNESS - 1 - depth, 1.4 * BRICK_LENGTH, depth));
        }
    }

    private void paintPier(Graphics2D g, Point centre) {
        fillSquare(g, centre, PIER_SIDE, 5, palette.fenceEdge());
        fillSquare(g, centre, PIER_SIDE - 2 * OUTLINE, 3, palette.fence());
        fillSquare(g, centre, PIER_SIDE - 8, 11, SNOW_SHADE);
        fillSquare(g, centre.plus(-1.2, -1.5), PIER_SIDE - 11, 11, SNOW);
    }

    private static void fillSquare(Graphics2D g, Point centre, double side, double corner, Color color) {
        g.setColor(color);
        g.fill(new RoundRectangle2D.Double(centre.x() - side / 2, centre.y() - side / 2, side, side, corner, corner));
    }
}
