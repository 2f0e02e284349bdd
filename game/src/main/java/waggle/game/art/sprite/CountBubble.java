package waggle.game.art.sprite;

import java.awt.Graphics2D;
import java.awt.Shape;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.TextOutlines;

/** A number in a small disc, whose radius is in device pixels. */
public record CountBubble(int count, double radius) implements Figures.SquareFigure {
    @Override
    public double halfSide() {
        return radius + 1;
    }

    @Override
    public void draw(Graphics2D g) {
        Drawing.fill(g, Drawing.circle(0, 0, radius), SignalStyle.INK);
        Drawing.fill(g, Drawing.circle(0, 0, radius * 0.82), SignalStyle.PAPER);
        String digits = Integer.toString(count);
        Shape number = TextOutlines.of(digits, radius * 2.9 / (1 + digits.length()));
        Drawing.bordered(g, number, SignalStyle.INK, SignalStyle.INK, radius / 16);
    }
}
