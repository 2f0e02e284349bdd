package waggle.levels.play.object;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Bounds;
import waggle.levels.model.Condition;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.RectangularObject;
import waggle.levels.play.BoardState;

/**
 * Decides what one object shows during an attempt, and how it sounds. This class shows an object that stands still and
 * is silent. A kind that does more has a subclass, which {@link ObjectAnimators} picks. An animator is cheap to make, and
 * each object has its own for as long as it is in sight.
 */
public class ObjectAnimator<T extends LevelObject> {
    /** Wings, leaves and glows reach this many times as far as an object's own shape. */
    public static final double OVERHANG = 1.7;

    final T object;

    ObjectAnimator(T object) {
        this.object = object;
    }

    /**
     * Changes the appearance for a frame that lasted {@code seconds}. It arrives in the object's current place and its
     * {@link #stateOn state}, opaque and unstretched, with the heading of the last frame.
     */
    void animate(Appearance appearance, AnimationContext context, double seconds) {}

    /** Plays the sound and the particles for an event that this object has begun. */
    public void onEvent(ObjectEvent event, AnimationContext context) {}

    /** Shows that the object's signal has just brought or removed it. */
    void onPresenceChanged(Appearance appearance, AnimationContext context) {
        context.particles().puff(appearance.x, appearance.y, context.signalColor(object), 5);
    }

    /** The state of its sprite as far as the board decides that, which is all that a still picture knows. */
    public SpriteState stateOn(BoardState board) {
        return SpriteState.NORMAL;
    }

    /** The given state, or {@link SpriteState#ABSENT} if the object's signal keeps it away. */
    public final SpriteState orAbsent(SpriteState state, BoardState board) {
        return board.isPresent(object) || isRemains(state) ? state : SpriteState.ABSENT;
    }

    /** Whether the state shows what is left of the object, which stays whatever its signal does. */
    boolean isRemains(SpriteState state) {
        return false;
    }

    /** The states that it can show while it is present. Their sprites are painted ahead of time. */
    public List<SpriteState> states() {
        return List.of(SpriteState.NORMAL);
    }

    /** How far its sprite reaches from its centre, in board pixels. */
    public double spriteRadius() {
        Bounds bounds = object.bounds();
        return OVERHANG * Math.max(bounds.width(), bounds.height()) / 2;
    }

    /** Whether it must be animated even when it is painted into the ground. */
    public boolean emitsParticles() {
        return false;
    }

    /**
     * The places of its badges: the symbol of the signal in its {@code when}, and any that its kind adds.
     *
     * @param customSprite whether it is drawn with the level's own picture, which tells less than the built-in one
     * @param chains whether the level has pollen chains
     */
    public List<BadgeSlot> badgeSlots(boolean customSprite, boolean chains) {
        return Condition.of(object).stream()
                .map(condition -> BadgeSlot.ofSignal(badgeOffset(), condition.signal(), Badge.USUAL_RADIUS))
                .toList();
    }

    /** Adds a badge at the top left to those of the first list. */
    final List<BadgeSlot> withSecondBadge(List<BadgeSlot> slots, Function<BoardState, @Nullable Badge> content) {
        Point right = badgeOffset();
        return Stream.concat(slots.stream(), Stream.of(new BadgeSlot(new Point(-right.x(), right.y()), content)))
                .toList();
    }

    /** The radius of the round outline that stands for it while it is absent. */
    public double outlineRadius() {
        return object.bounds().width() / 2;
    }

    /** Where its signal's badge goes, from its middle. On a round object that is the top right of the outline. */
    private Point badgeOffset() {
        if (object instanceof RectangularObject) {
            // A zone may be larger than the screen, and the bee crosses its middle more often than a corner.
            return new Point(0, 0);
        }
        double distance = (outlineRadius() + Badge.USUAL_RADIUS / 3) / Math.sqrt(2);
        return new Point(distance, -distance);
    }

    /** Makes the sprite wobble after each of the object's events, by up to this share of its size. */
    static void wobble(Appearance appearance, AnimationContext context, double amplitude) {
        double growth = amplitude * context.wobble(context.eventTimes().since(appearance.object()));
        appearance.stretch(growth, growth);
    }
}
