package waggle.game.art.object;

import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.theme.PondFigure;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Pond;
import waggle.levels.play.object.SpriteState;

/** A pond. */
final class PondView extends RectangularSceneryView<Pond> {
    PondView(Pond pond) {
        super(pond);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        return SpriteAnimation.still(scale, PondFigure.of(object, art.theme(), scale));
    }

    @Override
    double paintOverhang() {
        return PondFigure.OVERHANG;
    }

    @Override
    public LevelObject iconSample() {
        return object.resized(170, 140);
    }

    @Override
    public double iconMargin() {
        return 1.3;
    }
}
