package waggle.game.art;

import java.awt.Color;
import java.util.List;
import waggle.levels.model.Flower;

/** Flowers. One that gives up its nectar shrinks and fades, and the drop at its heart dries up. */
final class FlowerFigures {
    private static final List<String> SPECIES = List.of("daisy", "poppy", "cornflower", "blossom", "crocus");
    private static final double MARGIN = 1.35;
    private static final double SIPPED_SIZE = 0.88;
    private static final double SPENT_SIZE = 0.66;
    private static final Color SIPPED_WASH = new Color(0x30a89870, true);
    private static final Color SPENT_WASH = new Color(0xa8968a64, true);

    private FlowerFigures() {}

    /** The species follows from the id, so that it stays the same while the flower is moved. */
    static Figure of(Flower flower, SpriteState state, double radius) {
        Figure shadow = InsectSprites.shadow(radius * 0.95, 0.14);
        if (flower.endless()) {
            return Figures.stack(radius * MARGIN, shadow, part("leaves sunflower", radius));
        }
        String species = SPECIES.get(Math.floorMod(flower.id().hashCode(), SPECIES.size()));
        Figure plant =
                wilted(Figures.stack(radius * MARGIN, shadow, part("leaves " + species + " heart", radius)), state);
        return state == SpriteState.SPENT
                ? plant
                : Figures.stack(
                        radius * MARGIN, plant, part("nectar", state == SpriteState.SIPPED ? radius * 0.55 : radius));
    }

    /** Any flower's picture as it looks in a state, in a square that does not change. */
    static Figure wilted(Figure full, SpriteState state) {
        double reach = Math.max(full.halfWidth(), full.halfHeight());
        return switch (state) {
            case SIPPED -> Figures.stack(reach, new Figures.Washed(new Figures.Scaled(full, SIPPED_SIZE), SIPPED_WASH));
            case SPENT -> Figures.stack(reach, new Figures.Washed(new Figures.Scaled(full, SPENT_SIZE), SPENT_WASH));
            default -> full;
        };
    }

    private static Figure part(String layers, double radius) {
        return new Figures.Prepared(new BuiltInSvg("flower", layers).disc(radius, MARGIN));
    }
}
