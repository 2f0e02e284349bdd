package waggle.game.art.object;

import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.Figure;
import waggle.levels.model.RectangularObject;
import waggle.levels.play.object.SpriteState;

/** The base for a rectangle in the theme's art. A level's own sprite is stretched over it. */
abstract class RectangularSceneryView<T extends RectangularObject> extends ObjectView<T> {
    RectangularSceneryView(T object) {
        super(object);
    }

    @Override
    Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading) {
        return new ImageFrame.Stretched(image, object.along() * scale / 2, object.across() * scale / 2)
                .rotated(object.angle());
    }

    @Override
    public LayerPlacement placement() {
        return LayerPlacement.STATIC_IF_POSSIBLE;
    }
}
