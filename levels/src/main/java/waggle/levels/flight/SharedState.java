package waggle.levels.flight;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Condition;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.SignalSource;

/**
 * The state that a level's objects share: the signals, the presence of the objects they control, and the pollen chain.
 */
public final class SharedState {
    public final ValueKeys keys = new ValueKeys();
    public final PollenChain chain;

    private final Map<String, SignalState> signals = new HashMap<>();
    /** Indexed by object. The entry is null for an object that is always present. */
    private final @Nullable Presence[] presences;

    public SharedState(Level level) {
        chain = new PollenChain(level.chain(), keys);
        presences = new Presence[level.objects().size()];
        for (int i = 0; i < presences.length; i++) {
            LevelObject object = level.objects().get(i);
            if (object instanceof SignalSource source) {
                signals.computeIfAbsent(source.signal(), name -> new SignalState(keys));
            }
            Condition condition = Condition.of(object).orElse(null);
            if (condition != null) {
                // A level that is being edited may name a signal that no switch has. Such a signal stays off.
                presences[i] = new Presence(
                        signals.computeIfAbsent(condition.signal(), name -> new SignalState(keys)),
                        condition.whileOn(),
                        keys);
            }
        }
    }

    /** Returns the signal with this name, which must be one that the level uses. */
    public SignalState signal(String name) {
        return Objects.requireNonNull(signals.get(name), name);
    }

    /** Wraps a rule in its object's condition, or returns the rule itself if the object is always present. */
    Rule conditional(Rule rule) {
        Presence presence = presences[rule.object];
        return presence == null ? rule : new ConditionalRule(rule, presence);
    }

    boolean isPresent(int object, FlightState flight) {
        Presence presence = presences[object];
        return presence == null || presence.isPresent(flight);
    }
}
