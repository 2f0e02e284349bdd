package waggle.game.art.sprite;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.TextOutlines;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Flower;
import waggle.levels.play.effect.GameColors;

/** The pollen and the label that the bee carries in a level with chains. Sizes are device pixels. */
public final class PollenSprites {
    private PollenSprites() {}

    /** The flower head of a species, with no leaves. */
    public static Figure head(Flower.Species species, double radius) {
        return new Figures.Rasterized(
                new BuiltInSvg("flower", FieldDescriptor.jsonName(species) + " nectar").disc(radius, 1.15));
    }

    /** The pollen on the hind legs of a bee that faces right. It grows with {@code fullness}, from 0 to 1. */
    public static Figure baskets(Flower.Species species, double fullness, double beeRadius) {
        Figure ball = new PollenBall(GameColors.ofPollen(species), beeRadius * (0.3 + 0.2 * fullness));
        double side = beeRadius * (0.72 + 0.16 * fullness);
        return Figures.stack(
                beeRadius * 1.9, ball.shifted(-0.85 * beeRadius, -side), ball.shifted(-0.85 * beeRadius, side));
    }

    /** The species and the multiplier on a label, which is golden at the highest count. */
    public static Figure tag(Flower.Species species, int count, boolean highest, double halfHeight) {
        return new PollenTag(species, "×" + count, highest, halfHeight);
    }

    private record PollenBall(int color, double halfSide) implements Figures.SquareFigure {
        @Override
        public void draw(Graphics2D g) {
            Drawing.fill(g, Drawing.circle(0, 0, halfSide), SignalStyle.INK);
            Drawing.fill(g, Drawing.circle(0, 0, halfSide * 0.8), new Color(color));
            Drawing.fill(g, Drawing.circle(-halfSide / 4, -halfSide / 4, halfSide / 4), new Color(0x90ffffff, true));
        }
    }

    private record PollenTag(Flower.Species species, String text, boolean highest, double halfHeight)
            implements Figure {
        @Override
        public double halfWidth() {
            return halfHeight * (1.3 + 0.4 * text.length());
        }

        @Override
        public void draw(Graphics2D g) {
            double border = halfHeight / 7;
            double across = halfWidth() - border;
            double down = halfHeight - border;
            Drawing.bordered(
                    g,
                    new RoundRectangle2D.Double(-across, -down, 2 * across, 2 * down, 2 * down, 2 * down),
                    highest ? new Color(0xffd23f) : SignalStyle.PAPER,
                    SignalStyle.INK,
                    border);
            Shape letters = TextOutlines.of(text, halfHeight * 1.3);
            g.translate(halfHeight * 0.8, 0);
            Drawing.bordered(g, letters, SignalStyle.INK, SignalStyle.INK, halfHeight / 22);
            // The flower is drawn on a dark disc, because a daisy is as pale as the label.
            g.translate(halfHeight * 0.2 - halfWidth(), 0);
            Drawing.fill(g, Drawing.circle(0, 0, down), SignalStyle.INK);
            head(species, halfHeight * 0.8).draw(g);
        }
    }
}
