package waggle.levels.format;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Level;
import waggle.levels.model.RecordDescriptor;

/** A level's {@code $schema} key, by which text editors complete and check its file. */
public final class SchemaReference {
    public static final String KEY = "$schema";

    private SchemaReference() {}

    public static Level with(Level level, String path) {
        Map<String, String> json = new LinkedHashMap<>(level.extras().json());
        json.put(KEY, JsonText.string(path));
        return withExtraKeys(level, json);
    }

    public static Level without(Level level) {
        Map<String, String> json = new LinkedHashMap<>(level.extras().json());
        return json.remove(KEY) == null ? level : withExtraKeys(level, json);
    }

    private static Level withExtraKeys(Level level, Map<String, String> json) {
        RecordDescriptor descriptor = level.descriptor();
        @Nullable Object[] values = descriptor.defaultValues();
        Arrays.setAll(values, i -> descriptor.get(level, i));
        return (Level)
                descriptor.create(values, new JsonExtras(json, level.extras().explicitDefaults()));
    }
}
