package waggle.levels.play.object;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.Pose;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.model.Point;

/**
 * One object while it is visible. It runs the object's animator, and adds the effects of a signal that all kinds share.
 */
public final class AnimatedObject {
    /** The fraction by which a sprite's size springs when the object appears or vanishes. */
    private static final double POP = 0.45;

    /** A sprite that reaches further than this, in board pixels, only fades, since scaling it would be slow. */
    private static final double LARGEST_POP = 120;

    /** No badge reaches further than this from its position, in board pixels. */
    private static final double BADGE_REACH = 80;

    private final AnimationContext context;
    private final ObjectAnimator<?> animator;
    private final Appearance appearance;
    private final Point home;
    private final boolean moves;
    private final Pose pose = new Pose();
    private final List<BadgeSlot> badgeSlots;
    private final double pop;

    /** Null for an object with no {@code when}. */
    private final @Nullable PresenceTracker presence;

    public AnimatedObject(AnimationContext context, int index, boolean customSprite) {
        this.context = context;
        Level level = context.attempt().level();
        LevelObject object = level.objects().get(index);
        animator = ObjectAnimators.of(object);
        appearance = new Appearance(index);
        home = object.bounds().centre();
        moves = object instanceof Moving;
        badgeSlots = animator.badgeSlots(customSprite, level.hasChains());
        pop = animator.spriteRadius() > LARGEST_POP ? 0 : POP;
        presence = object.when().isEmpty() ? null : new PresenceTracker(context.attempt(), object);
        appearance.heading = locate() ? pose.heading() : 0;
    }

    public Appearance appearance() {
        return appearance;
    }

    public void update(double seconds) {
        boolean away = locate();
        appearance.place(
                animator.stateOn(context.attempt().board()),
                away ? pose.x() : home.x(),
                away ? pose.y() : home.y(),
                appearance.heading);
        appearance.opacity = 1;
        appearance.stretch(0, 0);
        animator.animate(appearance, context, seconds);
        if (presence != null) {
            followSignal(presence);
        }
        if (!badgeSlots.isEmpty()) {
            appearance.badges = appearance.opacity > 0 ? badgesInSight() : List.of();
        }
    }

    private boolean locate() {
        return moves && context.attempt().locate(appearance.object(), pose);
    }

    private void followSignal(PresenceTracker tracker) {
        boolean changed = tracker.update();
        if (animator.isRemains(appearance.state)) {
            return;
        }
        boolean usedUp = appearance.opacity == 0 || appearance.state == SpriteState.SPENT;
        if (changed && !usedUp) {
            animator.onPresenceChanged(appearance, context);
        }
        // An outline tells the player that the object can return, so an object that is used up leaves no outline.
        appearance.opacity *= usedUp && !tracker.isPresent() ? 0 : tracker.opacity();
        appearance.state = tracker.isPresent() ? appearance.state : SpriteState.ABSENT;
        double growth = (tracker.isPresent() ? -pop : pop) * context.wobble(tracker.secondsSinceChange());
        appearance.scaleX += growth;
        appearance.scaleY += growth;
    }

    private List<PlacedBadge> badgesInSight() {
        List<PlacedBadge> badges = new ArrayList<>();
        for (BadgeSlot slot : badgeSlots) {
            if (context.camera()
                    .isVisible(
                            appearance.x + slot.offset().x(),
                            appearance.y + slot.offset().y(),
                            BADGE_REACH)) {
                PlacedBadge badge = slot.placed(context.attempt().board(), appearance.x, appearance.y);
                if (badge != null) {
                    badges.add(badge);
                }
            }
        }
        return badges;
    }
}
