package waggle.levels.play.board;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import waggle.levels.model.Barrier;
import waggle.levels.model.Signal;
import waggle.levels.play.Attempt;
import waggle.levels.play.BoardState;
import waggle.levels.play.SignalStatus;
import waggle.levels.play.object.AnimationContext;
import waggle.levels.play.sound.Sound;

/**
 * Plays the sounds of signals between touches: gates that move, and timers that tick faster and higher as they run out.
 */
final class SignalSounds {
    static final Sound GATE_MOVED = Sound.lasting(0.36)
            .buzz(0, 0.2, 82, 123, 0.1, 14, 0.2)
            .glide(0.19, 0.14, 150, 62, 0.36)
            .whoosh(0.19, 0.07, 1500, 700, 0.25);
    static final Sound TIMER_TICKED =
            Sound.lasting(0.07).glide(0, 0.045, 1320, 1100, 0.2).whoosh(0, 0.02, 3600, 3000, 0.2);
    static final Sound TIMER_ENDED =
            Sound.lasting(0.5).buzz(0, 0.14, 330, 330, 0.16, 4, 0).buzz(0.16, 0.32, 220, 196, 0.2, 4, 0);

    private static final double SLOW_TICK = 0.5;
    private static final double FAST_TICK = 0.25;
    /** A timer ticks fast during this many final seconds. */
    private static final double HURRY_SECONDS = 1.5;

    private final AnimationContext context;
    private final Attempt attempt;
    private final Map<String, SignalStatus> last = new HashMap<>();

    SignalSounds(AnimationContext context) {
        this.context = context;
        attempt = context.attempt();
        reset();
    }

    /** Copies the signals' current state from the attempt, without playing any sound. */
    void reset() {
        BoardState board = attempt.board();
        board.signals().forEach(signal -> last.put(signal.name(), board.signal(signal.name())));
    }

    void update() {
        BoardState board = attempt.board();
        for (Signal signal : board.signals()) {
            SignalStatus now = board.signal(signal.name());
            SignalStatus before = Objects.requireNonNull(last.put(signal.name(), now));
            if (now.on() != before.on() && worksAGate(signal)) {
                context.play(GATE_MOVED);
            }
            if (before.isRunningDown() && !now.isRunningDown()) {
                context.play(TIMER_ENDED);
            } else if (now.isRunningDown()) {
                tick(before.secondsLeft(), now.secondsLeft());
            }
        }
    }

    private void tick(double before, double left) {
        double period = left <= HURRY_SECONDS ? FAST_TICK : SLOW_TICK;
        if (Math.ceil(left / period) < Math.ceil(before / period)) {
            context.audio().play(TIMER_TICKED, (int) Math.max(0, (HURRY_SECONDS - left) / FAST_TICK));
        }
    }

    private boolean worksAGate(Signal signal) {
        return signal.targets().stream()
                .map(attempt.level().objects()::get)
                .anyMatch(
                        target -> target instanceof Barrier && !attempt.board().isUsed(target));
    }
}
