package waggle.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import waggle.editor.HeadlessEditor;
import waggle.editor.context.ClipboardService;
import waggle.editor.context.GroupService;
import waggle.editor.file.StampLibrary;
import waggle.editor.inspector.InspectorProperty;
import waggle.editor.operation.AlignmentEdge;
import waggle.editor.operation.ClipboardData;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.PathJoints;
import waggle.editor.operation.PointEdits;
import waggle.editor.operation.Selectables;
import waggle.editor.operation.Symmetry;
import waggle.editor.operation.ZOrderChange;
import waggle.editor.tool.Handle;
import waggle.editor.tool.PathCommands;
import waggle.editor.tool.ToolManager;
import waggle.editor.tool.ToolOption;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.FieldType;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

class UndoPropertyTest {
    private static final int EDITS = 40;

    @Property(tries = 40, seed = "20")
    void anyRunOfEditsUndoneGivesTheSameBytesAndRedoneToo(@ForAll long seed) throws IOException {
        try (var disk = Jimfs.newFileSystem()) {
            HeadlessEditor editor = new HeadlessEditor(disk.getPath("home"));
            editor.context.documentFile.openNew(LevelTemplates.example().withProof(null), null);
            Random random = new Random(seed);
            List<String> texts = new ArrayList<>(List.of(editor.text()));
            for (int i = 0; i < EDITS; i++) {
                edit(editor, random);
                int position = editor.document.history().position();
                texts.subList(Math.min(position, texts.size()), texts.size()).clear();
                // A gesture may make two steps; the one between them is not compared.
                while (texts.size() < position) {
                    texts.add(null);
                }
                texts.add(editor.text());
                assertThat(LevelReader.parse(editor.text(), "edited.json").errors())
                        .isEmpty();
                assertThat(editor.objects().stream().flatMap(object -> ObjectGeometry.anchors(object).stream()))
                        .allMatch(point -> hasTwoDecimals(point.x()) && hasTwoDecimals(point.y()));
            }
            for (int position = texts.size() - 1; position >= 0; position--) {
                assertThat(texts.get(position)).isIn(editor.text(), null);
                editor.document.undo();
            }
            assertThat(editor.text())
                    .isEqualTo(RecordWriter.text(LevelTemplates.example().withProof(null)));
            assertThat(editor.context.documentFile.isDirty()).isFalse();
            editor.document.jumpTo(texts.size() - 1);
            assertThat(editor.text()).isEqualTo(texts.get(texts.size() - 1));
        }
    }

    private static void edit(HeadlessEditor editor, Random random) {
        ToolManager toolManager = editor.context.toolManager;
        SelectionEdits edits = editor.context.edits;
        ClipboardService clipboard = editor.context.clipboard;
        List<String> some = Selectables.all(editor.document.level()).stream()
                .map(LevelObject::id)
                .filter(id -> random.nextInt(6) == 0)
                .toList();
        editor.document.select(
                random.nextBoolean() ? some : some.stream().limit(1).toList());
        if (random.nextInt(3) == 0) {
            useDrawingTool(editor, random);
            return;
        }
        if (random.nextInt(4) == 0) {
            editLine(editor, random);
            return;
        }
        if (random.nextInt(4) == 0) {
            usePanels(editor, random);
            return;
        }
        int choice = random.nextInt(edits.hasObjects() ? 16 : 4);
        switch (choice) {
            case 0, 1 -> {
                toolManager.usePlace(pick(Kind.values(), random));
                for (int i = random.nextInt(3); i >= 0; i--) {
                    editor.drag(random.doubles(4, 0, 700).toArray());
                }
                toolManager.useSelect();
            }
            case 2 ->
                editor.type(
                        random.nextBoolean() || !editor.document.selection().isEmpty()
                                ? anyNumberKey(editor, random)
                                : "name",
                        "" + random.nextInt(400));
            case 3 -> editor.document.undo();
            case 4 -> edits.delete("Delete");
            case 5 -> clipboard.duplicate();
            case 6 -> clipboard.paste(clipboard.copy(), random.nextBoolean());
            case 7 -> edits.nudge(random.nextDouble(), 1);
            case 8 -> edits.rotate(random.nextInt(360));
            case 9 -> edits.flip(random.nextBoolean());
            case 10 -> edits.align(pick(AlignmentEdge.values(), random));
            case 11 -> edits.distribute(pick(AlignmentEdge.values(), random));
            case 12 -> edits.reorder(pick(ZOrderChange.values(), random));
            case 13 -> new PathEdits(editor.document).toggleCurve();
            default -> {
                List<Handle> handles = toolManager.handles();
                Point from = choice == 14
                        ? ObjectGeometry.origin(edits.objects().get(0))
                        : handles.get(random.nextInt(handles.size())).at();
                editor.drag(from.x(), from.y(), random.nextDouble(1200), random.nextDouble(600));
            }
        }
    }

    /** Edits some of a line's points, or draws on from it, or types into a new sign. */
    private static void editLine(HeadlessEditor editor, Random random) {
        ToolManager toolManager = editor.context.toolManager;
        PathCommands commands = toolManager.paths();
        PolylineObject[] lines = editor.objects().stream()
                .filter(PolylineObject.class::isInstance)
                .toArray(PolylineObject[]::new);
        int choice = random.nextInt(8);
        if (choice == 0 || lines.length == 0) {
            toolManager.usePlace(Kind.SIGN);
            editor.click(random.nextDouble(1200), random.nextDouble(600));
            toolManager.textEditing().type("\"Words\"\n" + random.nextInt(100));
            toolManager.textEditing().commit();
            return;
        }
        PolylineObject line = pick(lines, random);
        List<Point> corners = PointEdits.corners(line);
        List<Integer> indexes = random.ints(2, 0, corners.size()).boxed().toList();
        editor.select(line.id());
        commands.points().select(indexes);
        if (choice == 1) {
            commands.nudge(random.nextDouble(), 1);
        } else if (choice == 2) {
            commands.delete();
        } else if (choice == 3 && commands.points().canSplit()) {
            commands.points().split();
        } else if (choice == 4 && commands.canExtend()) {
            commands.extend();
            editor.drag(random.doubles(6, 0, 600).toArray());
            commands.delete();
            toolManager.useSelect();
        } else if (choice == 5) {
            PathEdits paths = new PathEdits(editor.document);
            Stream.of(lines)
                    .filter(other -> !other.equals(line) && PathJoints.canJoin(line, other))
                    .findFirst()
                    .ifPresent(other -> {
                        editor.select(line.id(), other.id());
                        paths.join();
                    });
        } else if (choice == 6) {
            commands.toggleLoop();
        } else {
            Point from = corners.get(indexes.get(0));
            editor.drag(from.x(), from.y(), random.nextDouble(1200), random.nextDouble(600));
        }
    }

    /** Paints, repeats, transforms, plants or mirrors, with any options and under any symmetry. */
    private static void useDrawingTool(HeadlessEditor editor, Random random) {
        ToolManager toolManager = editor.context.toolManager;
        // A few, or repeating the repeats would grow without bound.
        editor.document.select(editor.document.selected().stream()
                .limit(2)
                .map(LevelObject::id)
                .toList());
        toolManager.symmetry().setMode(pick(Symmetry.SymmetryMode.values(), random));
        switch (random.nextInt(7)) {
            case 4 -> {
                toolManager.use(ToolManager.SKETCH);
                editor.drag(random.doubles(6, 0, 600).toArray());
                toolManager.use(ToolManager.PLANT);
            }
            case 0 -> toolManager.usePlace(pick(Kind.values(), random));
            case 5 -> toolManager.usePlace(pick(new Kind[] {Kind.WALL, Kind.TRACK, Kind.POLYGON, Kind.WASP}, random));
            case 1, 2 -> toolManager.use(ToolManager.REPEAT);
            case 3 -> toolManager.use(ToolManager.TRANSFORM);
            default -> editor.context.edits.mirrorCopy(random.nextBoolean());
        }
        for (ToolOption option : toolManager.options()) {
            if (option instanceof ToolOption.ChoiceOption choice) {
                editor.chooseOption(
                        choice.id(),
                        choice.choices()
                                .get(random.nextInt(choice.choices().size()))
                                .id());
            } else if (option instanceof ToolOption.NumberOption number) {
                double value = number.whole() ? 1 + random.nextInt(3) : 90 + random.nextDouble(90);
                editor.setOption(number.id(), Math.max(number.min(), Math.min(number.max(), value)));
            }
        }
        Point on = ObjectGeometry.origin(
                pick(Selectables.all(editor.document.level()).toArray(LevelObject[]::new), random));
        editor.drag(on.x(), on.y(), on.x() + random.nextDouble(200), on.y(), on.x(), on.y() + random.nextDouble(200));
        toolManager.confirm();
        toolManager.useSelect();
        toolManager.symmetry().setMode(Symmetry.SymmetryMode.OFF);
    }

    /** Stamps, groups, locks and hides, and sets the inspector's fields that are not typed. */
    private static void usePanels(HeadlessEditor editor, Random random) {
        GroupService groups = editor.context.groups;
        switch (random.nextInt(7)) {
            case 0 -> {
                editor.context.stampService.useStamp(
                        pick(StampLibrary.builtIn().toArray(ClipboardData[]::new), random));
                editor.click(random.nextDouble(1200), random.nextDouble(600));
                editor.context.toolManager.useSelect();
            }
            case 1 -> groups.group();
            case 2 -> groups.ungroup();
            case 3 -> {
                if (groups.canRename()) {
                    groups.rename();
                    editor.prompts.type("bed " + random.nextInt(1000));
                }
            }
            case 4 -> groups.flagSelection(pick(ObjectFlag.values(), random));
            default -> {
                // One field, because each may make a step.
                InspectorProperty[] properties = editor.context.inspect().sections().get(0).properties().stream()
                        .filter(property -> property.isOptionalNumber()
                                || property.field().type() == FieldType.CHOICE
                                || property.field().type() == FieldType.COLOR
                                || property.field().type() == FieldType.SIGNAL)
                        .toArray(InspectorProperty[]::new);
                if (properties.length > 0) {
                    setByEye(editor, pick(properties, random), random);
                }
            }
        }
    }

    private static void setByEye(HeadlessEditor editor, InspectorProperty property, Random random) {
        switch (property.field().type()) {
            case CHOICE -> property.set(pick(property.field().choices().toArray(), random));
            case SIGNAL -> property.setText("signal " + random.nextInt(2));
            case COLOR -> {
                editor.context.toolManager.useEyedropper(editor.context.artCache::colorsOf, property::set);
                editor.click(random.nextDouble(1200), random.nextDouble(600));
            }
            default -> {
                if (random.nextBoolean()) {
                    property.step(1);
                } else {
                    property.setText("");
                }
            }
        }
    }

    private static String anyNumberKey(HeadlessEditor editor, Random random) {
        String[] keys = editor.context.inspect().sections().get(0).properties().stream()
                .filter(property -> property.isNumber())
                .map(property -> property.field().key())
                .toArray(String[]::new);
        if (keys.length == 0) {
            editor.select();
            return "hint";
        }
        return pick(keys, random);
    }

    private static <T> T pick(T[] values, Random random) {
        return values[random.nextInt(values.length)];
    }

    private static boolean hasTwoDecimals(double value) {
        return BigDecimal.valueOf(value).scale() <= 2;
    }
}
