package waggle.levels.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.FieldDescriptor;

/** The source locations of a file's keys and objects, for problems that are found after parsing. */
public final class SourceMap {
    /** For a level that came from no file. */
    public static final SourceMap NONE = new SourceMap();

    private static final List<String> OBJECT_KEYS = List.of("", "id", "to", "sprite", "when", "signal", "mode");

    private final Map<String, SourceLocation> keys = new HashMap<>();
    private final List<@Nullable SourceLocation[]> objects = new ArrayList<>();

    private final Set<String> invalidKeys = new HashSet<>();

    SourceMap() {}

    /** Whether a required key is missing or has an unusable value, so that the draft holds a placeholder for it. */
    public boolean isInvalid(String path) {
        return invalidKeys.contains(path);
    }

    /**
     * Returns the location of a key such as {@code background} or {@code goal.score}. If the file lacks the key, this
     * is the location of its parent, or else the start of the file.
     */
    public SourceLocation ofKey(String path) {
        SourceLocation location = keys.get(path);
        int dot = path.lastIndexOf('.');
        return location != null ? location : dot > 0 ? ofKey(path.substring(0, dot)) : SourceLocation.START;
    }

    /**
     * Returns the location of an object's key if it is one of {@link #OBJECT_KEYS}, and otherwise of the object itself.
     */
    public SourceLocation ofObject(int index, String key) {
        if (index >= objects.size()) {
            return SourceLocation.START;
        }
        SourceLocation location = objects.get(index)[Math.max(0, OBJECT_KEYS.indexOf(key))];
        return location != null ? location : Objects.requireNonNull(objects.get(index)[0]);
    }

    /** Does nothing inside a list, where {@code parentPath} is null. */
    void markInvalid(@Nullable String parentPath, String key) {
        if (parentPath != null) {
            invalidKeys.add(parentPath + key);
        }
    }

    void addKey(String path, SourceLocation location) {
        keys.put(path, location);
    }

    void addObject(SourceLocation location) {
        @Nullable SourceLocation[] locations = new SourceLocation[OBJECT_KEYS.size()];
        locations[0] = location;
        objects.add(locations);
    }

    static boolean tracksLocation(FieldDescriptor field) {
        return OBJECT_KEYS.contains(field.key());
    }

    void addObjectKey(String key, SourceLocation location) {
        objects.get(objects.size() - 1)[OBJECT_KEYS.indexOf(key)] = location;
    }
}
