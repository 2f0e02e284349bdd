package waggle.game.art.object;

import java.util.List;
import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.theme.HedgePainter;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Wall;
import waggle.levels.play.object.ObjectAnimator;
import waggle.levels.play.object.SpriteState;

/** A wall that never changes: a hedge in the theme's leaves, or the level's own sprite repeated along it. */
class WallView extends ObjectView<Wall> {

    WallView(Wall wall) {
        super(wall);
    }

    static WallView of(Wall wall) {
        return wall.when().isEmpty() && wall.breaksAt() == null ? new WallView(wall) : new ChangingWallView(wall);
    }

    /** A wall is painted along its line, so its sprite is one clump of it. */
    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        return SpriteAnimation.still(
                scale, HedgePainter.clump(art.theme(), 0, Figures.pixelRadius(object.reach(), scale)));
    }

    @Override
    Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading) {
        return image.fitted(Figures.pixelRadius(object.reach(), scale));
    }

    @Override
    public void paintAtRest(ArtContext art, PaintTarget target) {
        if (!hasCustomSprite(art)) {
            HedgePainter.paint(target, object, art.theme());
        } else {
            Figure clump = sprite(art, SpriteState.NORMAL, target.scale()).figure(0, 0);
            HedgePainter.repeat(target, object, clump);
        }
    }

    @Override
    double paintOverhang() {
        return object.reach() * (ObjectAnimator.OVERHANG - 1);
    }

    @Override
    public LayerPlacement placement() {
        return LayerPlacement.STATIC;
    }

    @Override
    public LevelObject iconSample() {
        return object.withPoints(List.of(new Point(-13, 13), new Point(-8, -8), new Point(13, -13)));
    }

    @Override
    public double iconMargin() {
        return 1.35;
    }

    @Override
    List<GuideEntry> mechanicsGuide() {
        LevelObject sample = object.withPoints(List.of(new Point(-34, 22), new Point(34, -22)));
        return List.of(
                GuideEntry.of(
                        "Brittle wall",
                        "Fly through it while it glows. A slower bee bounces.",
                        sample.with("breaksAt", 300.0)),
                GuideEntry.of("Gate", "The switch with its symbol opens or shuts it.", sample.with("when", "!gate")));
    }
}
