package waggle.game.art.object;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.theme.HedgePainter;
import waggle.game.art.theme.ThemePalette;
import waggle.game.art.theme.TrackPainter;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Theme;
import waggle.levels.model.Track;
import waggle.levels.play.object.SpriteState;

/** A track: worn ground in the theme's colours, or the level's own sprite repeated along it. */
final class TrackView extends ObjectView<Track> {
    TrackView(Track track) {
        super(track);
    }

    /** A track is painted along its line, so its sprite is one patch of it. */
    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        return SpriteAnimation.still(scale, TrackPainter.patch(object.reach(), art.theme(), scale));
    }

    @Override
    Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading) {
        return image.fitted(Figures.pixelRadius(object.reach(), scale));
    }

    @Override
    public void paintAtRest(ArtContext art, PaintTarget target) {
        if (!hasCustomSprite(art)) {
            TrackPainter.paint(target, object, art.theme());
        } else {
            HedgePainter.repeat(
                    target,
                    object,
                    sprite(art, SpriteState.NORMAL, target.scale()).figure(0, 0));
        }
    }

    @Override
    double paintOverhang() {
        return TrackPainter.overhang(object.reach());
    }

    @Override
    public LayerPlacement placement() {
        return LayerPlacement.STATIC;
    }

    @Override
    public LevelObject iconSample() {
        return object.withPoints(List.of(new Point(-30, 30), new Point(-18, 2), new Point(18, -2), new Point(30, -30)))
                .with("width", 30.0);
    }

    /** A track is only worn ground, so its icon needs grass to show on. */
    @Override
    public void paintIconBackground(Graphics2D g, double halfSide) {
        g.setColor(new Color(ThemePalette.of(Theme.MEADOW).groundColors().get(0)));
        g.fill(new RoundRectangle2D.Double(
                -halfSide * 0.92, -halfSide * 0.92, halfSide * 1.84, halfSide * 1.84, halfSide * 0.6, halfSide * 0.6));
    }
}
