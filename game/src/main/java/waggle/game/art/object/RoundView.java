package waggle.game.art.object;

import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.levels.model.RoundObject;
import waggle.levels.play.object.ObjectAnimator;
import waggle.levels.play.object.SpriteState;

/** The base for a round object that stays in its place. */
abstract class RoundView<T extends RoundObject> extends ObjectView<T> {
    RoundView(T object) {
        super(object);
    }

    final double pixelRadius(double scale) {
        return Figures.pixelRadius(object.radius(), scale);
    }

    @Override
    Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading) {
        return image.fitted(pixelRadius(scale));
    }

    @Override
    double paintOverhang() {
        return object.radius() * (ObjectAnimator.OVERHANG - 1);
    }
}
