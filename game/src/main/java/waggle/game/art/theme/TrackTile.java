package waggle.game.art.theme;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.Noise;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.draw.PatternGrid;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Theme;
import waggle.tooling.media.image.Bitmaps;

/**
 * The part of a track within a window of device pixels. The colour depends only on the position, and the line decides
 * only the opacity, so tracks merge where they meet.
 */
record TrackTile(List<LineSegment> segments, double reach, Theme theme, double scale, Rectangle window)
        implements Figures.WindowFigure {
    /** How far a stone or a blade of grass reaches from its place, in board pixels. */
    static final double DETAIL_REACH = 14;

    /** The wear and the colour are computed at intervals of this many device pixels, and interpolated in between. */
    private static final int STEP = 2;

    private static final int GRAIN = 15;
    private static final double VERGE_OPACITY = 0.4;
    private static final double CENTRE_OPACITY = 0.9;
    private static final double SMALLEST_DETAIL_SCALE = 0.3;

    static double overhang(double reach) {
        return 1.5 * raggedness(reach);
    }

    @Override
    public double detailWork() {
        return window.width * window.height * (0.15 + 0.003 * segments.size());
    }

    /** How far the edge wanders to each side. */
    private static double raggedness(double reach) {
        return Math.min(reach * 0.22, 9);
    }

    @Override
    public void draw(Graphics2D g) {
        BufferedImage pixels = Bitmaps.blank(window.width, window.height);
        fill(Bitmaps.data(pixels));
        if (scale >= SMALLEST_DETAIL_SCALE) {
            Graphics2D details = Bitmaps.graphics(pixels);
            PaintTarget target = PaintTarget.over(details, scale, window);
            boolean snow = SceneryPalette.of(theme).track() == TrackStyle.TRODDEN_SNOW;
            if (snow) {
                scatterBootprints(target);
            } else {
                scatterGrit(target);
            }
            // Blades of grass and lumps of snow are erased from the track rather than painted on it, so that they never
            // lie across another track.
            details.setComposite(AlphaComposite.DstOut);
            scatterVerge(target, snow);
            details.dispose();
        }
        g.drawImage(pixels, -window.width / 2, -window.height / 2, null);
    }

    /** How far a place is inside the track's ragged edge; negative outside. */
    private double depth(double x, double y) {
        double nearest = Double.POSITIVE_INFINITY;
        for (LineSegment segment : segments) {
            nearest = Math.min(nearest, segment.distanceTo(x, y));
        }
        double wander = 1.3 * Noise.smooth((x + 0.4 * y) / 52, (y - 0.4 * x) / 52, 11)
                + 0.7 * Noise.smooth((x - 0.7 * y) / 16, (y + 0.7 * x) / 16, 12)
                - 1;
        return reach - nearest + wander * raggedness(reach);
    }

    /** The opacity gives a lightly worn verge, and bare patches that join up towards the middle. */
    private double opacity(double x, double y) {
        double depth = depth(x, y);
        double softness = raggedness(reach) / 8;
        if (depth < -softness) {
            return 0;
        }
        double patches = 0.7 * Noise.smooth((x - 0.5 * y) / 60, (y + 0.5 * x) / 44, 13)
                + 0.3 * Noise.smooth((x + 0.6 * y) / 14, (y - 0.6 * x) / 11, 14);
        double bare = depth / Math.min(reach, 60) + 0.6 * (patches - 0.5);
        return VERGE_OPACITY * ramp(depth, -softness, softness)
                + (CENTRE_OPACITY - VERGE_OPACITY) * ramp(bare, 0.33, 0.37);
    }

    private static double ramp(double value, double from, double to) {
        return Noise.smoothstep(Math.max(0, Math.min(1, (value - from) / (to - from))));
    }

    private void fill(int[] pixels) {
        int firstColumn = Math.floorDiv(window.x, STEP);
        int firstRow = Math.floorDiv(window.y, STEP);
        int columns = window.width / STEP + 3;
        double[] opacities = new double[columns * (window.height / STEP + 3)];
        double[] lights = new double[opacities.length];
        for (int i = 0; i < opacities.length; i++) {
            int column = firstColumn + i % columns;
            int row = firstRow + i / columns;
            double x = column * STEP / scale;
            double y = row * STEP / scale;
            opacities[i] = opacity(x, y);
            lights[i] = ramp(Noise.smooth((x + 0.6 * y) / 110, (y - 0.3 * x) / 60, 15), 0.2, 0.8);
        }
        SceneryPalette palette = SceneryPalette.of(theme);
        for (int y = window.y, at = 0; y < window.y + window.height; y++) {
            double down = Math.floorMod(y, STEP) / (double) STEP;
            int rowStart = (Math.floorDiv(y, STEP) - firstRow) * columns - firstColumn;
            for (int x = window.x; x < window.x + window.width; x++, at++) {
                int corner = rowStart + Math.floorDiv(x, STEP);
                double across = Math.floorMod(x, STEP) / (double) STEP;
                double opacity = between(opacities, corner, columns, across, down);
                if (opacity > 0) {
                    double light = 0.8 * between(lights, corner, columns, across, down)
                            + 0.2 * (Noise.hash(x, y, 1) & GRAIN) / GRAIN;
                    pixels[at] = Drawing.premultiplied(
                            Drawing.mix(palette.earthShade(), palette.earthLight(), light), (int) (opacity * 255));
                }
            }
        }
    }

    private static double between(double[] grid, int corner, int columns, double across, double down) {
        return Noise.lerp(
                Noise.lerp(grid[corner], grid[corner + 1], across),
                Noise.lerp(grid[corner + columns], grid[corner + columns + 1], across),
                down);
    }

    private void scatterGrit(PaintTarget target) {
        scatter(target, 24, 16, (x, y, hash) -> {
            if (hash % 5 < 3 && depth(x, y) > DETAIL_REACH) {
                var svg = new BuiltInSvg("props", hash % 25 == 0 ? "pebble" : "grit", theme);
                target.draw(
                        svg.disc(Figures.pixelRadius(4 + hash / 16 % 3, scale), 1.2)
                                .rotated(hash / 64 % 4 * 20 - 30),
                        x,
                        y);
            }
        });
    }

    private void scatterBootprints(PaintTarget target) {
        var prints = new BuiltInSvg(
                "ground",
                "bootprints",
                Drawing.mix(0x4858a8, SceneryPalette.of(theme).earthShade(), 0.72));
        scatter(target, 30, 18, (x, y, hash) -> {
            if (hash % 4 > 0 && depth(x, y) > DETAIL_REACH) {
                LineSegment nearest =
                        Collections.min(segments, Comparator.comparingDouble(segment -> segment.distanceTo(x, y)));
                // The heading is rounded, so that few pictures are needed.
                long heading = 15 * Math.round(Math.toDegrees(Math.atan2(nearest.sin(), nearest.cos())) / 15);
                target.draw(prints.disc(Figures.pixelRadius(11, scale), 1.2).rotated((double) heading), x, y);
            }
        });
    }

    private void scatterVerge(PaintTarget target, boolean snow) {
        double radius = Math.min(9, reach * 0.4);
        scatter(target, 13, 17, (x, y, hash) -> {
            double depth = depth(x, y + radius / 2);
            if (depth > -radius / 2 && depth < (hash % 7 == 0 ? 2.8 : 0.5) * radius) {
                var svg = new BuiltInSvg("ground", snow ? "specks" : hash % 3 == 0 ? "blades" : "tuft");
                target.draw(svg.disc(Figures.pixelRadius(radius, scale), 1.15).rotated(hash / 8 % 5 * 12 - 24), x, y);
            }
        });
    }

    private static void scatter(PaintTarget target, double spacing, int seed, PatternGrid.PlaceVisitor visitor) {
        PatternGrid.visitScattered(target.visibleBounds().grown(DETAIL_REACH), spacing, seed, visitor);
    }
}
