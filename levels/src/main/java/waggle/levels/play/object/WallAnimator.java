package waggle.levels.play.object;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.geometry.LinePlaces;
import waggle.levels.math.ExactMath;
import waggle.levels.model.Bounds;
import waggle.levels.model.Condition;
import waggle.levels.model.Point;
import waggle.levels.model.Wall;
import waggle.levels.play.BoardState;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.sound.Sound;

/**
 * A gate appears and vanishes with its signal. A brittle wall is {@link SpriteState#ACTIVE} while the bee is fast
 * enough to break it, and {@link SpriteState#SPENT} once it is rubble.
 */
public final class WallAnimator extends ObjectAnimator<Wall> {
    public static final Sound SHATTERED = Sound.lasting(0.6)
            .glide(0, 0.16, 170, 52, 0.3)
            .whoosh(0, 0.1, 4200, 2200, 0.45)
            .whoosh(0.05, 0.45, 1900, 500, 0.3)
            .glide(0.11, 0.04, 2300, 1900, 0.1)
            .glide(0.19, 0.04, 1700, 1400, 0.09)
            .glide(0.3, 0.04, 2700, 2200, 0.07)
            .glide(0.38, 0.04, 1500, 1250, 0.05);

    /** In board pixels. The badges are close enough together that a screen that shows the wall also shows a badge. */
    private static final double BADGE_SPACING = 300;

    private static final int MOST_BADGES = 64;
    private static final double BADGE_RADIUS = 15;

    /** Leaves, glows and shadows reach up to this far beyond a wall of no thickness, in board pixels. */
    private static final double PADDING = 44;

    WallAnimator(Wall wall) {
        super(wall);
    }

    @Override
    public void onEvent(ObjectEvent event, AnimationContext context) {
        int color = object.when().isEmpty()
                ? GameColors.ofBrittleWall(context.attempt().level().theme())
                : context.signalColor(object);
        context.play(SHATTERED);
        context.particles().shards(event.x(), event.y(), color, 14, 620);
        context.alongVisiblePart(
                object.flattenedRoughly(), at -> context.particles().shards(at.x(), at.y(), color, 2, 260));
    }

    @Override
    void onPresenceChanged(Appearance appearance, AnimationContext context) {
        int color = context.signalColor(object);
        context.alongVisiblePart(
                object.flattenedRoughly(), at -> context.particles().puff(at.x(), at.y(), color, 2));
    }

    @Override
    public SpriteState stateOn(BoardState board) {
        Double breaksAt = object.breaksAt();
        if (breaksAt == null) {
            return SpriteState.NORMAL;
        }
        return board.isUsed(object)
                ? SpriteState.SPENT
                : board.speed() >= breaksAt ? SpriteState.ACTIVE : SpriteState.NORMAL;
    }

    @Override
    boolean isRemains(SpriteState state) {
        return state == SpriteState.SPENT;
    }

    @Override
    public List<SpriteState> states() {
        return object.breaksAt() == null
                ? super.states()
                : List.of(SpriteState.NORMAL, SpriteState.ACTIVE, SpriteState.SPENT);
    }

    @Override
    public double spriteRadius() {
        Bounds bounds = object.bounds().grown(PADDING + object.reach() * (OVERHANG - 1));
        return Math.hypot(bounds.width(), bounds.height()) / 2;
    }

    /**
     * The signal's badges stand at the wall's ends, and at intervals along a long gate. Speed dials go between the
     * badges.
     */
    @Override
    public List<BadgeSlot> badgeSlots(boolean customSprite, boolean chains) {
        Double breaksAt = object.breaksAt();
        Condition condition = Condition.of(object).orElse(null);
        if (breaksAt == null && condition == null) {
            return List.of();
        }
        List<Point> line = object.flattenedRoughly();
        Point middle = object.bounds().centre();
        double length = LinePlaces.length(line);
        int parts =
                (int) Math.max(object.closed() ? 2 : 1, Math.min(MOST_BADGES, ExactMath.rint(length / BADGE_SPACING)));
        List<Point> places = LinePlaces.dividing(line, 2 * parts);
        List<BadgeSlot> slots = new ArrayList<>();
        for (int half = 0; half <= 2 * parts; half++) {
            Point offset = places.get(half).plus(-middle.x(), -middle.y());
            if (half % 2 == 1 && breaksAt != null) {
                slots.add(new BadgeSlot(offset, board -> speedDial(board, breaksAt)));
            } else if (half % 2 == 0 && condition != null && !(object.closed() && half == 0)) {
                slots.add(new BadgeSlot(offset, board -> post(board, condition.signal())));
            }
        }
        return slots;
    }

    private @Nullable Badge speedDial(BoardState board, double breaksAt) {
        if (board.isUsed(object) || !board.isPresent(object)) {
            return null;
        }
        int full = Badge.SpeedDial.STEPS;
        return new Badge.SpeedDial(
                board.speed() >= breaksAt ? full : (int) (full * board.speed() / breaksAt), BADGE_RADIUS);
    }

    private @Nullable Badge post(BoardState board, String signal) {
        return board.isUsed(object) ? null : Badge.SignalSymbol.of(board.signal(signal), BADGE_RADIUS);
    }
}
