package waggle.editor.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import waggle.editor.document.Document;
import waggle.editor.document.SelectionEdits;
import waggle.editor.edit.Pieces;
import waggle.levels.model.Field;
import waggle.levels.model.FieldType;
import waggle.levels.model.Form;
import waggle.levels.model.Hive;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Sprite;

/**
 * What the inspector shows for a selection: the fields that all its objects share, or with none the level's own.
 *
 * @param layout equal for two inspections whose rows are the same, whatever their values
 */
public record Inspection(String title, String help, List<Section> sections, Object layout) {
    /** Rows under one heading, which may be empty. */
    public record Section(String heading, List<Property> properties) {}

    private static final Set<FieldType> OF_ONE_OBJECT = EnumSet.of(FieldType.ID, FieldType.POINTS);
    private static final Set<FieldType> NESTED = EnumSet.of(FieldType.PART, FieldType.OBJECTS);

    public static Inspection of(Document document) {
        List<LevelObject> objects = new SelectionEdits(document).objects();
        if (document.selection().isEmpty()) {
            return ofLevel(document);
        } else if (objects.isEmpty()) {
            Subject hive = Subject.ofLevel("hive");
            return ofThings(
                    document,
                    "Hive",
                    "Where the bee starts, and earns a bonus for landing.",
                    hive,
                    Form.of(Hive.class).fields());
        }
        List<Kind> kinds = objects.stream().map(LevelObject::kind).distinct().toList();
        List<Field> shared = kinds.get(0).form().fields().stream()
                .filter(field -> objects.size() == 1 || !OF_ONE_OBJECT.contains(field.type()))
                .filter(field -> kinds.stream().allMatch(kind -> has(kind, field)))
                // What a designer tunes comes first.
                .sorted(Comparator.comparing(field -> OF_ONE_OBJECT.contains(field.type())))
                .toList();
        String label = kinds.size() == 1 ? kinds.get(0).label() : "Objects";
        return ofThings(
                document,
                objects.size() == 1 ? label : label + " × " + objects.size(),
                kinds.size() == 1 ? kinds.get(0).help() : "The fields that they all have.",
                Subject.ofObjects(Pieces.ids(objects)),
                shared);
    }

    /** The first row for a key. */
    public Property property(String key) {
        return sections.stream()
                .flatMap(section -> section.properties().stream())
                .filter(property -> property.field().key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static Inspection ofLevel(Document document) {
        Form form = Form.of(Level.class);
        List<Field> plain = form.fields().stream()
                .filter(field -> !NESTED.contains(field.type()))
                .toList();
        List<Section> sections = new ArrayList<>(List.of(section(document, "", Subject.LEVEL, plain)));
        for (Field field : form.fields()) {
            if (field.type() == FieldType.PART && field.fallback() != null) {
                sections.add(section(
                        document,
                        Property.label(field.key()),
                        Subject.ofLevel(field.key()),
                        field.partForm().fields()));
            }
        }
        return new Inspection("Level", "", sections, Set.of());
    }

    private static Inspection ofThings(
            Document document, String title, String help, Subject subject, List<Field> fields) {
        List<Section> sections = new ArrayList<>(List.of(section(document, "", subject, fields)));
        if (subject.hasSheets(document.level())) {
            List<Field> cuts = Form.of(Sprite.Sheet.class).fields().stream()
                    .filter(field -> !field.required())
                    .toList();
            sections.add(section(document, "Sprite sheet", subject.sheets(), cuts));
        }
        return new Inspection(title, help, sections, List.of(document.selection(), fields, sections.size()));
    }

    private static Section section(Document document, String heading, Subject subject, List<Field> fields) {
        return new Section(
                heading,
                fields.stream()
                        .map(field -> new Property(document, subject, field))
                        .toList());
    }

    private static boolean has(Kind kind, Field field) {
        return kind.form()
                .field(field.key())
                .filter(own -> own.type() == field.type())
                .isPresent();
    }
}
