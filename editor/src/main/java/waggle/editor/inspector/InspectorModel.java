package waggle.editor.inspector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import waggle.editor.document.Document;
import waggle.editor.document.SelectionEdits;
import waggle.editor.operation.Groups;
import waggle.editor.operation.Selectables;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.Hive;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.RecordDescriptor;
import waggle.levels.model.Sprite;

/**
 * What the inspector shows: the fields that all selected objects share, or the level's own fields if nothing is
 * selected.
 *
 * @param layoutKey equal for two models that have the same rows, whatever their values
 */
public record InspectorModel(String title, String help, List<InspectorSection> sections, Object layoutKey) {
    /** Rows under one heading, which may be empty. */
    public record InspectorSection(String heading, List<InspectorProperty> properties) {}

    private static final Set<FieldType> SINGLE_OBJECT_TYPES = EnumSet.of(FieldType.ID, FieldType.POINTS);
    private static final Set<String> POSITION_KEYS = Set.of("x", "y");
    private static final Set<FieldType> NESTED = EnumSet.of(FieldType.RECORD, FieldType.OBJECTS);

    /** {@code aspectRatio} gives the width of a sprite divided by its height. */
    public static InspectorModel of(Document document, Function<Sprite, OptionalDouble> aspectRatio) {
        List<LevelObject> objects = new SelectionEdits(document).objects();
        if (document.selection().isEmpty()) {
            return ofLevel(document);
        } else if (objects.isEmpty()) {
            EditTarget hive = EditTarget.ofLevel("hive");
            return ofTarget(
                    document,
                    "Hive",
                    "Where the bee starts, and earns a bonus for landing.",
                    hive,
                    RecordDescriptor.of(Hive.class).fields());
        }
        List<Kind> kinds = objects.stream().map(LevelObject::kind).distinct().toList();
        Optional<String> group =
                Groups.exactly(document.level(), document.selection()).filter(any -> objects.size() > 1);
        List<FieldDescriptor> shared = kinds.get(0).descriptor().fields().stream()
                .filter(field -> objects.size() == 1 || !SINGLE_OBJECT_TYPES.contains(field.type()))
                .filter(field -> kinds.stream().allMatch(kind -> has(kind, field)))
                // Setting one position for a whole group would pile its members on top of each other.
                .filter(field -> group.isEmpty() || !POSITION_KEYS.contains(field.key()))
                // The id and the points go last, after the fields that are edited most.
                .sorted(Comparator.comparing(field -> SINGLE_OBJECT_TYPES.contains(field.type())))
                .toList();
        String label = kinds.size() == 1 ? kinds.get(0).label() : "Objects";
        return ofTarget(
                document,
                objects.size() == 1
                        ? label
                        : group.isPresent() ? "Group of " + objects.size() : label + " × " + objects.size(),
                group.isPresent()
                        ? "Double-click a member on the board to select it alone."
                        : kinds.size() == 1 ? kinds.get(0).help() : "The fields that they all have.",
                EditTarget.ofObjects(Selectables.ids(objects)).fittingPictures(aspectRatio),
                shared);
    }

    /** The first row for a key. */
    public InspectorProperty property(String key) {
        return sections.stream()
                .flatMap(section -> section.properties().stream())
                .filter(property -> property.field().key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static InspectorModel ofLevel(Document document) {
        RecordDescriptor descriptor = RecordDescriptor.of(Level.class);
        List<FieldDescriptor> plain = descriptor.fields().stream()
                .filter(field -> !NESTED.contains(field.type()))
                .toList();
        List<InspectorSection> sections = new ArrayList<>(List.of(section(document, "", EditTarget.LEVEL, plain)));
        for (FieldDescriptor field : descriptor.fields()) {
            if (field.type() == FieldType.RECORD && field.defaultValue() != null) {
                sections.add(section(
                        document,
                        InspectorProperty.label(field.key()),
                        EditTarget.ofLevel(field.key()),
                        field.recordDescriptor().fields()));
            }
        }
        return new InspectorModel("Level", "", sections, Set.of());
    }

    private static InspectorModel ofTarget(
            Document document, String title, String help, EditTarget target, List<FieldDescriptor> fields) {
        List<InspectorSection> sections = new ArrayList<>(List.of(section(document, "", target, fields)));
        if (target.hasSheets(document.level())) {
            List<FieldDescriptor> sheetFields = RecordDescriptor.of(Sprite.SpriteSheet.class).fields().stream()
                    .filter(field -> !field.required())
                    .toList();
            sections.add(section(document, "Sprite sheet", target.sheets(), sheetFields));
        }
        return new InspectorModel(
                title,
                help,
                sections,
                List.of(
                        document.selection(),
                        fields,
                        sections.size(),
                        document.level().theme()));
    }

    private static InspectorSection section(
            Document document, String heading, EditTarget target, List<FieldDescriptor> fields) {
        return new InspectorSection(
                heading,
                fields.stream()
                        .map(field -> new InspectorProperty(document, target, field))
                        .toList());
    }

    private static boolean has(Kind kind, FieldDescriptor field) {
        return kind.descriptor()
                .field(field.key())
                .filter(own -> own.type() == field.type())
                .isPresent();
    }
}
