package waggle.levels.flight;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Condition;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.SignalSource;

/** The state that a level's objects have in common: its signals, what they work, and the pollen chain. */
public final class SharedState {
    public final ValueKeys keys = new ValueKeys();
    public final PollenChain chain;

    private final Map<String, SignalState> signals = new HashMap<>();
    /** By object; null for one that is always there. */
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
                // A level that is being edited may name a signal that no switch has. It stays off.
                presences[i] = new Presence(
                        signals.computeIfAbsent(condition.signal(), name -> new SignalState(keys)),
                        condition.whileOn(),
                        keys);
            }
        }
    }

    /** The name must be one that the level uses. */
    public SignalState signal(String name) {
        return Objects.requireNonNull(signals.get(name), name);
    }

    /** The rule itself if its object is always there. */
    Rule conditional(Rule rule) {
        Presence presence = presences[rule.object];
        return presence == null ? rule : new ConditionalRule(rule, presence);
    }

    boolean isPresent(int object, FlightState flight) {
        Presence presence = presences[object];
        return presence == null || presence.isPresent(flight);
    }
}
