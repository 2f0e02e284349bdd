package waggle.game.art.object;

import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Shadows;
import waggle.game.art.draw.SpriteAnimation;
import waggle.levels.model.RoundObject;
import waggle.levels.play.object.SpriteState;

/** The base for a reward that is collected at the first touch. */
abstract class PickupView<T extends RoundObject> extends RoundView<T> {

    private final String svgLayer;

    PickupView(T object, String svgLayer) {
        super(object);
        this.svgLayer = svgLayer;
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        return SpriteAnimation.still(
                scale, Shadows.withShadow(new BuiltInSvg("pickups", svgLayer), pixelRadius(scale), 1.5));
    }

    @Override
    public double iconMargin() {
        return 1.45;
    }
}
