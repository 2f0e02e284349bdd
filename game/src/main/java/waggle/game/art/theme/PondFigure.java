package waggle.game.art.theme;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.Noise;
import waggle.game.art.draw.PatternGrid;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.model.Pond;
import waggle.levels.model.Theme;

/**
 * A pond, which is frozen in some themes. Only the outline rotates with the pond's angle. A larger pond has more lilies
 * and reeds, not larger ones.
 */
public record PondFigure(PondOutline outline, Theme theme, double scale, double halfWidth, double halfHeight)
        implements Figure {
    /** How far reeds reach beyond the pond's rectangle, in board pixels. */
    public static final double OVERHANG = 36;

    private static final int DEPTHS = 6;
    private static final double SMALLEST_DETAIL_PIXELS = 2;

    public static Figure of(Pond pond, Theme theme, double scale) {
        var outline = new PondOutline(
                pond.width(), pond.height(), pond.angle(), pond.id().hashCode());
        Bounds box = pond.moved(-pond.x(), -pond.y()).bounds().grown(OVERHANG);
        return new PondFigure(outline, theme, scale, box.right() * scale, box.bottom() * scale);
    }

    @Override
    public double detailWork() {
        return 4_000 + outline.perimeter() / unit() / 15 + 0.1 * Figures.pixelsAtOnce(this);
    }

    /** Details have their usual size on all but small ponds. */
    private double unit() {
        return Math.min(1.25, outline.shorterRadius() / 75);
    }

    private double bankWidth() {
        return 9 * unit();
    }

    @Override
    public void draw(Graphics2D g) {
        g.scale(scale, scale);
        Rectangle2D clip = g.getClip().getBounds2D();
        Bounds visible = new Bounds(clip.getMinX(), clip.getMinY(), clip.getMaxX(), clip.getMaxY()).grown(60 * unit());
        paintBankAndWater(g, SceneryPalette.of(theme));
        if (10 * unit() * scale >= SMALLEST_DETAIL_PIXELS) {
            paintSurface(g, visible);
            paintShore(g, visible);
        }
    }

    private void paintBankAndWater(Graphics2D g, SceneryPalette palette) {
        double unit = unit();
        g.setColor(Drawing.withAlpha(palette.bankEdge(), 0.13));
        g.fill(outline.shape(-7 * unit, 2 * unit));
        g.fill(outline.shape(-2.5 * unit, unit));
        g.setColor(new Color(palette.bank()));
        g.fill(outline.shape(0, 2 * unit));
        g.setColor(Drawing.withAlpha(palette.bankEdge(), 0.22));
        g.fill(outline.shape(bankWidth() - 3.5 * unit, unit));

        Shape water = outline.shape(bankWidth(), 0);
        g.setColor(new Color(palette.shallows()));
        g.fill(water);
        double slope = Math.min(outline.shorterRadius() * 0.6, 150) / DEPTHS;
        for (int depth = 1; depth <= DEPTHS; depth++) {
            g.setColor(new Color(
                    Drawing.mix(palette.shallows(), palette.deeps(), Math.pow((double) depth / DEPTHS, 0.8))));
            g.fill(outline.shape(bankWidth() + depth * slope, slope * 0.45));
        }

        // The light comes from the top left, so the bank on that side shades the water.
        var shaded = new Area(water);
        shaded.subtract(new Area(
                AffineTransform.getTranslateInstance(3.5 * unit, 7 * unit).createTransformedShape(water)));
        g.setColor(Drawing.withAlpha(palette.deeps(), 0.5));
        g.fill(shaded);
        Drawing.stroke(g, water, Drawing.withAlpha(palette.bankEdge(), 0.85), 2 * unit);

        g.setColor(Drawing.withAlpha(palette.glint(), 0.5));
        g.setStroke(new BasicStroke(
                (float) (1.5 * unit),
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                new float[] {(float) (34 * unit), (float) (9 * unit), (float) (6 * unit), (float) (38 * unit)},
                0));
        g.draw(outline.shape(bankWidth() + 6 * unit, unit));
    }

    private void paintSurface(Graphics2D g, Bounds visible) {
        double unit = unit();
        Shape openWater = outline.shape(bankWidth() + 23 * unit, 0);
        double sky = Math.min(outline.shorterRadius() * 0.34, 70);
        var skyCentre = new Point(-0.4 * sky, -0.2 * sky);
        draw(g, "pond", "reflection", sky, 0, skyCentre);
        PatternGrid.visitScattered(visible, 44 * unit, outline.seed(), (x, y, hash) -> {
            var at = new Point(x, y);
            if (hash % 4 > 0 && at.distanceTo(skyCentre) > sky + 6 * unit && openWater.contains(x, y)) {
                draw(g, "pond", hash % 12 < 3 ? "ripple" : "glints", (15 + hash / 16 % 3 * 3) * unit, 0, at);
            }
        });

        int rafts = (int) Math.max(2, outline.perimeter() / (330 * unit));
        for (int raft = 0; raft < rafts; raft++) {
            int pads = 2 + Noise.hash(outline.seed(), raft, 1) % 3;
            for (int pad = pads - 1; pad >= 0; pad--) {
                int hash = Noise.hash(outline.seed(), raft, 10 + pad);
                double share = (raft + 0.3 * Noise.at(outline.seed(), raft, 2)) / rafts
                        + pad * 21 * unit / outline.perimeter();
                Point at = outline.at(share - outline.angle() / 360, bankWidth() + (pad % 2 == 0 ? 20 : 36) * unit);
                if (visible.contains(at.x(), at.y())) {
                    draw(g, "pond", "pad", (pad == 0 ? 14 : 8 + hash % 4) * unit, hash / 4 % 8 * 45, at);
                    if (pad == 0 && raft % 2 == 0) {
                        draw(g, "pond", "lily", 10 * unit, 0, at);
                    }
                }
            }
        }
    }

    /** Stones and plants come in runs, with bare bank between. */
    private void paintShore(Graphics2D g, Bounds visible) {
        double unit = unit();
        int places = (int) (outline.perimeter() / (17 * unit));
        for (int i = 0; i < places; i++) {
            int hash = Noise.hash(outline.seed(), i, 3);
            Point at = outline.at((double) i / places, (2 + hash % 5) * unit);
            if (!visible.contains(at.x(), at.y())) {
                continue;
            }
            int step = (i + Noise.hash(outline.seed(), 0, 4) % 19) % 19;
            if (step < 2) {
                draw(
                        g,
                        "props",
                        "shore-plant",
                        (step == 0 ? 25 : 19) * unit,
                        hash / 8 % 3 * 8 - 8,
                        at.plus(0, -11 * unit));
            } else if (step >= 7 && step < 11 && hash % 5 > 0) {
                draw(g, "props", "pebble", (step == 8 ? 13 : 7 + hash / 8 % 4) * unit, hash / 32 % 5 * 15 - 30, at);
            } else if (hash % 4 == 0) {
                draw(g, "props", "tuft", 11 * unit, hash / 8 % 3 * 10 - 10, outline.at((double) i / places, -unit));
            }
        }
    }

    private void draw(Graphics2D g, String file, String layer, double radius, double angle, Point at) {
        var own = (Graphics2D) g.create();
        own.translate(at.x(), at.y());
        own.scale(1 / scale, 1 / scale);
        new Figures.Rasterized(new BuiltInSvg(file, layer, theme).disc(Figures.pixelRadius(radius, scale), 1.3))
                .rotated(angle)
                .draw(own);
        own.dispose();
    }
}
