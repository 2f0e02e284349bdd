package waggle.game.art.object;

import java.util.Optional;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Shadows;
import waggle.game.art.draw.SpriteAnimation;
import waggle.levels.model.Mushroom;
import waggle.levels.play.object.SpriteState;

/** A mushroom. */
final class MushroomView extends RoundView<Mushroom> {

    MushroomView(Mushroom mushroom) {
        super(mushroom);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        return SpriteAnimation.still(
                scale, Shadows.withShadow(new BuiltInSvg("mushroom", "mushroom"), pixelRadius(scale), 1.4));
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Kicks you away, faster than you came.");
    }

    @Override
    public double iconMargin() {
        return 1.3;
    }
}
