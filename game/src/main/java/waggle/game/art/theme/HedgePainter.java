package waggle.game.art.theme;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.LinePieces;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.draw.Shadows;
import waggle.levels.geometry.LinePlaces;
import waggle.levels.model.Bounds;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Theme;

/** Paints a hedge along a line as rows of leafy clumps. */
public final class HedgePainter {
    private static final double LARGEST_CLUMP = 15;
    private static final double SMALLEST_CLUMP_PIXELS = 1.5;
    private static final double LARGEST_SINGLE_IMAGE_PIXELS = 160;
    private static final int FRUIT_ONE_IN = 5;

    /** How far a clump with its outline and shadow reaches, in radii. */
    private static final double MARGIN = 1.8;

    private static final double[] SIZES = {0.96, 1.08, 1.2, 1.04};
    /** In the units of {@link PaintRecording}. */
    private static final double CLUMP_WORK = 10;

    static final int TONES = 3;

    /** The place of a clump, and a random number that picks its look. */
    private record Clump(double x, double y, int hash) {}

    private HedgePainter() {}

    public static void paint(PaintTarget target, PolylineObject line, Theme theme) {
        visitPieces(target, line, piece -> paint(target, line, piece, theme));
    }

    private static void visitPieces(PaintTarget target, PolylineObject line, Consumer<List<Point>> visitor) {
        double margin = (1 + MARGIN) * Math.max(line.reach(), SMALLEST_CLUMP_PIXELS / target.scale());
        LinePieces.visit(line, target.visibleBounds().grown(margin), target.scale(), piece -> {
            target.sink().spend(0.2 * piece.size());
            visitor.accept(piece);
        });
    }

    private static void paint(PaintTarget target, PolylineObject line, List<Point> points, Theme theme) {
        double reach = line.reach();
        boolean curved = line.isCurved();
        double scale = target.scale();
        Bounds box = Bounds.around(points)
                .grown(reach)
                .grown(MARGIN * Math.max(Math.min(reach, LARGEST_CLUMP), SMALLEST_CLUMP_PIXELS / scale));
        if (Math.max(box.width(), box.height()) * scale > LARGEST_SINGLE_IMAGE_PIXELS) {
            paintClumps(target, points, curved, reach, theme);
            return;
        }
        Point centre = box.centre();
        // The points are rounded, so that a wall that has only been moved keeps its cached pixels.
        List<Point> shape = points.stream()
                .map(point -> new Point((float) (point.x() - centre.x()), (float) (point.y() - centre.y())))
                .toList();
        target.draw(
                new SmallHedge(
                        shape,
                        curved,
                        reach,
                        theme,
                        scale,
                        Math.round(box.width() * scale / 2),
                        Math.round(box.height() * scale / 2)),
                centre.x(),
                centre.y());
    }

    /** A hedge that is small on the screen, as one image. Thousands of them may be in sight at once. */
    private record SmallHedge(
            List<Point> points,
            boolean curved,
            double reach,
            Theme theme,
            double scale,
            double halfWidth,
            double halfHeight)
            implements Figure {
        @Override
        public double detailWork() {
            double radius = Math.max(Math.min(reach, LARGEST_CLUMP), SMALLEST_CLUMP_PIXELS / scale);
            return points.size()
                    + CLUMP_WORK
                            * ((LinePlaces.length(points) + 2 * reach) / radius + (curved ? 1 : points.size()))
                            * Math.max(1, 1.5 * reach / radius);
        }

        @Override
        public void draw(Graphics2D g) {
            Rectangle window = g.getClipBounds();
            g.translate(window.x, window.y);
            paintClumps(PaintTarget.over(g, scale, window), points, curved, reach, theme);
        }
    }

    private static void paintClumps(PaintTarget target, List<Point> points, boolean curved, double reach, Theme theme) {
        var hedge = layout(target, points, curved, reach, Math.min(reach, LARGEST_CLUMP));
        double pixels = Figures.pixelRadius(hedge.radius(), target.scale());
        Figure shadow = Figures.stack(pixels * MARGIN, Shadows.shadow(pixels * 1.05, 0.4));
        Figure[] outlines = new Figure[SIZES.length * TONES];
        Figure[] clumps = new Figure[outlines.length];
        for (int i = 0; i < outlines.length; i++) {
            double size = SIZES[i % SIZES.length];
            outlines[i] = Figures.stack(
                    pixels * MARGIN,
                    new Figures.Scaled(part(theme, "-outline", pixels), size).rotated(i * 360.0 / outlines.length));
            // The clumps are rotated only a little, because their light must come from the top left.
            clumps[i] = Figures.stack(
                    pixels * size * 1.1,
                    new Figures.Scaled(leaves(theme, i % TONES, pixels), size).rotated(i * 6 - 33));
        }
        Figure fruit = part(theme, "-fruit", pixels);
        target.sink().spend(3 * hedge.work());
        List<Clump> places = new ArrayList<>();
        hedge.visit((x, y, hash) -> places.add(new Clump(x, y, hash)));
        places.forEach(at -> target.draw(shadow, at.x, at.y));
        places.forEach(at -> target.draw(outlines[at.hash % outlines.length], at.x, at.y));
        for (Clump at : places) {
            target.draw(clumps[at.hash % clumps.length], at.x, at.y);
            if (at.hash % FRUIT_ONE_IN == 0) {
                target.draw(fruit, at.x + hedge.jitter(at.hash, 1) * 3, at.y + hedge.jitter(at.hash, 2) * 3);
            }
        }
    }

    /** Repeats a level's own picture along a line, in place of leaves. */
    public static void repeat(PaintTarget target, PolylineObject line, Figure figure) {
        visitPieces(target, line, piece -> repeat(target, piece, line.isCurved(), line.reach(), figure));
    }

    public static void repeat(PaintTarget target, List<Point> points, boolean curved, double reach, Figure figure) {
        ClumpLayout layout = layout(target, points, curved, reach, reach);
        target.sink().spend(layout.work());
        layout.visit((x, y, hash) -> target.draw(figure, x, y));
    }

    private static ClumpLayout layout(
            PaintTarget target, List<Point> points, boolean curved, double reach, double clumpRadius) {
        double radius = Math.max(clumpRadius, SMALLEST_CLUMP_PIXELS / target.scale());
        return new ClumpLayout(
                points, curved, reach, radius, target.visibleBounds().grown(radius * MARGIN + 1 / target.scale()));
    }

    public static Figure clump(Theme theme, int tone, double radius) {
        return Figures.stack(radius * MARGIN, part(theme, "-outline", radius), leaves(theme, tone, radius));
    }

    private static Figure leaves(Theme theme, int tone, double radius) {
        return part(theme, "-" + (tone + 1), radius);
    }

    private static Figure part(Theme theme, String suffix, double radius) {
        return new Figures.Rasterized(
                new BuiltInSvg("hedge", FieldDescriptor.jsonName(theme) + suffix).disc(radius, 1.6));
    }
}
