package waggle.game.art.theme;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.Noise;
import waggle.game.art.draw.TextOutlines;
import waggle.levels.model.SignLayout;
import waggle.levels.model.Theme;

/**
 * An unrotated sign, with the centre of its wooden board at the origin. It is drawn in units of its letters' height,
 * which is {@code size} device pixels.
 */
public record SignFigure(SignLayout layout, Theme theme, double size) implements Figure {
    /** How far the post and its grass reach below the board, in letter heights. */
    public static final double POST_REACH = 2;

    private static final double POST_LENGTH = 1.45;
    private static final double POST_WIDTH = 0.62;
    private static final double WIDEST_ON_ONE_POST = 11;
    private static final float OUTLINE = 0.115f;
    private static final Color SHADOW = new Color(0x38141e0a, true);

    @Override
    public double halfWidth() {
        return (layout.width() / 2 + 0.5) * size;
    }

    @Override
    public double halfHeight() {
        return (layout.height() / 2 + POST_REACH) * size;
    }

    @Override
    public void draw(Graphics2D g) {
        g.scale(size, size);
        SceneryPalette palette = SceneryPalette.of(theme);
        if (layout.width() > WIDEST_ON_ONE_POST) {
            paintPost(g, palette, -layout.width() * 0.3);
            paintPost(g, palette, layout.width() * 0.3);
        } else {
            paintPost(g, palette, 0);
        }
        paintBoard(g, palette);
        if (palette.snowOnSigns()) {
            paintSnow(g, palette);
        }
        Shape words = TextOutlines.of(layout);
        g.setColor(Drawing.withAlpha(0xffffff, 0.5));
        g.fill(moved(words, 0.02, 0.05));
        g.setColor(new Color(palette.ink()));
        g.fill(words);
        g.setStroke(Drawing.roundStroke(0.022f));
        g.draw(words);
    }

    @Override
    public double detailWork() {
        return 600
                + TextOutlines.work(layout.lines().stream()
                        .mapToInt(line -> line.length() + 1)
                        .sum());
    }

    private void paintPost(Graphics2D g, SceneryPalette palette, double x) {
        double foot = layout.height() / 2 + POST_LENGTH;
        g.setColor(SHADOW);
        g.fill(new Ellipse2D.Double(x - 0.7, foot - 0.3, 1.8, 0.6));
        double top = -layout.height() / 2 - 0.36;
        var post = new RoundRectangle2D.Double(x - POST_WIDTH / 2, top, POST_WIDTH, foot - top, 0.3, 0.3);
        g.setPaint(new GradientPaint(
                (float) post.getMinX(), 0, darkened(palette, 0.2), (float) post.getMaxX(), 0, darkened(palette, 0.6)));
        g.fill(post);
        g.setColor(new Color(palette.woodEdge()));
        g.setStroke(Drawing.roundStroke(OUTLINE));
        g.draw(post);
        Figures.stack(0, new BuiltInSvg("props", "tuft", theme).disc(0.66, 1).shifted(x - 0.1, foot - 0.2))
                .draw(g);
    }

    private void paintBoard(Graphics2D g, SceneryPalette palette) {
        double right = layout.width() / 2;
        double bottom = layout.height() / 2;
        Shape board = board(right, bottom);
        g.setColor(SHADOW);
        g.fill(moved(board, 0.18, 0.42));
        g.setStroke(Drawing.roundStroke(OUTLINE));
        Shape underside = moved(board, 0, 0.16);
        g.setColor(darkened(palette, 0.4));
        g.fill(underside);
        g.setColor(new Color(palette.woodEdge()));
        g.draw(underside);
        g.setPaint(new GradientPaint(
                -1,
                (float) -bottom,
                new Color(palette.woodLight()),
                1,
                (float) bottom + 1,
                new Color(palette.woodShade())));
        g.fill(board);

        g.setStroke(Drawing.roundStroke(0.05f));
        g.setColor(Drawing.withAlpha(palette.woodEdge(), 0.12));
        for (int i = 0; (i + 1) * 0.42 < layout.height() - 0.2; i++) {
            double y = (i + 1) * 0.42 - bottom;
            double from = Noise.lerp(0.3 - right, 0, Noise.at(i, layout.lines().size(), 1));
            double to = Noise.lerp(0.5, right - 0.3, Noise.at(i, layout.lines().size(), 2));
            g.draw(new CubicCurve2D.Double(from, y, from / 3, y - 0.16, to / 3, y + 0.16, to, y));
        }
        g.setStroke(Drawing.roundStroke(0.09f));
        g.setColor(Drawing.withAlpha(0xffffff, 0.6));
        g.draw(new Line2D.Double(0.7 - right, 0.19 - bottom, 0, 0.17 - bottom));
        g.setStroke(Drawing.roundStroke(OUTLINE));
        g.setColor(new Color(palette.woodEdge()));
        g.draw(board);

        g.setColor(darkened(palette, 0.7));
        for (int corner = 0; corner < 4; corner++) {
            double x = (corner % 2 == 0 ? -1 : 1) * (right - 0.38);
            double y = (corner < 2 ? -1 : 1) * (bottom - 0.38);
            g.fill(new Ellipse2D.Double(x - 0.085, y - 0.085, 0.17, 0.17));
        }
    }

    /** Paints a cap of snow along the top of the sign, clear of the words. */
    private void paintSnow(Graphics2D g, SceneryPalette palette) {
        double right = layout.width() / 2 + 0.08;
        double top = -layout.height() / 2;
        var cap = new Path2D.Double();
        cap.moveTo(right, top + 0.15);
        cap.curveTo(right, top - 0.5, right - 0.8, top - 0.36, 0, top - 0.4);
        cap.curveTo(0.8 - right, top - 0.46, -right, top - 0.5, -right, top + 0.15);
        int lumps = (int) Math.ceil(layout.width() / 1.1);
        for (int i = 0; i < lumps; i++) {
            cap.quadTo(
                    Noise.lerp(-right, right, (i + 0.5) / lumps),
                    top + 0.2 + 0.4 * Noise.at(i, lumps, 3),
                    Noise.lerp(-right, right, (i + 1.0) / lumps),
                    top + 0.15);
        }
        cap.closePath();
        g.setColor(Color.WHITE);
        g.fill(cap);
        g.setStroke(Drawing.roundStroke(0.07f));
        g.setColor(new Color(palette.bankEdge()));
        g.draw(cap);
    }

    /** The outline of the wooden board, which is slightly crooked and has a split in each end. */
    private static Shape board(double right, double bottom) {
        var board = new Path2D.Double();
        for (int side : new int[] {1, -1}) {
            double x = side * right;
            double y = side * bottom;
            if (side > 0) {
                board.moveTo(0.3 - x, -y);
            }
            board.quadTo(0, -y - 0.08, x - side * 0.3, side * 0.04 - y);
            board.quadTo(x, side * 0.04 - y, x, side * 0.34 - y);
            board.lineTo(x, y * 0.2 - side * 0.11);
            board.lineTo(x - side * 0.36, y * 0.2);
            board.lineTo(x - side * 0.03, y * 0.2 + side * 0.11);
            board.lineTo(x - side * 0.03, y - side * 0.3);
            board.quadTo(x - side * 0.03, y, x - side * 0.3, y);
        }
        board.closePath();
        return board;
    }

    private static Color darkened(SceneryPalette palette, double share) {
        return new Color(Drawing.mix(palette.woodShade(), palette.woodEdge(), share));
    }

    private static Shape moved(Shape shape, double dx, double dy) {
        return AffineTransform.getTranslateInstance(dx, dy).createTransformedShape(shape);
    }
}
