package waggle.levels.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One signal of a level. Objects are given by their indexes in the level.
 *
 * @param index the signal's position among the level's signals
 * @param mode the mode of the signal's first switch
 * @param targets the objects whose {@code when} names the signal
 */
public record Signal(String name, int index, SwitchMode mode, List<Integer> switches, List<Integer> targets) {
    /**
     * Returns a level's signals by name, in the order of their first switches. A name that a {@code when} uses but no
     * switch has is left out.
     */
    public static Map<String, Signal> allIn(Level level) {
        List<LevelObject> objects = level.objects();
        Map<String, Signal> signals = new LinkedHashMap<>();
        for (int i = 0; i < objects.size(); i++) {
            if (objects.get(i) instanceof SignalSource source) {
                signals.computeIfAbsent(
                                source.signal(),
                                name -> new Signal(
                                        name, signals.size(), source.mode(), new ArrayList<>(), new ArrayList<>()))
                        .switches
                        .add(i);
            }
        }
        for (int i = 0; i < objects.size() && !signals.isEmpty(); i++) {
            Signal signal = Condition.of(objects.get(i))
                    .map(condition -> signals.get(condition.signal()))
                    .orElse(null);
            if (signal != null) {
                signal.targets.add(i);
            }
        }
        signals.replaceAll((name, signal) ->
                new Signal(name, signal.index, signal.mode, List.copyOf(signal.switches), List.copyOf(signal.targets)));
        return signals;
    }
}
