package waggle.game.entity;

import java.util.List;
import java.util.function.BiFunction;
import waggle.game.graphics.SpriteAnimation;
import waggle.game.graphics.SpriteState;
import waggle.levels.model.LevelObject;

/**
 * What the entity of one object is made from.
 *
 * @param index the object's position in the level's list
 * @param inStaticLayer whether the ground's tiles show the object already
 * @param spriteRadius how far its sprites reach from their centre, in board pixels
 * @param sprites gives the frames of a state at a scale
 * @param badges what is drawn over it
 */
public record ObjectSpawn(
        RenderContext context,
        int index,
        boolean inStaticLayer,
        double spriteRadius,
        BiFunction<SpriteState, Double, SpriteAnimation> sprites,
        List<Badge> badges) {
    public LevelObject object() {
        return context.attempt().level().objects().get(index);
    }
}
