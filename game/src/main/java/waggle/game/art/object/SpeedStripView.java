package waggle.game.art.object;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.PatternGrid;
import waggle.game.art.draw.Polygons;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.SpeedStrip;
import waggle.levels.play.object.SpriteState;

/** A speed strip, lit or unlit. */
final class SpeedStripView extends ZoneView<SpeedStrip> {

    SpeedStripView(SpeedStrip speedStrip) {
        super(speedStrip);
    }

    @Override
    Figure unrotatedFigure(ArtContext art, SpriteState state, double scale) {
        return new SpeedStripFigure(object.along(), object.across(), scale, state == SpriteState.ACTIVE);
    }

    @Override
    public LevelObject iconSample() {
        return object.resized(84, 58);
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Speeds you up, whichever way you cross.");
    }

    /**
     * A speed strip. Its bolts are symmetrical, because it speeds the bee up whichever way the bee flies.
     *
     * @param unit device pixels per board pixel
     */
    private record SpeedStripFigure(double length, double width, double unit, boolean lit) implements Figure {
        private static final double GLOW = 10;
        private static final double CORNER = 28;
        private static final double RIM = 5;
        private static final double LARGEST_BOLT = 56;
        private static final Color OUTLINE = new Color(0x3d2414);

        @Override
        public double halfWidth() {
            return (length / 2 + GLOW) * unit;
        }

        @Override
        public double halfHeight() {
            return (width / 2 + GLOW) * unit;
        }

        @Override
        public double detailWork() {
            double size = Math.min(LARGEST_BOLT, Math.min(length, width));
            return 0.05 * Figures.pixelsAtOnce(this)
                    + 30
                            * PatternGrid.fitted(length, width, size * 0.72, size, unit)
                                    .cellsAtOnce(this);
        }

        @Override
        public void draw(Graphics2D g) {
            g.scale(unit, unit);
            if (lit) {
                g.setColor(new Color(0x40fff078, true));
                for (double spread = GLOW; spread > 0; spread -= GLOW / 4) {
                    g.fill(pad(spread));
                }
            } else {
                g.setColor(new Color(0x40141e0a, true));
                g.fill(AffineTransform.getTranslateInstance(1, 3).createTransformedShape(pad(1)));
            }
            double rim = Math.min(RIM, Math.min(length, width) / 8);
            g.setColor(OUTLINE);
            g.fill(pad(0));
            g.setColor(new Color(lit ? 0xfffbe0 : 0xf3cf85));
            g.fill(pad(-rim * 0.4));
            g.setColor(OUTLINE);
            g.fill(pad(-rim * 1.1));
            g.setPaint(new GradientPaint(
                    0,
                    0,
                    new Color(lit ? 0xffc93a : 0x3fa9d6),
                    0,
                    (float) width / 2,
                    new Color(lit ? 0xf5701a : 0x1f5c9e),
                    true));
            g.fill(pad(-rim * 1.35));
            drawBolts(g, length - 3 * rim, width - 3 * rim);
        }

        private void drawBolts(Graphics2D g, double along, double across) {
            double size = Math.min(LARGEST_BOLT, Math.min(along, across));
            g.setStroke(Drawing.roundStroke(size / 22));
            PatternGrid.fitted(along, across, size * 0.72, size, unit).visit(g, (x, y) -> {
                Shape bolt = bolt(x, y, size);
                g.setColor(lit ? Color.WHITE : new Color(0xffe066));
                g.fill(bolt);
                g.setColor(new Color(lit ? 0xb8480c : 0x173a66));
                g.draw(bolt);
            });
        }

        private static Shape bolt(double x, double y, double size) {
            double[] corners = {0.16, -0.38, -0.24, 0.07, -0.03, 0.07, -0.16, 0.38, 0.24, -0.07, 0.03, -0.07};
            List<Point> points = new ArrayList<>();
            for (int i = 0; i < corners.length; i += 2) {
                points.add(new Point(x + corners[i] * size, y + corners[i + 1] * size));
            }
            return Polygons.closedPath(List.of(points));
        }

        private Shape pad(double spread) {
            double corner = Math.min(CORNER, Math.min(length, width) / 2) + 2 * spread;
            return new RoundRectangle2D.Double(
                    -length / 2 - spread, -width / 2 - spread, length + 2 * spread, width + 2 * spread, corner, corner);
        }
    }
}
