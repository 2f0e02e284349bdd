package waggle.editor.object;

import static waggle.editor.object.PlacementTool.LINK;
import static waggle.editor.object.PlacementTool.POLYLINE;
import static waggle.editor.object.PlacementTool.SINGLE;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Scenery;

/** The editor's one switch on {@link Kind}. It has no default, so a kind that is missing here does not compile. */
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

    /** A plain object of a kind with one choice set, if that choice changes only how it looks. */
    public static Optional<LevelObject> sample(Kind kind, FieldDescriptor field, Enum<?> choice) {
        LevelObject plain = kind.create("new", 0, 0);
        return field.cosmetic() || plain instanceof Scenery
                ? Optional.of(plain.with(field.key(), choice))
                : Optional.empty();
    }

    private static ObjectEditor create(Kind kind) {
        return switch (kind) {
            case FLOWER -> new ObjectEditor(SINGLE, 'F');
            case WASP -> new WaspEditor(POLYLINE, 'W');
            case HORNET -> new HornetEditor(SINGLE);
            case WALL -> new WallEditor(POLYLINE, 'B');
            case SPEED_STRIP -> new ObjectEditor(SINGLE, 'D');
            case WORMHOLE -> new WormholeEditor(LINK, 'H');
            case BOX -> new ObjectEditor(SINGLE, 'R');
            case POLYGON -> new ObjectEditor(POLYLINE, 'P');
            case IMAGE -> new ImageEditor(SINGLE);
            case TEXT -> new ObjectEditor(SINGLE, 'T');
            case STAR, DEWDROP, ROAMING_WASP, WEB, MUSHROOM, WIND, WHIRLWIND, HONEY -> new ObjectEditor(SINGLE);
            case SWITCH -> new SwitchEditor(SINGLE);
            case TRACK -> new ObjectEditor(POLYLINE);
            case POND, SIGN, PROP, CIRCLE, OVAL, STAR_SHAPE -> new ObjectEditor(SINGLE);
        };
    }
}
