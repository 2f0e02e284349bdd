package waggle.editor.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import waggle.editor.HeadlessEditor;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.analysis.SolverController;
import waggle.editor.context.ClipboardService;
import waggle.editor.context.GroupService;
import waggle.editor.file.StampLibrary;
import waggle.editor.inspector.InspectorProperty;
import waggle.editor.operation.AlignmentEdge;
import waggle.editor.operation.MeasuredPath;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.PathJoints;
import waggle.editor.operation.PointEdits;
import waggle.editor.operation.Selectables;
import waggle.editor.operation.SignalWiring;
import waggle.editor.operation.Symmetry;
import waggle.editor.operation.ZOrderChange;
import waggle.editor.tool.Handle;
import waggle.editor.tool.ToolOption;
import waggle.editor.tool.flight.PlantTool;
import waggle.editor.tool.flight.SketchTool;
import waggle.editor.tool.manager.PathCommands;
import waggle.editor.tool.manager.ToolManager;
import waggle.editor.tool.repeat.RepeatTool;
import waggle.editor.tool.select.TransformTool;
import waggle.levels.format.LevelReader;
import waggle.levels.model.FieldType;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.SignalSource;
import waggle.levels.solver.SearchOptions;

/** Every edit that the editor can make to a level, each with random arguments. Add a new edit here. */
final class RandomEdits {
    private static final SolverController.SearchPass BRIEF =
            new SolverController.SearchPass(SearchOptions.ofEffort(1), 4);

    private final HeadlessEditor editor;
    private final Random random;
    private final ToolManager tools;
    private final Map<String, Runnable> edits = new LinkedHashMap<>();

    RandomEdits(HeadlessEditor editor, Random random) {
        this.editor = editor;
        this.random = random;
        tools = editor.context.toolManager;
        addSelectionEdits();
        addTools();
        addLineEdits();
        addGroupsAndFields();
        addProofEdits();
    }

    /** A level with something for each edit to work on. */
    static Level level() {
        String text = """
    {"format": 2, "width": 1200, "height": 600, "hive": {"x": 100, "y": 300}, "goal": {"score": 10}, "objects": [
      {"type": "track", "id": "track", "points": [[150, 500], [400, 450], [700, 520]]},
      {"type": "oval", "id": "oval", "x": 1000, "y": 480, "angle": 33},
      {"type": "sign", "id": "sign", "x": 200, "y": 80, "text": "Hello"},
      {"type": "flower", "id": "near", "x": 250, "y": 300},
      {"type": "flower", "id": "bed-1", "x": 400, "y": 150, "group": "bed"},
      {"type": "flower", "id": "bed-2", "x": 480, "y": 150, "group": "bed"},
      {"type": "wall", "id": "hedge", "points": [[600, 40], [620, 120], [600, 200]]},
      {"type": "wall", "id": "gate", "points": [[800, 250], [820, 320], [800, 400]], "when": "!gate"},
      {"type": "switch", "id": "switch", "x": 500, "y": 350, "signal": "gate"},
      {"type": "wormhole", "id": "in", "x": 750, "y": 100},
      {"type": "wormhole", "id": "out", "x": 1100, "y": 100},
      {"type": "wasp", "id": "wasp", "path": [[900, 200], [1100, 250], [1000, 350]]}
    ]}""";
        return LevelReader.parse(text, "level.json").orThrow();
    }

    List<String> shuffledNames() {
        List<String> names = new ArrayList<>(edits.keySet());
        Collections.shuffle(names, random);
        return names;
    }

    /** Selects up to four objects, makes the edit and puts its tool down. */
    void make(String name) {
        editor.document.select(Stream.generate(() -> anyObject().id())
                .limit(1 + random.nextInt(4))
                .toList());
        edits.get(name).run();
        tools.useSelect();
        tools.symmetry().setMode(Symmetry.SymmetryMode.OFF);
    }

    private void addSelectionEdits() {
        SelectionEdits selection = editor.context.edits;
        ClipboardService clipboard = editor.context.clipboard;
        edits.put("undo", editor.document::undo);
        edits.put("delete", () -> selection.delete("Delete"));
        edits.put("duplicate", clipboard::duplicate);
        edits.put("paste", () -> clipboard.paste(clipboard.copy(), random.nextBoolean()));
        edits.put("nudge", () -> selection.nudge(random.nextDouble(), 1));
        edits.put("rotate", () -> selection.rotate(random.nextInt(360)));
        edits.put("flip", () -> selection.flip(random.nextBoolean()));
        edits.put("mirror", () -> selection.mirrorCopy(random.nextBoolean()));
        edits.put("align", () -> selection.align(pick(AlignmentEdge.values())));
        edits.put("distribute", () -> selection.distribute(pick(AlignmentEdge.values())));
        edits.put("reorder", () -> selection.reorder(pick(ZOrderChange.values())));
        edits.put(
                "move",
                () -> drag(ObjectGeometry.origin(editor.document.selected().get(0)), anyPoint()));
        edits.put("handle", () -> drag(pick(tools.handles()).at(), anyPoint()));
        edits.put("link", () -> dragHandle(Linked.class, Handle.HandleType.LINK, Linked.class::isInstance));
        edits.put("wire", () -> dragHandle(SignalSource.class, Handle.HandleType.WIRE, SignalWiring::canWire));
    }

    private void addTools() {
        edits.put("place", () -> draw(() -> tools.usePlace(pick(Kind.values()))));
        edits.put("paint", () -> draw(() -> tools.usePlace(pick(List.of(Kind.FLOWER, Kind.PROP, Kind.SWITCH)))));
        edits.put(
                "draw line",
                () -> draw(() -> tools.usePlace(pick(List.of(Kind.WALL, Kind.TRACK, Kind.POLYGON, Kind.WASP)))));
        edits.put("repeat", () -> draw(() -> tools.use(RepeatTool.TYPE)));
        edits.put("transform", () -> draw(() -> tools.use(TransformTool.TYPE)));
        edits.put(
                "plant",
                () -> draw(() -> {
                    tools.use(SketchTool.TYPE);
                    editor.drag(random.doubles(6, 0, 600).toArray());
                    tools.use(PlantTool.TYPE);
                }));
        edits.put("stamp", () -> {
            editor.context.stampService.useStamp(pick(StampLibrary.builtIn()));
            tools.rotate(random.nextInt(360));
            click(anyPoint());
        });
        edits.put(
                "type on the board",
                () -> select(
                                LevelObject.class,
                                object -> object.descriptor().field("text").isPresent())
                        .ifPresent(sign -> {
                            doubleClick(ObjectGeometry.origin(sign));
                            tools.textEditing().type("\"Words\"\n" + random.nextInt(100));
                            tools.textEditing().commit();
                        }));
    }

    private void addLineEdits() {
        PathCommands commands = tools.paths();
        PathEdits paths = new PathEdits(editor.document);
        addLineEdit("curve", line -> paths.toggleCurve());
        addLineEdit("close", line -> commands.toggleLoop());
        addLineEdit("reverse", line -> paths.reverse());
        addLineEdit("nudge points", line -> commands.nudge(random.nextDouble(), 1));
        addLineEdit("delete points", line -> commands.delete());
        addLineEdit("drag points", line -> drag(pick(line.points()), anyPoint()));
        addLineEdit("insert point", line -> {
            MeasuredPath path = new MeasuredPath(line.flattened());
            doubleClick(path.at(random.nextDouble() * path.length()));
        });
        addLineEdit("split", line -> {
            if (commands.points().canSplit()) {
                commands.points().split();
            }
        });
        addLineEdit("extend", line -> {
            if (commands.canExtend()) {
                commands.extend();
                editor.drag(random.doubles(6, 0, 600).toArray());
                commands.delete();
            }
        });
        addLineEdit(
                "join",
                line -> select(PolylineObject.class, other -> !other.equals(line) && PathJoints.canJoin(line, other))
                        .ifPresent(other -> {
                            editor.select(line.id(), other.id());
                            paths.join();
                        }));
    }

    private void addGroupsAndFields() {
        GroupService groups = editor.context.groups;
        edits.put("group", groups::group);
        edits.put("ungroup", groups::ungroup);
        edits.put(
                "rename group",
                () -> select(LevelObject.class, object -> !object.group().isEmpty())
                        .ifPresent(member -> {
                            groups.rename();
                            editor.prompts.type("group " + random.nextInt());
                        }));
        edits.put("edit beside a locked or hidden object", () -> {
            groups.flagSelection(pick(ObjectFlag.values()));
            editor.context.edits.selectAll();
            editor.context.edits.nudge(1, 0);
        });
        edits.put("level field", () -> {
            editor.select();
            editor.type(pick(List.of("name", "hint", "chain", "score")), "" + (1 + random.nextInt(5)));
        });
        addFieldEdit(FieldType.NUMBER, field -> field.setText(random.nextInt(1200) + "/4"));
        addFieldEdit(FieldType.BOOLEAN, field -> field.set(random.nextBoolean()));
        addFieldEdit(FieldType.ID, field -> field.setText("id " + random.nextInt()));
        addFieldEdit(FieldType.CHOICE, field -> field.set(pick(field.field().choices())));
        addFieldEdit(FieldType.SIGNAL, field -> field.setText("signal " + random.nextInt(2)));
        addFieldEdit(FieldType.CONDITION, field -> field.setText(pick(field.suggestions())));
        addFieldEdit(
                FieldType.POINTS, field -> field.points().setText(0, random.nextBoolean(), "" + random.nextInt(600)));
        addFieldEdit(FieldType.COLOR, field -> {
            tools.useEyedropper(editor.context.artCache::colorsOf, field::set);
            click(anyPoint());
        });
        edits.put(
                "optional number",
                () -> anyField(InspectorProperty::isOptionalNumber).ifPresent(field -> {
                    if (field.value() == null) {
                        field.step(1);
                    } else {
                        field.setText("");
                    }
                }));
    }

    private void addProofEdits() {
        SolverController solver = editor.context.solver;
        FlightPreview flight = editor.context.flightPreview;
        edits.put("take the solver's suggestion", () -> {
            solver.search(BRIEF);
            solver.applySuggestion();
        });
        edits.put("keep proof", () -> {
            flight.aim(random.nextInt(20) - 10, 1);
            if (flight.canKeepAsProof()) {
                flight.keepAsProof();
            }
        });
    }

    /** The edit gets a selected line, with one or two of its points selected. */
    private void addLineEdit(String name, Consumer<PolylineObject> edit) {
        edits.put(
                name,
                () -> select(PolylineObject.class, any -> true).ifPresent(line -> {
                    tools.paths()
                            .points()
                            .select(random.ints(2, 0, PointEdits.corners(line).size())
                                    .boxed()
                                    .toList());
                    edit.accept(line);
                }));
    }

    private void addFieldEdit(FieldType type, Consumer<InspectorProperty> edit) {
        edits.put(
                type + " field",
                () -> anyField(field -> field.field().type() == type).ifPresent(edit));
    }

    /** Selects an object that has such a field in the inspector. */
    private Optional<InspectorProperty> anyField(Predicate<InspectorProperty> wanted) {
        List<LevelObject> objects = new ArrayList<>(editor.objects());
        Collections.shuffle(objects, random);
        for (LevelObject object : objects) {
            editor.select(object.id());
            List<InspectorProperty> fields = editor.context.inspect().sections().stream()
                    .flatMap(section -> section.properties().stream())
                    .filter(wanted)
                    .toList();
            if (!fields.isEmpty()) {
                return Optional.of(pick(fields));
            }
        }
        return Optional.empty();
    }

    /** Uses a tool with any options, under any symmetry. */
    private void draw(Runnable takeTool) {
        tools.symmetry().setMode(pick(Symmetry.SymmetryMode.values()));
        takeTool.run();
        for (ToolOption option : tools.options()) {
            if (option instanceof ToolOption.ChoiceOption choice) {
                editor.chooseOption(choice.id(), pick(choice.choices()).id());
            } else if (option instanceof ToolOption.NumberOption number) {
                double value = number.whole() ? 1 + random.nextInt(3) : 90 + random.nextDouble(90);
                editor.setOption(number.id(), Math.max(number.min(), Math.min(number.max(), value)));
            }
        }
        Point on = ObjectGeometry.origin(anyObject());
        editor.drag(on.x(), on.y(), on.x() + random.nextDouble(200), on.y(), on.x(), on.y() + random.nextDouble(200));
        tools.confirm();
    }

    /** Drags a handle of one object onto another. */
    private void dragHandle(
            Class<? extends LevelObject> owner, Handle.HandleType type, Predicate<LevelObject> targets) {
        select(LevelObject.class, targets)
                .ifPresent(target -> select(owner, other -> !other.equals(target))
                        .flatMap(selected -> tools.handles().stream()
                                .filter(handle -> handle.type() == type)
                                .findFirst())
                        .ifPresent(handle ->
                                drag(handle.at(), ObjectGeometry.anchors(target).get(0))));
    }

    private <T extends LevelObject> Optional<T> select(Class<T> type, Predicate<? super T> wanted) {
        List<T> found = editor.objects().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(wanted)
                .toList();
        Optional<T> picked = found.isEmpty() ? Optional.empty() : Optional.of(pick(found));
        picked.ifPresent(object -> editor.select(object.id()));
        return picked;
    }

    private LevelObject anyObject() {
        return pick(Selectables.all(editor.document.level()));
    }

    private Point anyPoint() {
        return new Point(random.nextDouble(1200), random.nextDouble(600));
    }

    private void click(Point at) {
        editor.click(at.x(), at.y());
    }

    private void doubleClick(Point at) {
        editor.doubleClick(at.x(), at.y());
    }

    private void drag(Point from, Point to) {
        editor.drag(from.x(), from.y(), to.x(), to.y());
    }

    private <T> T pick(T[] values) {
        return pick(List.of(values));
    }

    private <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }
}
