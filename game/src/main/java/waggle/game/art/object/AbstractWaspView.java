package waggle.game.art.object;

import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.sprite.InsectSprites;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.play.object.SpriteState;

/** The art that both kinds of wasp share. */
abstract class AbstractWaspView<T extends LevelObject & Moving> extends InsectView<T> {
    private static final InsectSprites.InsectBody BODY = new InsectSprites.InsectBody("wasp", 0.16, -0.18);

    AbstractWaspView(T object) {
        super(object);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        String layers = state == SpriteState.ACTIVE ? "alarm sting body angry" : "body calm";
        return InsectSprites.flying(BODY, layers, pixelRadius(scale), scale);
    }
}
