package waggle.levels.play;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.Flight;
import waggle.levels.model.Barrier;
import waggle.levels.model.Condition;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Signal;
import waggle.levels.model.SignalSource;
import waggle.levels.model.SwitchMode;

/**
 * The state of a board's signals and brittle walls at one moment, which is the start or a flight's latest tick. It
 * reads the flight on demand, so make a new state when the flight moves on. An object that is not in the flight's level
 * follows its signal, and is never used up.
 */
public final class BoardState {
    private final Level level;
    private final Map<String, Signal> signals;
    /** The index of each object that can change, by id. */
    private final Map<String, Integer> changing;

    private final @Nullable Flight flight;
    private final double launchSpeed;

    private final Map<String, SignalStatus> statuses = new ConcurrentHashMap<>();

    private BoardState(
            Level level,
            Map<String, Signal> signals,
            Map<String, Integer> changing,
            @Nullable Flight flight,
            double launchSpeed) {
        this.level = level;
        this.signals = signals;
        this.changing = changing;
        this.flight = flight;
        this.launchSpeed = launchSpeed;
    }

    public static BoardState atStart(Level level) {
        Map<String, Integer> changing = new HashMap<>();
        for (int i = 0; i < level.objects().size(); i++) {
            LevelObject object = level.objects().get(i);
            if (!object.when().isEmpty()
                    || object instanceof SignalSource
                    || (object instanceof Barrier barrier && barrier.breaksAt() != null)) {
                changing.put(object.id(), i);
            }
        }
        return new BoardState(level, Signal.allIn(level), changing, null, 0);
    }

    /** The same board during a flight of its level, or at the start if {@code moment} is null. */
    public BoardState at(@Nullable Flight moment) {
        return new BoardState(level, signals, changing, moment, 0);
    }

    /** The same board before the launch, with the bee about to leave at this speed. */
    BoardState aimedAt(double speed) {
        return new BoardState(level, signals, changing, null, speed);
    }

    /** A snapshot that does not change as the flight goes on, and so may be read on other threads. */
    public BoardState frozen() {
        return flight == null ? this : at(flight.copy());
    }

    public Collection<Signal> signals() {
        return signals.values();
    }

    /** Whether the object's {@code when} lets it be present. */
    public boolean isPresent(LevelObject object) {
        Condition condition = Condition.of(object).orElse(null);
        if (condition == null) {
            return true;
        }
        Integer index = changing.get(object.id());
        return (flight != null && index != null)
                ? flight.isPresent(index)
                : signal(condition.signal()).on() == condition.whileOn();
    }

    /** Whether a switch has been touched, or a wall broken. */
    public boolean isUsed(LevelObject object) {
        Integer index = changing.get(object.id());
        return flight != null && index != null && flight.taken(index) > 0;
    }

    /** The bee's speed or, before the launch, the speed at which it would be launched. */
    public double speed() {
        return flight == null ? launchSpeed : flight.speed();
    }

    /**
     * A value that differs between two states of a level if an object has appeared, vanished, broken or been switched.
     */
    public BitSet changes() {
        var bits = new BitSet();
        int bit = 0;
        for (int index : changing.values()) {
            LevelObject object = level.objects().get(index);
            bits.set(bit++, isPresent(object));
            bits.set(bit++, (object instanceof SignalSource || object instanceof Barrier) && isUsed(object));
        }
        return bits;
    }

    public SignalStatus signal(String name) {
        Signal signal = signals.get(name);
        return signal == null ? SignalStatus.UNKNOWN : statuses.computeIfAbsent(name, unused -> read(signal));
    }

    private SignalStatus read(Signal signal) {
        int untouched = 0;
        double timerLength = Flight.TICK;
        for (int index : signal.switches()) {
            if (flight == null || flight.taken(index) == 0) {
                untouched++;
            } else {
                timerLength =
                        Math.max(timerLength, ((SignalSource) level.objects().get(index)).seconds());
            }
        }
        boolean on = flight != null && flight.compiled().signal(signal.name()).isOn(flight);
        double left = flight != null && signal.mode() == SwitchMode.TIMER
                ? flight.compiled().signal(signal.name()).secondsLeft(flight)
                : 0;
        boolean needsSeveral =
                signal.mode() == SwitchMode.ONCE && signal.switches().size() > 1;
        return new SignalStatus(
                signal.index(), on, needsSeveral ? untouched : 0, left, Math.min(1, left / timerLength));
    }
}
