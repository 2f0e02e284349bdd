package waggle.game.art.object;

import java.util.Optional;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.SpriteAnimation;
import waggle.levels.model.Honey;
import waggle.levels.play.object.SpriteState;

/** A puddle of honey. */
final class HoneyView extends RoundView<Honey> {

    HoneyView(Honey honey) {
        super(honey);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        return SpriteAnimation.still(scale, new BuiltInSvg("honey", "honey").disc(pixelRadius(scale), 1.15));
    }

    @Override
    public LayerPlacement placement() {
        return LayerPlacement.STATIC_IF_POSSIBLE;
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Slows you down: a good brake.");
    }
}
