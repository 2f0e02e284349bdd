package waggle.levels.play.effect;

import java.util.List;
import waggle.levels.model.Point;

/**
 * The outline of a particle.
 *
 * @param outlines one or more closed lines centred on the origin, in board pixels
 * @param bordered whether it has a dark border, so that a meaningful colour shows on any ground
 */
public record ParticleShape(List<List<Point>> outlines, boolean bordered) {
    public static final double BORDER_WIDTH = 1.5;
}
