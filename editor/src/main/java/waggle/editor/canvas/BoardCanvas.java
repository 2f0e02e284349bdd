package waggle.editor.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.scene.image.Image;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.analysis.SolverController;
import waggle.editor.canvas.ObjectPainter.VisibleObjects;
import waggle.editor.context.LevelArtCache;
import waggle.editor.document.Document;
import waggle.editor.document.ObjectFlag;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.settings.EditorPreferences;
import waggle.editor.settings.PreferencesStore;
import waggle.editor.tool.Viewport;
import waggle.editor.tool.manager.ToolManager;
import waggle.editor.widget.ControlFactory;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.CanvasArt;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.route.FollowedRoute;
import waggle.levels.solver.HeatMap;

/**
 * Draws the board in three layers, so that a frame repaints only what changed. The layers are the static objects, the
 * selection (which a drag translates as one image), and the overlay with the flight and the tool's preview.
 */
public final class BoardCanvas {
    /** How many screen pixels beyond the viewport the selection layer is painted, so that a drag can translate it. */
    private static final double DRAG_MARGIN = 160;

    /**
     * If more objects than this are visible, they are drawn in the background, and a pan repaints them only when it
     * pauses.
     */
    private static final int MAX_REPAINTED_OBJECTS = 400;
    /** Objects with more points than this in total are also drawn in the background. */
    private static final int MAX_REPAINTED_POINTS = 4_000;

    private static final Point NO_OFFSET = new Point(0, 0);

    /** The inputs of the static layer, which is repainted when they change. */
    private record StaticLayerState(
            Level level,
            Set<String> hiddenIds,
            Set<String> draggedIds,
            boolean timeAdvanced,
            double gridStep,
            Optional<HeatMap> heatMap,
            Optional<TimelineMoment.BoardChanges> changes) {
        boolean shows(String id) {
            return !draggedIds.contains(id) && !hiddenIds.contains(id);
        }
    }

    private record StaticImages(Image ground, VisibleObjects objects) {}

    /** The inputs of the selection layer, which is repainted when they change. */
    private record SelectionLayerState(Level level, Set<String> selection, boolean dragging, boolean timeAdvanced) {}

    private final Viewport viewport;
    private final LevelArtCache artCache;
    private final ToolManager toolManager;
    private final FlightPreview flightPreview;
    private final SolverController solver;
    private final PreferencesStore preferencesStore;
    private final Document document;
    private final Pane node = ControlFactory.styled(new Pane(), "canvas-background");
    private final CanvasLayer staticLayer;
    private final CanvasLayer selectionLayer;
    private final CanvasLayer overlayLayer;
    private final Debouncer viewDebouncer = new Debouncer(this::invalidate);
    private final AnimationTimer nextFrame = new AnimationTimer() {
        @Override
        public void handle(long now) {
            stop();
            paint();
        }
    };
    private BoardArt art;
    private @Nullable StaticLayerState staticState;
    private @Nullable SelectionLayerState selectionState;
    private Point paintedOffset = NO_OFFSET;
    private Point shownOffset = NO_OFFSET;
    private boolean selectionFullyPainted;
    private int visibleCount;
    private boolean staticLayerLacksSelection;

    public BoardCanvas(
            Document document,
            Viewport viewport,
            LevelArtCache artCache,
            ToolManager toolManager,
            FlightPreview flightPreview,
            SolverController solver,
            PreferencesStore preferencesStore,
            BackgroundJobs jobs,
            Consumer<String> notifier) {
        this.viewport = viewport;
        this.artCache = artCache;
        this.toolManager = toolManager;
        this.flightPreview = flightPreview;
        this.solver = solver;
        this.preferencesStore = preferencesStore;
        this.document = document;
        art = artCache.of(document.level());
        staticLayer = new CanvasLayer(viewport, 0, jobs, notifier);
        selectionLayer = new CanvasLayer(viewport, DRAG_MARGIN, jobs, notifier);
        overlayLayer = new CanvasLayer(viewport, 0, jobs, notifier);
        node.setId("board");
        node.setFocusTraversable(true);
        node.setMinSize(0, 0);
        node.getChildren().addAll(staticLayer.node(), selectionLayer.node(), overlayLayer.node());
        node.layoutBoundsProperty().addListener((bounds, was, now) -> {
            node.setClip(new Rectangle(now.getWidth(), now.getHeight()));
            viewport.resize(now.getWidth(), now.getHeight());
        });
        Stream.of(
                        document.changed(),
                        toolManager.changed(),
                        flightPreview.changed(),
                        solver.changed(),
                        preferencesStore.changed())
                .forEach(source -> source.listen(this::invalidate));
        document.loaded().listen(() -> {
            // A crowded level takes a while to paint. The previous level must not stay visible meanwhile, or finish
            // painting.
            staticLayer.hide();
            selectionLayer.hide();
            repaintAll();
        });
        viewport.changed().listen(() -> {
            viewDebouncer.restart();
            invalidate();
        });
        document.loaded().listen(() -> {
            staticLayer.hide();
            selectionLayer.hide();
            repaintAll();
        });
        artCache.changed().listen(this::repaintAll);
    }

    public Region node() {
        return node;
    }

    /** Whether the picture of the board is up to date. */
    public boolean isPainted() {
        return staticState != null && !staticLayer.isPending() && !selectionLayer.isPending();
    }

    /** Repaints every layer. Call it when the screen's scale changes. */
    public void repaintAll() {
        staticState = null;
        selectionState = null;
        invalidate();
    }

    private void invalidate() {
        nextFrame.start();
    }

    private void paint() {
        if (node.getWidth() < 1 || node.getHeight() < 1) {
            return;
        }
        boolean timeAdvanced = flightPreview.tick() > 0;
        Optional<TimelineMoment> moment = TimelineMoment.of(flightPreview);
        Set<String> dragged = document.isPreviewing() ? document.selection() : Set.of();
        EditorPreferences preferences = preferencesStore.get();
        StaticLayerState wanted = new StaticLayerState(
                document.committed(),
                document.flagged(ObjectFlag.HIDDEN),
                dragged,
                timeAdvanced,
                preferences.showGrid() ? preferences.gridStep() : 0,
                solver.heatMap(),
                moment.map(TimelineMoment::changes));
        // Sprites are rasterised for each zoom, which is too slow to do on every step of the wheel.
        boolean reusePicture =
                viewDebouncer.isPending() && (!staticLayer.hasCurrentZoom() || visibleCount > MAX_REPAINTED_OBJECTS);
        boolean newView = !staticLayer.hasCurrentView() && !reusePicture;
        if (newView || !wanted.equals(staticState)) {
            paintStaticLayer(wanted, moment);
        }
        staticLayer.alignToView(NO_OFFSET);
        // After a drag, only the selection layer shows the dragged objects until the static layer has been repainted.
        if (!dragged.isEmpty() || !staticLayerLacksSelection) {
            updateSelectionLayer(timeAdvanced, staticLayer.hasCurrentView());
        }
        paintOverlayLayer(dragged, moment.filter(any -> staticLayer.hasCurrentZoom()));
    }

    private void paintStaticLayer(StaticLayerState wanted, Optional<TimelineMoment> moment) {
        staticState = wanted;
        Level level = wanted.level();
        BoardArt atStart = artCache.of(level);
        art = moment.map(now -> atStart.at(now.board())).orElse(atStart);
        BoardArt wantedArt = art;
        Supplier<List<LevelObject>> shown = () -> Selectables.all(level).stream()
                .filter(object -> wanted.shows(object.id()))
                .toList();
        if (isQuickToDraw(level.objects())) {
            OverlayGraphics overlay = staticLayer.begin();
            overlay.art(art, 1, CanvasArt::ground);
            paintOverGround(
                    overlay, wanted, VisibleObjects.of(shown.get(), wanted.timeAdvanced(), overlay.visibleBounds()));
            return;
        }
        staticLayer.paintLater(
                view -> new StaticImages(
                        view.image(wantedArt, CanvasArt::ground),
                        VisibleObjects.drawn(shown.get(), wanted.timeAdvanced(), view, wantedArt)),
                (overlay, images) -> {
                    overlay.art(images.ground());
                    paintOverGround(overlay, wanted, images.objects());
                    invalidate();
                });
    }

    private static boolean isQuickToDraw(List<LevelObject> objects) {
        return objects.size() <= MAX_REPAINTED_OBJECTS
                && objects.stream()
                                .mapToInt(
                                        object -> ObjectGeometry.anchors(object).size())
                                .sum()
                        <= MAX_REPAINTED_POINTS;
    }

    private void paintOverGround(OverlayGraphics overlay, StaticLayerState wanted, VisibleObjects visible) {
        if (wanted.gridStep() > 0) {
            GridPainter.paintGrid(overlay, wanted.level(), wanted.gridStep());
        }
        wanted.heatMap().ifPresent(map -> GridPainter.paintHeatMap(overlay, map));
        ObjectPainter painter = new ObjectPainter(overlay, art);
        painter.paintObjects(visible);
        painter.paintLinks(wanted.level(), (from, to) -> wanted.shows(from) && wanted.shows(to));
        visibleCount = visible.objects().size();
        staticLayerLacksSelection = !wanted.draggedIds().isEmpty();
    }

    private void updateSelectionLayer(boolean timeAdvanced, boolean viewIdle) {
        Optional<Point> dragOffset = toolManager.preview().dragOffset().filter(offset -> document.isPreviewing());
        Point at = dragOffset.orElse(NO_OFFSET);
        SelectionLayerState wanted = new SelectionLayerState(
                dragOffset.isPresent() ? document.committed() : document.level(),
                document.selection(),
                document.isPreviewing(),
                timeAdvanced);
        boolean pastMargin = !selectionFullyPainted
                && !selectionLayer.isPending()
                && at.distanceTo(paintedOffset) * viewport.zoom() > DRAG_MARGIN;
        if (!wanted.equals(selectionState) || pastMargin || (viewIdle && !selectionLayer.hasCurrentView())) {
            selectionState = wanted;
            paintSelectionLayer(wanted, at);
        }
        shownOffset = at;
        alignSelectionLayer();
    }

    private void alignSelectionLayer() {
        selectionLayer.alignToView(shownOffset.plus(-paintedOffset.x(), -paintedOffset.y()));
    }

    private void paintSelectionLayer(SelectionLayerState wanted, Point offset) {
        Level level = document.level();
        List<LevelObject> selected = document.selected();
        BoardArt selectionArt = artCache.of(level);
        BiConsumer<OverlayGraphics, VisibleObjects> paint = (overlay, dragged) -> {
            paintedOffset = offset;
            selectionFullyPainted =
                    selected.isEmpty() || overlay.visibleBounds().contains(ObjectGeometry.bounds(selected));
            selectionLayer.node().setVisible(!selected.isEmpty());
            ObjectPainter painter = new ObjectPainter(overlay, selectionArt);
            painter.paintObjects(dragged);
            if (wanted.dragging()) {
                painter.paintLinks(
                        level,
                        (from, to) -> wanted.selection().contains(from)
                                && wanted.selection().contains(to));
            }
            painter.paintSelection(selected);
        };
        if (wanted.dragging() && !isQuickToDraw(selected)) {
            selectionLayer.paintLater(
                    view -> VisibleObjects.drawn(selected, wanted.timeAdvanced(), view, selectionArt),
                    paint.andThen((overlay, dragged) -> {
                        alignSelectionLayer();
                        invalidate();
                    }));
        } else {
            OverlayGraphics overlay = selectionLayer.begin();
            paint.accept(
                    overlay,
                    VisibleObjects.of(
                            wanted.dragging() ? selected : List.of(), wanted.timeAdvanced(), overlay.visibleBounds()));
        }
    }

    private void paintOverlayLayer(Set<String> dragged, Optional<TimelineMoment> moment) {
        OverlayGraphics overlay = overlayLayer.begin();
        ObjectPainter painter = new ObjectPainter(overlay, art);
        if (!dragged.isEmpty()) {
            painter.paintLinks(document.level(), (from, to) -> dragged.contains(from) != dragged.contains(to));
        }
        Set<String> selection = document.selection();
        WirePainter.paint(
                overlay, art, document.level(), (from, to) -> selection.contains(from) || selection.contains(to), true);
        if (!document.isPreviewing()) {
            AnalysisPainter.paintUnreached(overlay, document.level(), solver.unreachedRewards());
        }
        if (flightPreview.isShown() && !flightPreview.sketchedLine().isEmpty()) {
            AnalysisPainter.paintSketch(
                    overlay,
                    flightPreview.sketchedLine(),
                    flightPreview
                            .traced()
                            .map(FlightPreview.TracedFlight::route)
                            .map(FollowedRoute::misses)
                            .orElse(List.of()));
        }
        Optional<FlightPainter> flightPainter =
                flightPreview.traced().map(traced -> new FlightPainter(overlay, art, traced));
        flightPainter.ifPresent(pathPainter -> {
            if (flightPreview.isShown()) {
                pathPainter.paintPath(flightPreview.tick());
            }
            moment.ifPresent(now -> pathPainter.paintAtTick(
                    flightPreview.tick(), now.flight(), flightPreview.isShown(), document.flagged(ObjectFlag.HIDDEN)));
        });
        new ToolPainter(overlay, painter).paint(toolManager);
        flightPainter.filter(any -> flightPreview.isShown()).ifPresent(FlightPainter::paintOutcome);
    }
}
