package waggle.game.art.sprite;

import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.levels.play.object.Badge;

/** Draws badges. */
public final class BadgeFigures {
    private BadgeFigures() {}

    public static Figure of(Badge badge, double scale) {
        double radius = Figures.pixelRadius(badge.radius(), scale);
        if (badge instanceof Badge.SignalSymbol symbol) {
            return SignalBadge.of(symbol, radius);
        } else if (badge instanceof Badge.Counter counter) {
            return new CountBubble(counter.count(), radius);
        } else if (badge instanceof Badge.SpeedDial dial) {
            return new SpeedBadge(radius, dial.steps());
        }
        return PollenSprites.head(((Badge.SpeciesHead) badge).species(), radius);
    }
}
