package waggle.editor.tool;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.document.Document;
import waggle.editor.document.ObjectFlag;
import waggle.editor.document.PointSelection;
import waggle.editor.document.SelectionEdits;
import waggle.editor.operation.Groups;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.operation.Symmetry;
import waggle.editor.settings.EditorPreferences;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Scenery;

/** The state that all tools share, with hit testing and snapping. */
public final class ToolContext {
    /** In screen pixels. */
    private static final double HIT_TOLERANCE = 4;

    /** A press within this many screen pixels of a handle hits it. */
    private static final double HANDLE_TOLERANCE = 8;

    private static final int MAX_RING = 200;

    public final Document document;
    public final PointSelection points;
    public final TextEditing textEditing;
    public final Viewport viewport;
    public final FlightPreview flightPreview;
    final Supplier<EditorPreferences> preferences;
    private ToolPreview preview = new ToolPreview();
    private Symmetry symmetry = Symmetry.OFF;
    private boolean returnRequested;
    private List<LevelObject> textToEdit = List.of();

    private final Map<String, ToolSetting<?>> settings = new HashMap<>();

    /**
     * Every id that a symmetric copy of the last added objects has had. Old ids stay, because an undo can bring them
     * back.
     */
    private final Set<String> imageIds = new HashSet<>();

    public ToolContext(
            Document document,
            Viewport viewport,
            FlightPreview flightPreview,
            Supplier<EditorPreferences> preferences) {
        this.document = document;
        points = new PointSelection(document);
        textEditing = new TextEditing(document);
        this.viewport = viewport;
        this.flightPreview = flightPreview;
        this.preferences = preferences;
    }

    public ToolPreview preview() {
        return preview;
    }

    public void clearPreview() {
        preview = new ToolPreview();
    }

    public Symmetry symmetry() {
        return symmetry;
    }

    void setSymmetry(Symmetry symmetry) {
        this.symmetry = symmetry;
    }

    /** Asks for the select tool to become active after the current input. A tool calls this when its work is done. */
    public void returnToSelect() {
        returnRequested = true;
    }

    /** Returns whether {@link #returnToSelect} was called, and clears that request. */
    public boolean takeReturnRequest() {
        boolean requested = returnRequested;
        returnRequested = false;
        return requested;
    }

    /** Asks for typing into these objects to start once the current gesture has ended. */
    public void requestTextEditing(List<LevelObject> objects) {
        textToEdit = objects;
    }

    public void beginRequestedTextEditing() {
        textEditing.begin(textToEdit);
        textToEdit = List.of();
    }

    /** The remembered setting with this id, which has the value {@code initial} when it is first asked for. */
    @SuppressWarnings("unchecked") // An id is only ever used with one type.
    public <T> ToolSetting<T> setting(String id, T initial) {
        return (ToolSetting<T>) settings.computeIfAbsent(id, key -> new ToolSetting<>(id, initial));
    }

    /** Shows what {@link #add} would add. */
    public void previewAdd(List<LevelObject> objects) {
        previewCopies(List.of(objects));
    }

    public void previewCopies(List<List<LevelObject>> sets) {
        preview.setPlacement(symmetry.withImages(document.level(), sets).stream()
                .flatMap(List::stream)
                .toList());
    }

    /**
     * Adds objects and their symmetric copies as one undo step, and selects them. Returns them all with their new ids,
     * the given objects first. If the level would pass its object limit, nothing is added and the list is empty.
     */
    public List<LevelObject> add(String verb, List<LevelObject> objects) {
        return addCopies(verb, List.of(objects));
    }

    /** Like {@link #add}, but for several sets of objects, each of which keeps its own links and groups. */
    public List<LevelObject> addCopies(String verb, List<List<LevelObject>> sets) {
        List<LevelObject> added =
                new SelectionEdits(document).addCopies(verb, symmetry.withImages(document.level(), sets));
        imageIds.clear();
        added.stream().skip(sets.stream().mapToInt(List::size).sum()).forEach(image -> imageIds.add(image.id()));
        return added;
    }

    /**
     * Replaces the last added object and its symmetric copies, as one undo step. A line that is drawn point by point
     * grows this way.
     */
    public void replaceAdded(String step, LevelObject object) {
        Level level = ObjectEdits.remove(Selectables.replace(document.level(), object), imageIds);
        List<List<LevelObject>> images = symmetry.images(level, List.of(List.of(object)));
        ObjectEdits.AddResult result =
                ObjectEdits.addCopies(level, ObjectEdits.hasRoom(level, images.size()) ? images : List.of());
        imageIds.addAll(Selectables.ids(result.added()));
        Set<String> selection = new HashSet<>(imageIds);
        selection.add(object.id());
        document.edit(step, result.level(), selection);
    }

    /** Removes the last added object and its symmetric copies, as one undo step. */
    public void removeAdded(String step, LevelObject object) {
        document.edit(step, ObjectEdits.remove(ObjectEdits.remove(document.level(), imageIds), Set.of(object.id())));
    }

    /** Lets {@link #replaceAdded} work on an older object, and on its copies under the current symmetry. */
    public void treatAsAdded(LevelObject object) {
        Level level = document.level();
        imageIds.clear();
        level.objects().stream()
                .filter(other -> other.kind() == object.kind() && !other.id().equals(object.id()))
                .filter(other ->
                        symmetry.withoutImages(level, List.of(object, other)).size() == 1)
                .forEach(image -> imageIds.add(image.id()));
    }

    /** Converts screen pixels to board pixels. */
    public double toBoardDistance(double screenPixels) {
        return screenPixels / viewport.zoom();
    }

    /** The objects that the pointer can select. A locked one is included only while it is already selected. */
    public List<LevelObject> selectable() {
        boolean sceneryLocked = preferences.get().lockDecorations();
        Predicate<LevelObject> locked =
                object -> document.flagged(ObjectFlag.LOCKED).contains(object.id())
                        || (sceneryLocked && object instanceof Scenery && !Selectables.isHive(object));
        return Selectables.all(document.level()).stream()
                .filter(object -> !document.flagged(ObjectFlag.HIDDEN).contains(object.id()))
                .filter(object -> !locked.test(object) || document.selection().contains(object.id()))
                .toList();
    }

    /**
     * The ids to select when these objects are picked. Each brings its whole group, unless that group is already partly
     * selected.
     */
    public Set<String> withGroups(List<LevelObject> picked) {
        Set<String> entered = Groups.partlyIn(document.level(), document.selection());
        Set<String> ids = new HashSet<>(Selectables.ids(picked));
        ids.addAll(Groups.withOtherMembers(
                document.level(),
                picked.stream()
                        .filter(object -> !entered.contains(object.group()))
                        .toList()));
        return ids;
    }

    /** The objects under a point, topmost first. */
    public List<LevelObject> objectsAt(Point point) {
        List<LevelObject> objects = new ArrayList<>();
        for (LevelObject object : selectable()) {
            if (ObjectGeometry.hitTest(object, point, toBoardDistance(HIT_TOLERANCE))) {
                objects.add(object);
            }
        }
        Collections.reverse(objects);
        return objects;
    }

    /** The object below the lowest selected one in a stack. After the bottom object comes the top one again. */
    public LevelObject beneathSelection(List<LevelObject> stack) {
        int deepest = -1;
        for (int i = 0; i < stack.size(); i++) {
            deepest = document.selection().contains(stack.get(i).id()) ? i : deepest;
        }
        return stack.get((Math.max(deepest, 0) + 1) % stack.size());
    }

    /** The nearest of the handles that the pointer hits. */
    public Optional<Handle> handleAt(List<Handle> handles, PointerState pointer) {
        ToDoubleFunction<Handle> distance = handle -> handle.at().distanceTo(pointer.at());
        return handles.stream()
                .filter(handle -> distance.applyAsDouble(handle) <= toBoardDistance(HANDLE_TOLERANCE))
                .min(Comparator.comparingDouble(distance));
    }

    public Optional<LevelObject> objectOfKindAt(Kind kind, Point point) {
        return objectsAt(point).stream().filter(object -> object.kind() == kind).findFirst();
    }

    /** The pointer's position after snapping, which is where a click places an object. */
    public Point snapped(PointerState pointer) {
        List<Point> middle =
                middleOfSelection()
                        .filter(point -> point.distanceTo(pointer.at()) <= toBoardDistance(HANDLE_TOLERANCE))
                        .stream()
                        .toList();
        return new Snapper(this, Set.of(), middle).snap(pointer.at(), pointer);
    }

    /**
     * The centre of the selected objects, so that the middle of a ring can be snapped to although no object is there.
     */
    private Optional<Point> middleOfSelection() {
        if (document.selection().size() < 3 || document.selection().size() > MAX_RING) {
            return Optional.empty();
        }
        List<Point> origins = symmetry.withoutImages(document.level(), document.selected()).stream()
                .map(ObjectGeometry::origin)
                .toList();
        return Optional.of(new Point(
                Math.rint(origins.stream().mapToDouble(Point::x).sum() / origins.size()),
                Math.rint(origins.stream().mapToDouble(Point::y).sum() / origins.size())));
    }

    /** A drag that previews {@code change} on the committed level, and commits it as one undo step on release. */
    public Gesture editGesture(String name, BiFunction<Level, PointerState, Level> change) {
        return new Gesture() {
            @Override
            public void drag(PointerState pointer) {
                document.preview(change.apply(document.committed(), pointer));
            }

            @Override
            public void release(PointerState pointer, boolean dragged) {
                if (dragged) {
                    document.edit(name, document.level());
                }
            }
        };
    }
}
