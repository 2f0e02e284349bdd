package waggle.game.render;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.EventEffects;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.BoardState;
import waggle.game.gameplay.SignalStatus;
import waggle.levels.model.Barrier;
import waggle.levels.model.Signal;

/** What signals sound like between touches: gates that move, and timers that tick faster and higher as they run out. */
final class SignalSounds {
    private static final double SLOW_TICK = 0.5;
    private static final double FAST_TICK = 0.25;
    /** The last seconds of a timer, which have the fast ticks. */
    private static final double HURRY_SECONDS = 1.5;

    private final EventEffects effects;
    private final Attempt attempt;
    private final Map<String, SignalStatus> last = new HashMap<>();

    SignalSounds(EventEffects effects) {
        this.effects = effects;
        attempt = effects.context().attempt();
        reset();
    }

    /** Takes up the signals as the attempt has them now. */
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
                effects.play(SoundEffect.GATE);
            }
            if (before.isRunningDown() && !now.isRunningDown()) {
                effects.play(SoundEffect.TIMER_END);
            } else if (now.isRunningDown()) {
                tick(before.secondsLeft(), now.secondsLeft());
            }
        }
    }

    private void tick(double before, double left) {
        double period = left <= HURRY_SECONDS ? FAST_TICK : SLOW_TICK;
        if (Math.ceil(left / period) < Math.ceil(before / period)) {
            effects.play(SoundEffect.TIMER_TICK, (int) Math.max(0, (HURRY_SECONDS - left) / FAST_TICK));
        }
    }

    private boolean worksAGate(Signal signal) {
        return signal.targets().stream()
                .map(attempt.level().objects()::get)
                .anyMatch(
                        target -> target instanceof Barrier && !attempt.board().isUsed(target));
    }
}
