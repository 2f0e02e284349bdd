package waggle.game.art.object;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Optional;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.PatternGrid;
import waggle.game.art.theme.ThemePalette;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Wind;
import waggle.levels.play.object.SpriteState;

/** A zone of wind. */
final class WindView extends ZoneView<Wind> {

    WindView(Wind wind) {
        super(wind);
    }

    @Override
    Figure unrotatedFigure(ArtContext art, SpriteState state, double scale) {
        return new WindFigure(
                object.along(),
                object.across(),
                scale,
                ThemePalette.of(art.theme()).pale());
    }

    @Override
    public LayerPlacement placement() {
        return LayerPlacement.STATIC_IF_POSSIBLE;
    }

    @Override
    public LevelObject iconSample() {
        return object.resized(80, 80);
    }

    @Override
    public void paintIconBackground(Graphics2D g, double halfSide) {
        SkyBackground.paint(g, halfSide / iconMargin(), halfSide * 0.6);
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Blows you along.");
    }

    /**
     * A zone of wind that blows to the right: a pale sheet of air with curling arrows.
     *
     * @param unit device pixels per board pixel
     */
    private record WindFigure(double length, double width, double unit, boolean onPaleGround) implements Figure {
        private static final double CELL_LENGTH = 100;
        private static final double CELL_WIDTH = 60;
        private static final double CORNER = 30;
        private static final double EDGE = 2;
        private static final Color AIR = new Color(0x38d8f2ff, true);
        private static final Color AIR_ON_PALE = new Color(0x4850c0ff, true);
        private static final Color SHADE_ON_PALE = new Color(0xa8306c98, true);
        private static final Color LINE = new Color(0xd8ffffff, true);
        private static final Color SHADE = new Color(0x50285a78, true);

        @Override
        public double halfWidth() {
            return (length / 2 + EDGE) * unit;
        }

        @Override
        public double halfHeight() {
            return (width / 2 + EDGE) * unit;
        }

        @Override
        public double detailWork() {
            return 0.06 * Figures.pixelsAtOnce(this)
                    + 150
                            * PatternGrid.fitted(length, width, CELL_LENGTH, CELL_WIDTH, unit)
                                    .cellsAtOnce(this);
        }

        @Override
        public void draw(Graphics2D g) {
            g.scale(unit, unit);
            var sheet = new RoundRectangle2D.Double(-length / 2, -width / 2, length, width, CORNER, CORNER);
            g.setColor(onPaleGround ? AIR_ON_PALE : AIR);
            g.fill(sheet);
            g.setColor(new Color(0x70ffffff, true));
            g.setStroke(new BasicStroke((float) EDGE));
            g.draw(sheet);
            PatternGrid cells = PatternGrid.fitted(length, width, CELL_LENGTH, CELL_WIDTH, unit);
            double size = Math.min(1.2, Math.min(cells.cellLength() / CELL_LENGTH, cells.cellWidth() / CELL_WIDTH));
            cells.visit(g, (x, y) -> {
                boolean oddRow = Math.round((y + width / 2) / cells.cellWidth() - 0.5) % 2 == 1;
                Shape gust = new AffineTransform(size, 0, 0, oddRow ? -size : size, x + (oddRow ? 8 : -8) * size, y)
                        .createTransformedShape(gust());
                Drawing.stroke(g, gust, onPaleGround ? SHADE_ON_PALE : SHADE, 6 * size);
                Drawing.stroke(g, gust, LINE, Math.max(3.2 * size, Math.min(6 * size, 2 / unit)));
            });
        }

        private static Shape gust() {
            var path = new Path2D.Double();
            path.moveTo(-32, 6);
            path.curveTo(-12, 12, 6, 2, 31, 4);
            path.moveTo(21, -6);
            path.lineTo(32, 4);
            path.lineTo(21, 14);
            path.moveTo(-26, -5);
            path.curveTo(-14, -2, 4, -4, 4, -12);
            path.curveTo(4, -19, -6, -19, -6, -13);
            return path;
        }
    }
}
