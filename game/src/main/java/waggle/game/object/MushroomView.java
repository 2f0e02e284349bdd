package waggle.game.object;

import com.almasb.fxgl.entity.component.Component;
import java.util.Optional;
import waggle.game.art.BuiltInSvg;
import waggle.game.art.Shadows;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.EventEffects;
import waggle.game.entity.ObjectSpawn;
import waggle.game.entity.StationaryComponent;
import waggle.game.graphics.SpriteAnimation;
import waggle.game.graphics.SpriteState;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Mushroom;

/** A mushroom, which wobbles when it kicks the bee. */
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
    public Component createComponent(ObjectSpawn spawn) {
        return new StationaryComponent(spawn, 0.3);
    }

    @Override
    public void onEvent(ObjectEvent event, EventEffects effects) {
        effects.impact(SoundEffect.KICK, event.x(), event.y(), UiTheme.CREAM, 10);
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
