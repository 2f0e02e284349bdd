package waggle.game.art.object;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Optional;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.PaintTarget;
import waggle.levels.model.Condition;
import waggle.levels.model.Hive;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.SignalSource;
import waggle.levels.model.Theme;

/** An object that is painted as it would be on a board, and scaled to fit a square. */
public record ObjectIcon(LevelObject sample, Theme theme, double halfSide) implements Figures.SquareFigure {
    /** Leaves room for a signal's badge. */
    private static final double BADGE_MARGIN = 1.4;

    @Override
    public void draw(Graphics2D g) {
        ObjectView<?> view = ObjectViews.of(sample);
        var bounds = sample.bounds();

        double scale = 2
                * halfSide
                / ((sample.when().isEmpty() ? view.iconMargin() : Math.max(BADGE_MARGIN, view.iconMargin()))
                        * Math.max(bounds.width(), bounds.height()));
        int half = (int) Math.ceil(halfSide);
        Point centre = view.iconCentre();
        var window = new Rectangle(
                (int) Math.round(centre.x() * scale) - half,
                (int) Math.round(centre.y() * scale) - half,
                2 * half,
                2 * half);
        ArtContext art = ArtContext.of(level(), LevelAssets.none());
        view.paintIconBackground(g, halfSide);
        g.translate(-half, -half);
        view.paint(art, PaintTarget.over(g, scale, window));
    }

    /**
     * A level with a switch for the signal that the sample controls or follows, so that the signal has a colour and a
     * symbol.
     */
    private Level level() {
        Optional<String> signal = sample instanceof SignalSource source
                ? Optional.of(source.signal())
                : Condition.of(sample).map(Condition::signal);
        return Level.empty("", 1, 1, Hive.at(0, 0))
                .with("theme", theme)
                .withObjects(signal.stream()
                        .<LevelObject>map(name -> Kind.SWITCH.create("", 0, 0).with("signal", name))
                        .toList());
    }
}
