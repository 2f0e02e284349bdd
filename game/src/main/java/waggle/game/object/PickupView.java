package waggle.game.object;

import com.almasb.fxgl.entity.component.Component;
import waggle.game.art.BuiltInSvg;
import waggle.game.art.Shadows;
import waggle.game.entity.ObjectSpawn;
import waggle.game.entity.SpriteComponent;
import waggle.game.graphics.SpriteAnimation;
import waggle.game.graphics.SpriteState;
import waggle.levels.model.RoundObject;

/** The base for a reward that bobs until the first touch takes it. */
abstract class PickupView<T extends RoundObject> extends RoundView<T> {
    private static final double BOB_HEIGHT = 2.5;
    private static final double BOB_RADIANS_PER_SECOND = 3;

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
    public Component createComponent(ObjectSpawn spawn) {
        return new SpriteComponent(spawn) {
            @Override
            public void onUpdate(double seconds) {
                double phase = BOB_RADIANS_PER_SECOND * context.attempt().seconds() + spawn.index();
                double bob = context.reducedMotion().getAsBoolean() ? 0 : BOB_HEIGHT * Math.sin(phase);
                imageView.setVisible(context.attempt().taken(spawn.index()) == 0);
                show(SpriteState.NORMAL, object.x(), object.y() + bob, 0);
            }
        };
    }

    @Override
    public double iconMargin() {
        return 1.45;
    }
}
