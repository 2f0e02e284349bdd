package waggle.editor.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Barrier;
import waggle.levels.model.Condition;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Scenery;
import waggle.levels.model.Signal;
import waggle.levels.model.SignalSource;
import waggle.levels.model.SwitchMode;

/** Wires switches to objects, and keeps signals consistent when objects are copied or deleted. */
public final class SignalWiring {
    /** The signal of a switch that is not yet in a level. Adding the switch gives it a new signal. */
    public static final String UNNAMED = "";

    private static final String FIRST_NAME = "gate";

    private SignalWiring() {}

    /** Whether a switch can control this object. */
    public static boolean canWire(LevelObject object) {
        return !(object instanceof Scenery);
    }

    /** By default, a switch makes barriers and enemies vanish, and makes everything else appear. */
    public static Condition usualCondition(SignalSource source, LevelObject target) {
        boolean inTheWay = target instanceof Barrier || target.kind().category() == Kind.Category.ENEMY;
        return new Condition(source.signal(), !inTheWay);
    }

    /** Gives this condition to those of the objects that can be wired. A null condition makes them always present. */
    public static Level wire(Level level, Set<String> ids, @Nullable Condition condition) {
        String when = condition == null ? "" : condition.text();
        return Selectables.change(level, ids, object -> canWire(object) ? object.with("when", when) : object);
    }

    /** Moves the switches and targets of {@code other}'s signal to {@code source}'s signal. */
    public static Level join(Level level, SignalSource source, SignalSource other) {
        return setSignal(level, switchesOf(level, Set.of(other.signal())), source.signal());
    }

    /**
     * Gives the switches with these ids a signal. If the signal already exists, they take its mode. Objects that
     * followed a signal that has now lost its last switch follow the new signal.
     */
    public static Level setSignal(Level level, Set<String> ids, String name) {
        Map<String, Signal> before = Signal.allIn(level);
        Level named = Selectables.change(level, ids, source -> source.with("signal", name));
        Map<String, Signal> after = Signal.allIn(named);
        Signal signal = before.getOrDefault(name, after.get(name));
        if (signal == null) {
            return level;
        }
        Map<String, String> lost = new HashMap<>();
        before.keySet().stream().filter(old -> !after.containsKey(old)).forEach(old -> lost.put(old, name));
        return setMode(mapObjects(named, object -> renamed(object, lost)), ids, signal.mode());
    }

    /** Sets the mode of the switches with these ids, and of all others that share a signal with them. */
    public static Level setMode(Level level, Set<String> ids, SwitchMode mode) {
        Set<String> signals = Selectables.withIds(level, ids).stream()
                .filter(SignalSource.class::isInstance)
                .map(source -> ((SignalSource) source).signal())
                .collect(Collectors.toSet());
        return Selectables.change(level, switchesOf(level, signals), source -> source.with("mode", mode));
    }

    private static Set<String> switchesOf(Level level, Set<String> signals) {
        return Selectables.ids(level.objects().stream()
                .filter(object -> object instanceof SignalSource source && signals.contains(source.signal()))
                .toList());
    }

    /**
     * Adjusts the signals of sets of objects that are about to be added. A switch that is copied together with an
     * object that it controls gets a new, separate signal. A switch that is copied alone becomes one more switch of its
     * signal, and a controlled object that is copied alone follows the same signal.
     */
    static List<List<LevelObject>> forAdding(Level level, List<List<LevelObject>> sets) {
        if (sets.stream().flatMap(List::stream).noneMatch(SignalWiring::usesSignal)) {
            return sets;
        }
        Map<String, Signal> existing = Signal.allIn(level);
        Set<String> taken = new HashSet<>(existing.keySet());
        List<List<LevelObject>> renamedSets = new ArrayList<>();
        for (List<LevelObject> set : sets) {
            Map<String, Signal> own = Signal.allIn(level.withObjects(set));
            Map<String, String> names = new HashMap<>();
            for (Signal signal : own.values()) {
                Signal namesake = existing.get(signal.name());
                boolean joins = namesake != null
                        && namesake.mode() == signal.mode()
                        && signal.targets().isEmpty();
                if (!joins) {
                    String wanted = signal.name().equals(UNNAMED) ? FIRST_NAME : signal.name();
                    names.put(signal.name(), FreeNames.take(wanted, taken));
                }
            }
            renamedSets.add(set.stream()
                    .map(object -> unwiredUnless(object, name -> own.containsKey(name) || existing.containsKey(name)))
                    .map(object -> renamed(object, names))
                    .toList());
        }
        return renamedSets;
    }

    /**
     * Rewires objects that were cut and have been pasted back. If a new switch has meanwhile taken the name of a signal
     * that was cut with them, their signal gets another name.
     *
     * @param before the level before the cut
     * @param without the level before the paste
     * @param pasted the level with the {@code moved} objects in it again
     * @param conditions the conditions that the cut removed from other objects, by id
     */
    static Level afterMove(
            Level before, Level without, Level pasted, Set<String> moved, Map<String, String> conditions) {
        Map<String, Signal> existing = Signal.allIn(without);
        Set<String> stayed = Signal.allIn(ObjectEdits.remove(before, moved)).keySet();
        Set<String> taken = new HashSet<>(Signal.allIn(pasted).keySet());
        Map<String, String> names = new HashMap<>();
        for (String name : Signal.allIn(before).keySet()) {
            if (!stayed.contains(name) && existing.containsKey(name)) {
                names.put(name, FreeNames.take(name, taken));
            }
        }
        return mapObjects(pasted, object -> {
            String when = conditions.get(object.id());
            if (when != null) {
                return renamed(object.with("when", when), names);
            } else if (!moved.contains(object.id())) {
                return object;
            }
            LevelObject wired = unwiredUnless(renamed(object, names), taken::contains);
            Signal joined = wired instanceof SignalSource source ? existing.get(source.signal()) : null;
            return joined == null ? wired : wired.with("mode", joined.mode());
        });
    }

    /** Call it after a removal. An object whose signal has lost its last switch becomes always present. */
    static Level withoutLostSignals(Level before, Level after) {
        Set<String> lost = new HashSet<>(Signal.allIn(before).keySet());
        lost.removeAll(Signal.allIn(after).keySet());
        return lost.isEmpty()
                ? after
                : mapObjects(after, object -> unwiredUnless(object, name -> !lost.contains(name)));
    }

    private static boolean usesSignal(LevelObject object) {
        return object instanceof SignalSource || !object.when().isEmpty();
    }

    private static LevelObject unwiredUnless(LevelObject object, Predicate<String> keepsSignal) {
        return Condition.of(object)
                        .map(Condition::signal)
                        .filter(keepsSignal.negate())
                        .isPresent()
                ? object.with("when", "")
                : object;
    }

    private static LevelObject renamed(LevelObject object, Map<String, String> names) {
        LevelObject renamed = object;
        if (object instanceof SignalSource source && names.containsKey(source.signal())) {
            renamed = renamed.with("signal", names.get(source.signal()));
        }
        Condition condition = Condition.of(object).orElse(null);
        String name = condition == null ? null : names.get(condition.signal());
        return condition == null || name == null
                ? renamed
                : renamed.with("when", new Condition(name, condition.whileOn()).text());
    }

    private static Level mapObjects(Level level, UnaryOperator<LevelObject> change) {
        return level.withObjects(level.objects().stream().map(change).toList());
    }
}
