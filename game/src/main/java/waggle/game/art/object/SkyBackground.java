package waggle.game.art.object;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;

/** The blue background for icons of white air, which would not show on a light panel. */
final class SkyBackground {
    private SkyBackground() {}

    static void paint(Graphics2D g, double halfSide, double cornerDiameter) {
        g.setColor(new Color(0x5fa8cf));
        g.fill(new RoundRectangle2D.Double(
                -halfSide, -halfSide, 2 * halfSide, 2 * halfSide, cornerDiameter, cornerDiameter));
    }
}
