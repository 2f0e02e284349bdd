package waggle.game.art;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import waggle.levels.model.Hive;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Polygon;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.Wall;

/** A typical object of a kind, painted as on a board and fitted to a square. */
record KindIcon(Kind kind, double reach) implements Figures.Round {
    @Override
    public void draw(Graphics2D g) {
        LevelObject sample = sample();
        var bounds = sample.bounds();
        double overhang = kind.category() == Kind.Category.ENEMY && kind != Kind.WEB ? 1.3 : 1.15;
        double scale = 2 * reach / (overhang * Math.max(bounds.width(), bounds.height()));
        int half = (int) Math.ceil(reach);
        var window = new Rectangle(-half, -half, 2 * half, 2 * half);
        var art = new BoardArt(Level.empty("", 1, 1, Hive.at(0, 0)), LevelAssets.none());
        if (kind == Kind.WIND || kind == Kind.WHIRLWIND) {
            // White air would be lost on a light panel.
            g.setColor(new Color(0x5fa8cf));
            g.fill(new RoundRectangle2D.Double(
                    -reach / overhang,
                    -reach / overhang,
                    2 * reach / overhang,
                    2 * reach / overhang,
                    kind == Kind.WIND ? reach * 0.6 : 2 * reach,
                    kind == Kind.WIND ? reach * 0.6 : 2 * reach));
        }
        g.translate(-half, -half);
        art.paintAtRest(PaintTarget.over(g, scale, window), sample);
    }

    private LevelObject sample() {
        LevelObject plain = kind.create("e", 0, 0);
        return switch (kind) {
            case WALL -> ((Wall) plain).withPoints(List.of(new Point(-13, 13), new Point(-8, -8), new Point(13, -13)));
            case POLYGON ->
                ((Polygon) plain)
                        .withPoints(List.of(
                                new Point(-20, 12),
                                new Point(-12, -18),
                                new Point(20, -10),
                                new Point(8, 0),
                                new Point(12, 18)));
            case ROAMING_WASP -> plain.with("angle", -45.0);
            case WORMHOLE -> plain.with("to", plain.id());
            case SPEED_STRIP -> ((RectangularObject) plain).resized(84, 58);
            case WIND -> ((RectangularObject) plain).resized(80, 80);
            case BOX, OVAL -> ((RectangularObject) plain).resized(48, 36).with("lineWidth", 2.5);
            case CIRCLE, STAR_SHAPE -> plain.with("radius", 24.0);
            case TEXT ->
                ((RectangularObject) plain).resized(32, 32).with("text", "Aa").with("stroke", "#f6e3b4");
            default -> plain;
        };
    }
}
