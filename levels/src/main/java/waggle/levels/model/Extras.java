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
 * @param spelledOut known keys that were given although they had their default. They are only spelling, and do not
 *     count in {@code equals}
 */
public record Extras(Map<String, String> json, Set<String> spelledOut) {
    public static final Extras NONE = new Extras(Map.of());

    public Extras {
        json = json.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(json));
        spelledOut = Set.copyOf(spelledOut);
    }

    public Extras(Map<String, String> json) {
        this(json, Set.of());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Extras extras && json.equals(extras.json);
    }

    @Override
    public int hashCode() {
        return json.hashCode();
    }
}
