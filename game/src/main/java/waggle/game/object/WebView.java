package waggle.game.object;

import java.util.Optional;
import waggle.game.art.BuiltInSvg;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.EventEffects;
import waggle.game.graphics.SpriteAnimation;
import waggle.game.graphics.SpriteState;
import waggle.game.ui.UiTheme;
import waggle.levels.flight.FlightEvent;
import waggle.levels.model.Web;

/** A spider's web. */
final class WebView extends RoundView<Web> {

    WebView(Web web) {
        super(web);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        return SpriteAnimation.still(scale, new BuiltInSvg("web", "web").disc(pixelRadius(scale), 1.15));
    }

    @Override
    public LayerPlacement placement() {
        return LayerPlacement.STATIC_IF_POSSIBLE;
    }

    @Override
    public void onEvent(ObjectEvent event, EventEffects effects) {
        boolean hurts = event.type() == FlightEvent.STING;
        effects.impact(SoundEffect.WEB, event.x(), event.y(), hurts ? UiTheme.RED : UiTheme.AMBER, hurts ? 8 : 5);
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Drags and hurts.");
    }
}
