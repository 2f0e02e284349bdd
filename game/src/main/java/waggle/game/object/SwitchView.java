package waggle.game.object;

import waggle.game.art.BuiltInSvg;
import waggle.game.art.Shadows;
import waggle.game.graphics.SpriteAnimation;
import waggle.game.graphics.SpriteState;
import waggle.levels.model.Switch;

/** A switch, as a round plate. */
final class SwitchView extends RoundView<Switch> {
    SwitchView(Switch source) {
        super(source);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        return SpriteAnimation.still(
                scale, Shadows.withShadow(new BuiltInSvg("switch", "switch"), pixelRadius(scale), 1.4));
    }

    @Override
    public double iconMargin() {
        return 1.3;
    }
}
