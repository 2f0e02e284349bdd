package waggle.game.board;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import waggle.game.asset.LevelAssets;
import waggle.game.graphics.Figures;
import waggle.game.graphics.PaintTarget;
import waggle.game.object.ObjectView;
import waggle.game.object.ObjectViews;
import waggle.levels.model.Hive;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Theme;

/** An object, painted as on a board and fitted to a square. */
record ObjectIcon(LevelObject sample, Theme theme, double halfSide) implements Figures.SquareFigure {
    @Override
    public void draw(Graphics2D g) {
        ObjectView<?> view = ObjectViews.of(sample);
        var bounds = sample.bounds();

        double scale = 2 * halfSide / (view.iconMargin() * Math.max(bounds.width(), bounds.height()));
        int half = (int) Math.ceil(halfSide);
        Point centre = view.iconCentre();
        var window = new Rectangle(
                (int) Math.round(centre.x() * scale) - half,
                (int) Math.round(centre.y() * scale) - half,
                2 * half,
                2 * half);
        var art = new BoardArt(Level.empty("", 1, 1, Hive.at(0, 0)).with("theme", theme), LevelAssets.none());
        view.paintIconBackground(g, halfSide);
        g.translate(-half, -half);
        art.paintAtRest(PaintTarget.over(g, scale, window), sample);
    }
}
