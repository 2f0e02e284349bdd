package waggle.game.art.object;

import waggle.game.art.wall.LineArt;
import waggle.levels.play.object.SpriteState;

/** A view whose object is too long for one sprite, and is drawn as tiles along its line instead. */
public interface LineView {
    LineArt lineArt(ArtContext art, SpriteState state, double scale);
}
