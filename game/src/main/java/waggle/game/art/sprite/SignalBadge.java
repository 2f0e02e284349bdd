package waggle.game.art.sprite;

import java.awt.Color;
import java.awt.Graphics2D;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.levels.play.object.Badge;

/**
 * A signal's symbol on a disc of its colour. A running timer adds a ring that empties.
 *
 * @param radius the disc's radius, in device pixels
 * @param timerSteps how much of the ring is left, out of {@link Badge.SignalSymbol#STEPS}; 0 for no ring
 */
public record SignalBadge(SignalStyle style, double radius, int timerSteps) implements Figures.SquareFigure {

    private static final Color LATE = new Color(0xff5238);

    /** If the signal needs several switches, the badge also shows how many are still untouched. */
    public static Figure of(Badge.SignalSymbol signal, double radius) {
        Figure badge = new SignalBadge(SignalStyle.of(signal.signal()), radius, signal.timerSteps());
        return signal.untouched() == 0
                ? badge
                : Figures.stack(
                        radius * Badge.SignalSymbol.RING_SIZE, badge, untouchedCount(signal.untouched(), radius));
    }

    /** The number in the corner of a badge of this radius. It must be stacked in a square that holds the badge's ring. */
    public static Figure untouchedCount(int count, double radius) {
        return new CountBubble(count, radius * 0.72).shifted(radius * 0.9, radius * 0.8);
    }

    @Override
    public double halfSide() {
        return radius * (timerSteps > 0 ? Badge.SignalSymbol.RING_SIZE : 1.15) + 1;
    }

    @Override
    public void draw(Graphics2D g) {
        if (timerSteps > 0) {
            Drawing.fill(g, Drawing.circle(0, 0, radius * Badge.SignalSymbol.RING_SIZE), SignalStyle.INK);
            Drawing.fill(g, Drawing.circle(0, 0, radius * 1.56), new Color(0x5c4a3c));
            Drawing.fill(
                    g,
                    Drawing.slice(radius * 1.56, -timerSteps / (double) Badge.SignalSymbol.STEPS),
                    timerSteps <= Badge.SignalSymbol.STEPS / 4 ? LATE : Color.WHITE);
        }
        Drawing.fill(g, Drawing.circle(0, 0, radius * 1.1), SignalStyle.INK);
        Drawing.fill(g, Drawing.circle(0, 0, radius * 0.94), style.color());
        style.symbol(radius * 0.8).draw(g);
    }
}
