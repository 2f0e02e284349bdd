package waggle.levels.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a JSON object said beyond its fields' values, kept so that it survives a save.
 *
 * @param json the keys that Waggle does not know, each with its value as compact JSON text, in file order
 * @param explicitDefaults known keys that were given although they had their default. They are only spelling, and do not
 *     count in {@code equals}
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
