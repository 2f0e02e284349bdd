package waggle.game.art.object;

import java.util.Optional;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.SpriteAnimation;
import waggle.levels.model.Web;
import waggle.levels.play.object.SpriteState;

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
    public Optional<String> fieldGuide() {
        return Optional.of("Drags and hurts.");
    }
}
