package waggle.levels.play.object;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Point;
import waggle.levels.model.Switch;
import waggle.levels.model.SwitchMode;
import waggle.levels.play.BoardState;
import waggle.levels.play.SignalStatus;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.sound.Instrument;
import waggle.levels.play.sound.Sound;

/** A switch shows its signal's state, and plays a sound that depends on what the touch did. */
public final class SwitchAnimator extends ObjectAnimator<Switch> {
    public static final Sound TURNED_ON = click(0.7).run(Instrument.MARIMBA, 0.04, 0.07, 0.17, 67, 74, 79);
    public static final Sound TURNED_OFF = click(0.6).run(Instrument.MARIMBA, 0.04, 0.08, 0.18, 74, 67);

    /** This plays for each switch of a signal that needs several, except the last. */
    public static final Sound COUNTED = click(0.4).note(Instrument.MARIMBA, 0.04, 67, 0.2);

    /** In board pixels. The dial has a picture for each step, so it stays small on a huge switch. */
    private static final double LARGEST_DIAL = 80;

    SwitchAnimator(Switch source) {
        super(source);
    }

    /** A sound of this length that starts with a click. */
    private static Sound click(double seconds) {
        return Sound.lasting(seconds).glide(0, 0.03, 900, 300, 0.25).whoosh(0, 0.03, 3200, 2000, 0.25);
    }

    @Override
    void animate(Appearance appearance, AnimationContext context, double seconds) {
        wobble(appearance, context, 0.25);
    }

    @Override
    public void onEvent(ObjectEvent event, AnimationContext context) {
        // The event comes in the middle of a tick, when the attempt's own board state is still that of the previous
        // tick.
        SignalStatus signal = context.attempt().board().frozen().signal(object.signal());
        int color = GameColors.ofSignal(signal.index());
        boolean on = event.amount() > 0;
        if (!on && signal.untouched() > 0) {
            context.impact(COUNTED, object.x(), object.y(), color, 8);
            context.label(object.x(), object.y() - object.radius(), signal.untouched() + " more", 26, color);
        } else {
            context.impact(on ? TURNED_ON : TURNED_OFF, object.x(), object.y(), color, 12);
        }
    }

    @Override
    public SpriteState stateOn(BoardState board) {
        if (object.mode() == SwitchMode.ONCE) {
            return board.isUsed(object) ? SpriteState.SPENT : SpriteState.NORMAL;
        }
        return board.signal(object.signal()).on() ? SpriteState.ACTIVE : SpriteState.NORMAL;
    }

    @Override
    public List<SpriteState> states() {
        return List.of(SpriteState.NORMAL, object.mode() == SwitchMode.ONCE ? SpriteState.SPENT : SpriteState.ACTIVE);
    }

    @Override
    public List<BadgeSlot> badgeSlots(boolean customSprite, boolean chains) {
        List<BadgeSlot> usual = super.badgeSlots(customSprite, chains);
        if (customSprite) {
            return withSecondBadge(
                    usual, board -> Badge.SignalSymbol.of(board.signal(object.signal()), Badge.USUAL_RADIUS));
        }
        BadgeSlot own = object.mode() == SwitchMode.TIMER
                ? new BadgeSlot(new Point(0, 0), this::dial)
                : new BadgeSlot(new Point(object.radius() * 0.75, object.radius() * 0.75), this::untouchedCount);
        return Stream.concat(Stream.of(own), usual.stream()).toList();
    }

    /** The dial that covers the stopwatch's face while the timer runs. */
    private @Nullable Badge dial(BoardState board) {
        SignalStatus signal = board.signal(object.signal());
        double radius = Math.min(object.radius(), LARGEST_DIAL) * 0.9 / Badge.SignalSymbol.RING_SIZE;
        return signal.isRunningDown() && board.isPresent(object) ? Badge.SignalSymbol.of(signal, radius) : null;
    }

    private @Nullable Badge untouchedCount(BoardState board) {
        int untouched = board.signal(object.signal()).untouched();
        return untouched == 0 || board.isUsed(object) ? null : new Badge.Counter(untouched, Badge.USUAL_RADIUS * 0.9);
    }
}
