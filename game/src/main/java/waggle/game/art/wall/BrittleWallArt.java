package waggle.game.art.wall;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Noise;
import waggle.game.art.draw.Polygons;
import waggle.game.art.sprite.SignalStyle;
import waggle.game.art.sprite.SpeedBadge;
import waggle.levels.geometry.LinePlaces;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/**
 * A wall of loose, cracked blocks. While the bee is fast enough to break it, it glows through its cracks.
 *
 * @param color the colour of the blocks, as 0xrrggbb
 */
public record BrittleWallArt(double reach, int color, boolean breakable) implements LineLook {

    private static final Color SHADOW = new Color(0x48141008, true);
    private static final Color CRACK = new Color(0x5a3018);
    private static final Color HOT_CRACK = new Color(0xe8480c);
    private static final double BLOCK_LENGTH = 25;
    private static final double THICKEST_ROW = 22;
    /** In device pixels. */
    private static final double SMALLEST_BLOCK = 7;

    /** Draws only the glow, which is also used for a wall that has the level's own picture. */
    static void drawGlow(Graphics2D g, List<Point> points, double reach) {
        Shape line = Drawing.line(points);
        for (double spread = LineArt.OVERHANG - 2; spread > 4; spread -= 2.5) {
            Drawing.stroke(g, line, Drawing.withAlpha(0xff9d14, 0.26), 2 * (reach + spread));
        }
        Drawing.stroke(g, line, SpeedBadge.GLOW, 2 * (reach + 4.5));
    }

    @Override
    public int flatColor() {
        return 0xff000000 | color;
    }

    @Override
    public void draw(Graphics2D g, List<Point> points, Bounds visible, double scale) {
        if (breakable) {
            drawGlow(g, points, reach);
        }
        double size = Math.max(1, SMALLEST_BLOCK / scale / BLOCK_LENGTH);
        int rows = (int) Math.ceil(2 * reach / (THICKEST_ROW * size));
        double half = reach / rows;
        Bounds near = visible.grown(BLOCK_LENGTH * size);
        List<LineSegment> blocks = new ArrayList<>();
        List<Integer> hashes = new ArrayList<>();
        LinePlaces.visit(withEnds(points), BLOCK_LENGTH * size, near.grown(reach), (place, number) -> {
            Bounds local = place.localBounds(near);
            if (local.left() > place.length() || local.right() < -place.length()) {
                return;
            }
            int end = (int) Math.min(rows, (local.bottom() + reach) / (2 * half) + 1);
            for (int row = (int) Math.max(0, (local.top() + reach) / (2 * half) - 1); row < end; row++) {
                double stagger = rows == 1 ? 0 : (row % 2 - 0.5) * 0.4 * place.length();
                Point middle = place.at(stagger, (2 * row + 1) * half - reach);
                if (near.contains(middle.x(), middle.y())) {
                    blocks.add(new LineSegment(middle, place.length(), place.cos(), place.sin()));
                    hashes.add(Noise.hash(number, row, 0));
                }
            }
        });
        for (int i = 0; i < blocks.size() && !breakable; i++) {
            LineSegment block = blocks.get(i);
            var shifted = new LineSegment(block.from().plus(2, 4), block.length(), block.cos(), block.sin());
            Drawing.fill(g, outline(shifted, half + 1, hashes.get(i)), SHADOW);
        }
        for (int i = 0; i < blocks.size(); i++) {
            drawBlock(g, blocks.get(i), half, hashes.get(i));
        }
    }

    /** The line, extended over most of the wall's round ends, because the bee bounces off the ends too. */
    private List<Point> withEnds(List<Point> points) {
        List<LineSegment> segments = LineSegment.along(points);
        LineSegment last = segments.get(segments.size() - 1);
        if (points.size() > 2 && points.get(0).equals(points.get(points.size() - 1))) {
            return points;
        }
        List<Point> line = new ArrayList<>(points);
        line.add(0, segments.get(0).at(-0.7 * reach, 0));
        line.add(last.at(last.length() + 0.7 * reach, 0));
        return line;
    }

    private void drawBlock(Graphics2D g, LineSegment block, double half, int hash) {
        Color tone = Drawing.mix(new Color(color), Color.WHITE, (breakable ? 0.45 : 0) + 0.35 * Noise.at(hash, 0, 1));
        Drawing.bordered(g, outline(block, half, hash), tone, SignalStyle.INK, 1.7);
        double along = block.length() * 0.3 * (Noise.at(hash, 1, 1) - 0.5);
        double side = hash % 2 == 0 ? half : -half;
        double lean = hash % 3 == 0 ? 3.5 : -3.5;
        Point fork = block.at(along - lean, side * 0.05);
        Color crack = breakable ? HOT_CRACK : CRACK;
        Drawing.stroke(
                g,
                Drawing.line(List.of(
                        block.at(along, side * 0.9),
                        block.at(along + lean, side * 0.45),
                        fork,
                        block.at(along + lean * 0.4, -side * 0.6))),
                crack,
                breakable ? 2.1 : 1.5);
        Drawing.stroke(g, Drawing.line(List.of(fork, block.at(along - 2 * lean, -side * 0.25))), crack, 1.1);
    }

    /** A rectangle with its corners chipped. */
    private static Shape outline(LineSegment block, double half, int hash) {
        double length = block.length() / 2 - 1.6;
        List<Point> corners = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            double along = (corner == 0 || corner == 3 ? -length : length) + 2 * (Noise.at(hash, corner, 2) - 0.5);
            double side = (corner < 2 ? -1 : 1) * (half + 0.6 - 2 * Noise.at(hash, corner, 3));
            double chip = Math.min(half * 0.7, 1 + 4.5 * Noise.at(hash, corner, 4));
            Point onEnd = block.at(along, side - Math.copySign(chip, side));
            Point onSide = block.at(along - Math.copySign(chip, along), side);
            corners.addAll(corner % 2 == 0 ? List.of(onEnd, onSide) : List.of(onSide, onEnd));
        }
        return Polygons.closedPath(List.of(corners));
    }
}
