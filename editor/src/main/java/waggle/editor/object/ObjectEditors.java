package waggle.editor.object;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Scenery;

/** Finds the {@link ObjectEditor} of a kind. A kind is listed here only if it has a shortcut key or its own editor. */
public final class ObjectEditors {
    private static final Map<Kind, ObjectEditor> BY_KIND = new EnumMap<>(Kind.class);

    static {
        for (Kind kind : Kind.values()) {
            BY_KIND.put(kind, create(kind));
        }
    }

    private ObjectEditors() {}

    public static ObjectEditor of(Kind kind) {
        return Objects.requireNonNull(BY_KIND.get(kind));
    }

    public static ObjectEditor of(LevelObject object) {
        return of(object.kind());
    }

    /**
     * A default object of the kind with this choice set, for a thumbnail. It is empty if the choice changes more than
     * the object's appearance.
     */
    public static Optional<LevelObject> sample(Kind kind, FieldDescriptor field, Enum<?> choice) {
        LevelObject plain = kind.create("new", 0, 0);
        return field.cosmetic() || plain instanceof Scenery
                ? Optional.of(plain.with(field.key(), choice))
                : Optional.empty();
    }

    private static ObjectEditor create(Kind kind) {
        return switch (kind) {
            case FLOWER -> new ObjectEditor('F');
            case WASP -> new WaspEditor('W');
            case HORNET -> new HornetEditor();
            case WALL -> new WallEditor('B');
            case SPEED_STRIP -> new ObjectEditor('D');
            case WORMHOLE -> new WormholeEditor('H');
            case BOX -> new ObjectEditor('R');
            case POLYGON -> new ObjectEditor('P');
            case IMAGE -> new ImageEditor();
            case TEXT -> new ObjectEditor('T');
            case SWITCH -> new SwitchEditor();
            default -> new ObjectEditor();
        };
    }
}
