package waggle.levels.play.object;

import java.util.List;
import waggle.levels.model.Flower;

/**
 * A flower wilts as its nectar is taken. Its sounds are in {@code FlightFeedback}, because they continue from one
 * flower to the next.
 */
final class FlowerAnimator extends ObjectAnimator<Flower> {
    /** A flower starts to wilt when less than this fraction of its nectar is left. */
    private static final double WILTS_BELOW = 0.75;

    FlowerAnimator(Flower flower) {
        super(flower);
    }

    @Override
    void animate(Appearance appearance, AnimationContext context, double seconds) {
        if (!object.endless()) {
            double left = object.nectar() - context.attempt().taken(appearance.object());
            appearance.state = left < 1e-6
                    ? SpriteState.SPENT
                    : left / object.nectar() < WILTS_BELOW ? SpriteState.PARTLY_SPENT : SpriteState.NORMAL;
        }
        wobble(appearance, context, 0.16);
    }

    @Override
    public List<SpriteState> states() {
        return List.of(SpriteState.NORMAL, SpriteState.PARTLY_SPENT, SpriteState.SPENT);
    }

    /** A level's own picture does not show the species, so a badge shows it in a level with chains. */
    @Override
    public List<BadgeSlot> badgeSlots(boolean customSprite, boolean chains) {
        List<BadgeSlot> slots = super.badgeSlots(customSprite, chains);
        Flower.Species species = object.species();
        return species != null && chains && customSprite
                ? withSecondBadge(slots, board -> new Badge.SpeciesHead(species, Badge.USUAL_RADIUS))
                : slots;
    }
}
