package waggle.editor.inspector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waggle.editor.document.Document;
import waggle.editor.document.ObjectFlag;
import waggle.editor.document.PerTab;
import waggle.editor.object.ObjectEditors;
import waggle.editor.operation.Groups;
import waggle.editor.operation.Selectables;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;

/** The rows of the object list, topmost first. A group is listed at the position of its topmost member. */
public final class ObjectTree {
    /** Where a row is in the tree. */
    public enum RowType {
        OBJECT,
        MEMBER,
        COLLAPSED_GROUP,
        EXPANDED_GROUP
    }

    /**
     * One object or group.
     *
     * @param name a group's name, or the name of an object's variant or kind
     * @param ids the ids of the objects that the row represents
     * @param sample a default object for the row's thumbnail, if its kind has several variants
     * @param flags the flags that all of the row's objects have
     */
    public record ObjectRow(
            RowType type,
            String name,
            List<String> ids,
            Kind kind,
            Optional<LevelObject> sample,
            Set<ObjectFlag> flags) {
        /**
         * The text that distinguishes rows of the same name: a group's size, or an object's id without its kind prefix.
         */
        public String detail() {
            String id = ids.get(0);
            String prefix = kind.type() + "-";
            return isGroup() ? "" + ids.size() : id.startsWith(prefix) ? id.substring(prefix.length()) : id;
        }

        public boolean isGroup() {
            return type == RowType.COLLAPSED_GROUP || type == RowType.EXPANDED_GROUP;
        }
    }

    /** A variant, such as a flower's species, and a default object of that variant. */
    private record ChosenLook(Enum<?> choice, LevelObject sample) {}

    private final Document document;
    private final PerTab<Set<String>> expanded;

    public ObjectTree(Document document) {
        this.document = document;
        expanded = new PerTab<>(document, HashSet::new);
    }

    public void setExpanded(String group, boolean open) {
        if (open) {
            expanded.get().add(group);
        } else {
            expanded.get().remove(group);
        }
    }

    /** Expands the groups of which only some members are selected, so that those have rows. */
    public void expandToSelection() {
        expanded.get().addAll(Groups.partlyIn(document.level(), document.selection()));
    }

    /**
     * The rows to show. A filter keeps only the objects whose kind, variant, id or group contains its text, and expands
     * their groups.
     */
    public List<ObjectRow> rows(String filter) {
        String wanted = filter.strip().toLowerCase(Locale.ROOT);
        List<LevelObject> objects = Selectables.all(document.level());
        Collections.reverse(objects);
        Map<String, List<LevelObject>> groups = objects.stream().collect(Collectors.groupingBy(LevelObject::group));
        Set<String> listed = new HashSet<>();
        List<ObjectRow> rows = new ArrayList<>();
        for (LevelObject object : objects) {
            String group = object.group();
            if (!matches(object, wanted)) {
                continue;
            }
            if (group.isEmpty()) {
                rows.add(row(RowType.OBJECT, name(object), List.of(object)));
            } else if (listed.add(group)) {
                List<LevelObject> members = Objects.requireNonNull(groups.get(group));
                boolean open = !wanted.isEmpty() || expanded.get().contains(group);
                rows.add(row(open ? RowType.EXPANDED_GROUP : RowType.COLLAPSED_GROUP, group, members));
                members.stream()
                        .filter(member -> open && matches(member, wanted))
                        .forEach(member -> rows.add(row(RowType.MEMBER, name(member), List.of(member))));
            }
        }
        return rows;
    }

    /** The indexes of the rows to show as selected. For a wholly selected group, this is only the group's own row. */
    public int[] selectedIndexes(List<ObjectRow> rows) {
        IntStream.Builder indexes = IntStream.builder();
        boolean inSelectedGroup = false;
        for (int i = 0; i < rows.size(); i++) {
            ObjectRow row = rows.get(i);
            boolean selected = document.selection().containsAll(row.ids());
            if (selected && !(inSelectedGroup && row.type() == RowType.MEMBER)) {
                indexes.add(i);
            }
            inSelectedGroup = row.isGroup() ? selected : inSelectedGroup;
        }
        return indexes.build().toArray();
    }

    private ObjectRow row(RowType type, String name, List<LevelObject> objects) {
        List<String> ids = objects.stream().map(LevelObject::id).toList();
        Set<ObjectFlag> flags = EnumSet.allOf(ObjectFlag.class);
        flags.removeIf(flag -> !document.flagged(flag).containsAll(ids));
        LevelObject top = objects.get(0);
        Optional<LevelObject> sample = look(top).map(ChosenLook::sample);
        return new ObjectRow(type, name, ids, top.kind(), sample, flags);
    }

    private static boolean matches(LevelObject object, String wanted) {
        return wanted.isEmpty()
                || String.join(" ", Selectables.label(object), name(object), object.id(), object.group())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted);
    }

    private static String name(LevelObject object) {
        return look(object)
                .map(look -> InspectorProperty.label(FieldDescriptor.jsonName(look.choice())))
                .orElseGet(() -> Selectables.label(object));
    }

    private static Optional<ChosenLook> look(LevelObject object) {
        return object.descriptor().fields().stream()
                .filter(field -> field.type() == FieldType.CHOICE)
                .flatMap(field -> Stream.ofNullable(
                                (Enum<?>) object.descriptor().get(object, field.key()))
                        .flatMap(
                                choice -> ObjectEditors.sample(object.kind(), field, choice)
                                        .map(sample -> new ChosenLook(choice, sample))
                                        .stream()))
                .findFirst();
    }
}
