package waggle.levels.play.board;

import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Point;
import waggle.levels.play.effect.Particle;
import waggle.levels.play.effect.RisingText;
import waggle.levels.play.object.Appearance;

/**
 * Everything that is drawn over the ground in one frame, from the bottom up. Positions and sizes are in board pixels. A
 * list is valid until the next update, which changes its parts in place.
 *
 * @param objects the visible objects that are not painted into the ground, in the level's order
 * @param aim null once the bee is launched
 * @param landing where the bee will land if it flies straight on; null unless it will land soon
 * @param particles the particles from the topmost down, including those that are not alive
 * @param texts the rising texts, including those that are not alive
 * @param pollen null unless the bee carries the pollen of a chain
 */
public record DisplayList(
        List<Appearance> objects,
        Appearance hive,
        @Nullable AimGuide aim,
        @Nullable Point landing,
        List<Particle> particles,
        List<RisingText> texts,
        Appearance ghost,
        Appearance bee,
        @Nullable CarriedPollen pollen) {}
