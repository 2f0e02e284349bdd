package waggle.levels.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a JSON object that are not its fields' values. They are kept so that saving does not lose them.
 *
 * @param json the keys that Waggle does not know, each with its value as compact JSON text, in file order
 * @param explicitDefaults the known keys that the file stated although they had their default values. They affect only
 *     how the file is written, so {@code equals} ignores them
 */
public record JsonExtras(Map<String, String> json, Set<String> explicitDefaults) {
    public static final JsonExtras NONE = new JsonExtras(Map.of());

    public JsonExtras {
        json = json.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(json));
        explicitDefaults = Set.copyOf(explicitDefaults);
    }

    public JsonExtras(Map<String, String> json) {
        this(json, Set.of());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonExtras extras && json.equals(extras.json);
    }

    @Override
    public int hashCode() {
        return json.hashCode();
    }
}
