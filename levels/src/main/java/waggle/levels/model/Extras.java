package waggle.levels.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The keys of a JSON object that Waggle does not know, kept so that they survive a save.
 *
 * @param json each key's value as compact JSON text, in file order
 */
public record Extras(Map<String, String> json) {
    public static final Extras NONE = new Extras(Map.of());

    public Extras {
        json = json.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(json));
    }
}
