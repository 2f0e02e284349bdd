package waggle.game.art;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.Locale;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.model.Theme;
import waggle.levels.model.Wall;

/** Grows a hedge along a wall from rows of leafy clumps, and visits only those in sight. */
final class HedgePainter {
    private static final double LARGEST_CLUMP = 15;
    private static final double SMALLEST_CLUMP_PIXELS = 1.5;
    private static final double LARGEST_WHOLE_PIXELS = 160;
    private static final double SPACING = 1.35;
    private static final int FRUIT_ONE_IN = 5;

    /** How far a clump with its outline and shadow reaches, in radii. */
    private static final double MARGIN = 1.8;

    private static final double[] SIZES = {0.96, 1.08, 1.2, 1.04};
    static final int TONES = 3;

    private interface Planter {
        void plant(double x, double y, int luck);
    }

    private final PaintTarget surface;
    private final List<Point> points;
    private final double reach;
    private final double radius;

    private HedgePainter(PaintTarget surface, List<Point> points, double reach, double radius) {
        this.surface = surface;
        this.points = points;
        this.reach = reach;
        this.radius = Math.max(radius, SMALLEST_CLUMP_PIXELS / surface.scale());
    }

    static void paint(PaintTarget surface, Wall wall, Theme theme) {
        double scale = surface.scale();
        Bounds box = wall.bounds()
                .grown(MARGIN * Math.max(Math.min(wall.reach(), LARGEST_CLUMP), SMALLEST_CLUMP_PIXELS / scale));
        if (Math.max(box.width(), box.height()) * scale > LARGEST_WHOLE_PIXELS) {
            grow(surface, wall.points(), wall.reach(), theme);
            return;
        }
        Point centre = box.centre();
        // Rounded, so that a wall that is only moved keeps its pixels.
        List<Point> shape = wall.points().stream()
                .map(point -> new Point((float) (point.x() - centre.x()), (float) (point.y() - centre.y())))
                .toList();
        surface.stamp(
                new Whole(
                        shape,
                        wall.reach(),
                        theme,
                        scale,
                        Math.round(box.width() * scale / 2),
                        Math.round(box.height() * scale / 2)),
                centre.x(),
                centre.y());
    }

    /** A hedge that is small on the screen, as one image. Thousands of them may be in sight at once. */
    private record Whole(
            List<Point> points, double reach, Theme theme, double scale, double halfWidth, double halfHeight)
            implements Figure {
        @Override
        public void draw(Graphics2D g) {
            Rectangle window = g.getClipBounds();
            g.translate(window.x, window.y);
            grow(PaintTarget.over(g, scale, window), points, reach, theme);
        }
    }

    private static void grow(PaintTarget surface, List<Point> points, double reach, Theme theme) {
        var hedge = new HedgePainter(surface, points, reach, Math.min(reach, LARGEST_CLUMP));
        double pixels = ObjectSprites.pixels(hedge.radius, surface.scale());
        Figure shadow = Figures.stack(pixels * MARGIN, InsectSprites.shadow(pixels * 1.05, 0.4));
        Figure[] outlines = new Figure[SIZES.length * TONES];
        Figure[] clumps = new Figure[outlines.length];
        for (int i = 0; i < outlines.length; i++) {
            double size = SIZES[i % SIZES.length];
            outlines[i] = Figures.stack(
                    pixels * MARGIN,
                    new Figures.Scaled(part(theme, "-outline", pixels), size).rotated(i * 360.0 / outlines.length));
            // Turned only a little, since the light comes from the top left.
            clumps[i] = Figures.stack(
                    pixels * size * 1.1,
                    new Figures.Scaled(leaves(theme, i % TONES, pixels), size).rotated(i * 6 - 33));
        }
        Figure fruit = part(theme, "-fruit", pixels);
        hedge.visit((x, y, luck) -> surface.stamp(shadow, x, y));
        hedge.visit((x, y, luck) -> surface.stamp(outlines[luck % outlines.length], x, y));
        hedge.visit((x, y, luck) -> {
            surface.stamp(clumps[luck % clumps.length], x, y);
            if (luck % FRUIT_ONE_IN == 0) {
                surface.stamp(fruit, x + hedge.jitter(luck, 1) * 3, y + hedge.jitter(luck, 2) * 3);
            }
        });
    }

    /** Repeats a level's own picture along the wall, in place of leaves. */
    static void paint(PaintTarget surface, Wall wall, Figure own) {
        new HedgePainter(surface, wall.points(), wall.reach(), wall.reach())
                .visit((x, y, luck) -> surface.stamp(own, x, y));
    }

    static Figure clump(Theme theme, int tone, double radius) {
        return Figures.stack(radius * MARGIN, part(theme, "-outline", radius), leaves(theme, tone, radius));
    }

    private static Figure leaves(Theme theme, int tone, double radius) {
        return part(theme, "-" + (tone + 1), radius);
    }

    private static Figure part(Theme theme, String suffix, double radius) {
        return new Figures.Prepared(
                new BuiltInSvg("hedge", theme.name().toLowerCase(Locale.ROOT) + suffix).disc(radius, 1.6));
    }

    private double jitter(int luck, int axis) {
        return (Noise.at(luck, axis, 0) - 0.5) * radius * 0.26;
    }

    private void visit(Planter planter) {
        Bounds seen = surface.seen().grown(radius * MARGIN + 1 / surface.scale());
        Bounds near = seen.grown(reach);
        for (int i = Math.min(1, points.size() - 1); i < points.size(); i++) {
            Point from = points.get(Math.max(0, i - 1));
            Point to = points.get(i);
            if (LineSegment.mayCross(from, to, near)) {
                visit(LineSegment.of(from, to), i, seen, planter);
            }
        }
    }

    private void visit(LineSegment span, int index, Bounds seen, Planter planter) {
        Bounds local = span.localBounds(seen);
        double spread = Math.max(0, reach - radius);
        int gaps = (int) Math.ceil(2 * spread / (radius * SPACING));
        for (int row = 0; row <= gaps; row++) {
            double side = gaps == 0 ? 0 : spread * (2.0 * row / gaps - 1);
            if (side < local.top() || side > local.bottom()) {
                continue;
            }
            // Rows nearer the middle run on further, which rounds the ends and the joints.
            double cap = Math.sqrt(Math.max(0, spread * spread - side * side));
            double length = span.length() + 2 * cap;
            int steps = (int) Math.ceil(length / (radius * SPACING));
            double step = steps == 0 ? 1 : length / steps;
            int last = (int) Math.min(steps, Math.floor((local.right() + cap) / step));
            for (int i = (int) Math.max(0, Math.ceil((local.left() + cap) / step)); i <= last; i++) {
                int luck = Noise.hash(i, row, index);
                Point at = span.at(i * step - cap + jitter(luck, 3) * 2, side + jitter(luck, 4));
                planter.plant(at.x(), at.y(), luck);
            }
        }
    }
}
