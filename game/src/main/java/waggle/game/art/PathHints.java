package waggle.game.art;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.stream.IntStream;
import waggle.levels.flight.PatrolMotion;
import waggle.levels.model.Bounds;
import waggle.levels.model.Hornet;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Wasp;

/** The faint dotted lines that warn of where a wasp flies and how far a hornet sees. */
final class PathHints {
    private static final double GAP = 14;
    private static final double DOT = 2.4;
    private static final int RING_SIDES = 72;
    private static final double SMALLEST_SCALE = 0.3;

    private record Dot(double reach, Color color) implements Figures.Round {
        @Override
        public void draw(Graphics2D g) {
            g.setColor(color);
            g.fill(new Ellipse2D.Double(-reach, -reach, 2 * reach, 2 * reach));
        }
    }

    private PathHints() {}

    static void paint(PaintTarget surface, LevelObject object, Color color) {
        if (surface.scale() < SMALLEST_SCALE) {
            return;
        }
        if (object instanceof Wasp wasp) {
            dot(surface, PatrolMotion.of(wasp).line(), new Dot(ObjectSprites.pixels(DOT, surface.scale()), color));
        } else if (object instanceof Hornet hornet) {
            List<Point> ring = IntStream.rangeClosed(0, RING_SIDES)
                    .mapToDouble(i -> 2 * Math.PI * i / RING_SIDES)
                    .mapToObj(angle -> new Point(
                            hornet.x() + hornet.sight() * Math.cos(angle),
                            hornet.y() + hornet.sight() * Math.sin(angle)))
                    .toList();
            dot(surface, ring, new Dot(ObjectSprites.pixels(DOT * 0.65, surface.scale()), color));
        }
    }

    private static void dot(PaintTarget surface, List<Point> line, Figure dot) {
        Bounds seen = surface.seen().grown(GAP);
        double travelled = 0;
        for (int i = 1; i < line.size(); i++) {
            LineSegment span = LineSegment.of(line.get(i - 1), line.get(i));
            if (LineSegment.mayCross(line.get(i - 1), line.get(i), seen)) {
                Bounds local = span.localBounds(seen);
                double end = travelled + Math.min(span.length(), local.right());
                for (long n = (long) Math.ceil((travelled + Math.max(0, local.left())) / GAP); n * GAP < end; n++) {
                    Point at = span.at(n * GAP - travelled, 0);
                    surface.stamp(dot, at.x(), at.y());
                }
            }
            travelled += span.length();
        }
    }
}
