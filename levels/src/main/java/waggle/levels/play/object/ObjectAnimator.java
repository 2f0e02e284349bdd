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
 * Decides what one object shows during an attempt, and how it sounds. This base class shows an object that stands still
 * and is silent. A kind that does more has a subclass, which {@link ObjectAnimators} picks. An animator is cheap to
 * create, and each object has its own for as long as it is visible.
 */
public class ObjectAnimator<T extends LevelObject> {
    /** Wings, leaves and glows reach this many times as far as an object's own shape. */
    public static final double OVERHANG = 1.7;

    final T object;

    ObjectAnimator(T object) {
        this.object = object;
    }

    /**
     * Changes the appearance for a frame that lasted {@code seconds}. On entry, the appearance has the object's current
     * position and {@link #stateOn state}, is opaque and unstretched, and has the previous frame's heading.
     */
    void animate(Appearance appearance, AnimationContext context, double seconds) {}

    /** Plays the sound and the particles for an event that this object has begun. */
    public void onEvent(ObjectEvent event, AnimationContext context) {}

    /** Shows that the object's signal has just made it appear or vanish. */
    void onPresenceChanged(Appearance appearance, AnimationContext context) {
        context.particles().puff(appearance.x, appearance.y, context.signalColor(object), 5);
    }

    /** The sprite's state as far as the board's state decides it. A still picture uses only this. */
    public SpriteState stateOn(BoardState board) {
        return SpriteState.NORMAL;
    }

    /** The given state, or {@link SpriteState#ABSENT} if the object's signal makes it absent. */
    public final SpriteState orAbsent(SpriteState state, BoardState board) {
        return board.isPresent(object) || isRemains(state) ? state : SpriteState.ABSENT;
    }

    /** Whether the state shows the object's remains, which stay visible whatever its signal does. */
    boolean isRemains(SpriteState state) {
        return false;
    }

    /** The states that the object can show while it is present. Their sprites are painted ahead of time. */
    public List<SpriteState> states() {
        return List.of(SpriteState.NORMAL);
    }

    /** How far the object's sprite reaches from its centre, in board pixels. */
    public double spriteRadius() {
        Bounds bounds = object.bounds();
        return OVERHANG * Math.max(bounds.width(), bounds.height()) / 2;
    }

    /** Whether the object emits particles, and so must be animated even when it is painted into the ground. */
    public boolean emitsParticles() {
        return false;
    }

    /**
     * The slots for the object's badges: the symbol of the signal in its {@code when}, and any badges that its kind
     * adds.
     *
     * @param customSprite whether the object is drawn with the level's own picture, which shows less than the built-in
     *     art
     * @param chains whether the level has pollen chains
     */
    public List<BadgeSlot> badgeSlots(boolean customSprite, boolean chains) {
        return Condition.of(object).stream()
                .map(condition -> BadgeSlot.ofSignal(badgeOffset(), condition.signal(), Badge.USUAL_RADIUS))
                .toList();
    }

    /** Returns the given slots plus one at the top left. */
    final List<BadgeSlot> withSecondBadge(List<BadgeSlot> slots, Function<BoardState, @Nullable Badge> content) {
        Point right = badgeOffset();
        return Stream.concat(slots.stream(), Stream.of(new BadgeSlot(new Point(-right.x(), right.y()), content)))
                .toList();
    }

    /** The radius of the round outline that is drawn while the object is absent. */
    public double outlineRadius() {
        return object.bounds().width() / 2;
    }

    /**
     * The offset of the signal's badge from the object's centre. On a round object it is at the top right of the
     * outline.
     */
    private Point badgeOffset() {
        if (object instanceof RectangularObject) {
            // A zone may be larger than the screen, and the bee crosses its middle more often than a corner.
            return new Point(0, 0);
        }
        double distance = (outlineRadius() + Badge.USUAL_RADIUS / 3) / Math.sqrt(2);
        return new Point(distance, -distance);
    }

    /** Makes the sprite wobble after each of the object's events, by up to this fraction of its size. */
    static void wobble(Appearance appearance, AnimationContext context, double amplitude) {
        double growth = amplitude * context.wobble(context.eventTimes().since(appearance.object()));
        appearance.stretch(growth, growth);
    }
}
