package waggle.editor.tool.repeat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import waggle.editor.document.Document;
import waggle.editor.document.SelectionEdits;
import waggle.editor.operation.MeasuredPath;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.PathShapes;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.Handle;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.Snapper;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolLocation;
import waggle.editor.tool.ToolOption;
import waggle.editor.tool.ToolOption.NumberOption;
import waggle.editor.tool.ToolSetting;
import waggle.editor.tool.ToolShortcut;
import waggle.editor.tool.ToolType;
import waggle.editor.tool.select.SelectTool;
import waggle.levels.model.Barrier;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/** Lays out copies of the selection. The level does not change until the layout is applied, as one undo step. */
public final class RepeatTool implements Tool {
    public static final ToolType TYPE = new ToolType(
            "tools.repeat",
            "Repeat the selection",
            MaterialDesignC.CIRCLE_MULTIPLE_OUTLINE,
            List.of(ToolShortcut.shift('R')),
            ToolLocation.TOOLBAR,
            RepeatTool::new);

    /** The gap between a barrier, such as a hedge, and the copies that follow it. */
    private static final double BARRIER_GAP = 10;

    private final ToolContext toolContext;
    private final Document document;
    private final ToolSetting<RepeatShape> shape;
    private final ToolSetting<Boolean> turn;
    private List<LevelObject> originals = List.of();
    private @Nullable RepeatLayout layout;

    RepeatTool(ToolContext toolContext) {
        this.toolContext = toolContext;
        document = toolContext.document;
        shape = toolContext.setting("repeat.shape", RepeatShape.RING);
        turn = toolContext.setting("repeat.turn", true);
    }

    @Override
    public String hint() {
        if (layout().isEmpty()) {
            return "Repeat: click what to repeat, or drag a box round it.";
        } else if (!ObjectEdits.hasRoom(
                document.level(), toolContext.preview().placement().size())) {
            return "A level holds at most " + FormatLimits.OBJECTS + " objects.";
        }
        String target =
                switch (shape.get()) {
                    case LINE, ARC -> "click where it ends";
                    case RING -> "click the ring's centre";
                    case GRID -> "click the far corner";
                    case PATH -> "click a hedge, track, polygon or wasp's path";
                };
        return "Repeat: " + target + ". Enter applies.";
    }

    @Override
    public List<ToolOption> options() {
        List<ToolOption> options = new ArrayList<>(List.of(ToolOption.choice(shape, "")));
        RepeatLayout now = layout().orElse(null);
        if (now == null || (now.shape == RepeatShape.PATH && now.course().isEmpty())) {
            return options;
        }
        boolean grid = now.shape == RepeatShape.GRID;
        options.add(new NumberOption(
                "repeat.count",
                grid ? "Columns" : "Count",
                "",
                1,
                now.maxCount,
                true,
                now.count(),
                count -> now.setCount((int) count)));
        if (grid) {
            options.add(new NumberOption(
                    "repeat.rows", "Rows", "", 1, now.maxCount, true, now.rows(), rows -> now.setRows((int) rows)));
        }
        options.add(new NumberOption(
                "repeat.spacing",
                "Spacing",
                "px",
                1,
                FormatLimits.MAX_SIDE,
                false,
                Math.rint(now.spacing() * 10) / 10,
                now::setSpacing));
        now.clickedPath()
                .ifPresent(path -> options.add(new NumberOption(
                        "repeat.offset",
                        "Offset",
                        "px",
                        -FormatLimits.MAX_SIDE,
                        FormatLimits.MAX_SIDE,
                        false,
                        now.offset(),
                        offset -> now.follow(path, offset))));
        if (!grid && now.shape != RepeatShape.LINE && canTurn()) {
            options.add(ToolOption.toggle(turn, "Turn the copies with the line", MaterialDesignR.ROTATE_RIGHT));
        }
        options.add(new ToolOption.CommandOption(
                "repeat.apply", "Apply", now.places().size() > 1, this::confirm));
        return options;
    }

    @Override
    public List<Handle> handles() {
        RepeatLayout now = layout().orElse(null);
        List<Handle> handles = new ArrayList<>();
        if (now == null) {
            return handles;
        } else if (now.shape != RepeatShape.PATH) {
            handles.add(new Handle(Handle.HandleType.POINT, now.target, press -> pointer -> moveTarget(now, pointer)));
        }
        now.course().ifPresent(course -> {
            Point middle = course.at(course.length() / 2);
            if (now.shape == RepeatShape.ARC) {
                handles.add(new Handle(
                        Handle.HandleType.RESIZE, middle, press -> pointer -> now.bendTowards(pointer.at())));
            }
            now.clickedPath()
                    .ifPresent(path -> handles.add(new Handle(
                            Handle.HandleType.RESIZE,
                            middle,
                            press -> pointer ->
                                    now.follow(path, Math.rint(PathShapes.sideDistance(path, pointer.at()))))));
        });
        return handles;
    }

    @Override
    public void hover(PointerState pointer) {
        toolContext
                .preview()
                .setHoveredHandle(toolContext.handleAt(handles(), pointer).orElse(null));
        if (layout().isEmpty()) {
            toolContext
                    .preview()
                    .setHovered(toolContext.objectsAt(pointer.at()).stream()
                            .findFirst()
                            .orElse(null));
        } else if (shape.get() == RepeatShape.PATH) {
            toolContext.preview().setHovered(lineAt(pointer).orElse(null));
        }
    }

    @Override
    public Gesture press(PointerState press) {
        RepeatLayout now = layout().orElse(null);
        if (now == null) {
            return new SelectTool(toolContext).press(press);
        } else if (press.clicks() == 2) {
            confirm();
            return Gesture.NONE;
        }
        Optional<Handle> handle = toolContext.handleAt(handles(), press);
        if (handle.isPresent()) {
            return handle.get().press(press);
        } else if (now.shape == RepeatShape.PATH) {
            lineAt(press).ifPresent(line -> follow(now, line));
            return Gesture.NONE;
        }
        moveTarget(now, press);
        return pointer -> moveTarget(now, pointer);
    }

    @Override
    public void showPreview() {
        layout().ifPresent(now -> {
            List<List<LevelObject>> copies = copies(now);
            toolContext
                    .preview()
                    .setCourse(now.course().map(MeasuredPath::points).orElse(List.of()));
            toolContext
                    .preview()
                    .setPlacement(Stream.concat(
                                    copies.stream().skip(now.shape == RepeatShape.PATH ? 0 : 1),
                                    toolContext.symmetry().images(document.level(), copies).stream())
                            .flatMap(List::stream)
                            .toList());
        });
    }

    /** The original becomes the first copy. Along a path, this moves the original to the path's start. */
    @Override
    public void confirm() {
        List<List<LevelObject>> copies = layout().map(this::copies).orElse(List.of());
        if (copies.size() < 2) {
            return;
        }
        Map<String, LevelObject> first =
                copies.get(0).stream().collect(Collectors.toMap(LevelObject::id, object -> object));
        Level level =
                Selectables.change(document.level(), first.keySet(), object -> first.getOrDefault(object.id(), object));
        if (shape.get() == RepeatShape.PATH) {
            Set<String> oldImages = new HashSet<>(document.selection());
            oldImages.removeAll(first.keySet());
            level = ObjectEdits.remove(level, oldImages);
        }
        List<List<LevelObject>> sets = Stream.concat(
                        copies.stream().skip(1), toolContext.symmetry().images(level, copies).stream())
                .toList();
        if (ObjectEdits.hasRoom(level, sets.stream().mapToInt(List::size).sum())) {
            ObjectEdits.AddResult result = ObjectEdits.addCopies(level, sets);
            Set<String> selection = new HashSet<>(Selectables.ids(result.added()));
            selection.addAll(document.selection());
            toolContext.returnToSelect();
            document.edit("Repeat " + Selectables.describe(originals), result.level(), selection);
        }
    }

    /** The layout for the present selection and shape, which starts afresh when either has changed. */
    private Optional<RepeatLayout> layout() {
        List<LevelObject> selected =
                toolContext.symmetry().withoutImages(document.level(), new SelectionEdits(document).objects());
        if (selected.isEmpty()) {
            return Optional.empty();
        } else if (layout == null || layout.shape != shape.get() || !selected.equals(originals)) {
            originals = selected;
            layout = new RepeatLayout(shape.get(), selected, ObjectGeometry.board(document.level()));
        }
        return Optional.of(layout);
    }

    private List<List<LevelObject>> copies(RepeatLayout now) {
        // A single object is turned to point along the path, whatever its own angle was.
        double ownAngle =
                now.shape == RepeatShape.PATH && originals.size() == 1 && ObjectTransforms.hasAngle(originals.get(0))
                        ? ObjectTransforms.number(originals.get(0), "angle")
                        : 0;
        return now.places().stream()
                .map(place -> originals.stream()
                        .map(object -> ObjectTransforms.rotatedAround(
                                object, now.origin, turn.get() ? place.turn() - ownAngle : 0))
                        .map(object -> ObjectTransforms.moved(
                                object,
                                tenths(place.at().x() - now.origin.x()),
                                tenths(place.at().y() - now.origin.y())))
                        .toList())
                .toList();
    }

    private void moveTarget(RepeatLayout now, PointerState pointer) {
        now.target = pointer.shift()
                ? ObjectTransforms.towards(
                        now.origin,
                        Snapper.snapAngle(ObjectTransforms.direction(now.origin, pointer.at()), pointer),
                        Math.rint(now.origin.distanceTo(pointer.at())))
                : toolContext.snapped(pointer);
        toolContext.preview().setValueLabel("× " + now.places().size());
    }

    /**
     * Copies go on the line. If the line is a barrier, they go beside it on the original's side, so that the bee can
     * reach them.
     */
    private void follow(RepeatLayout now, PolylineObject line) {
        MeasuredPath path = new MeasuredPath(line.flattenedForDisplay());
        double clearance =
                Math.rint(line.reach() + ObjectGeometry.bounds(originals).height() / 2 + BARRIER_GAP);
        now.follow(
                path,
                line instanceof Barrier ? Math.copySign(clearance, PathShapes.sideDistance(path, now.origin)) : 0);
    }

    private Optional<PolylineObject> lineAt(PointerState pointer) {
        return toolContext.objectsAt(pointer.at()).stream()
                .filter(object -> object instanceof PolylineObject
                        && !document.selection().contains(object.id()))
                .map(PolylineObject.class::cast)
                .findFirst();
    }

    private boolean canTurn() {
        return originals.size() > 1
                || originals.get(0) instanceof PolylineObject
                || ObjectTransforms.hasAngle(originals.get(0));
    }

    private static double tenths(double value) {
        return Math.rint(value * 10) / 10;
    }
}
