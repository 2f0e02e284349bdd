package waggle.levels.play.board;

import waggle.levels.model.Flower;

/**
 * The pollen on the bee's legs in a level with chains, and the tag that names its species and multiplier.
 *
 * @param fullness the count as a fraction of the highest count that the level allows
 * @param tagY the y of the tag's centre, which is above or below the bee
 * @param tagScale how much the tag is enlarged, just after the count has changed
 */
public record CarriedPollen(Flower.Species species, int count, double fullness, double tagY, double tagScale) {
    /** In board pixels. */
    public static final double TAG_HALF_HEIGHT = 18;
}
