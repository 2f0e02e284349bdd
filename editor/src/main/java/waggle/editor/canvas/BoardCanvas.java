package waggle.editor.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.context.EditorContext;
import waggle.editor.document.Document;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.settings.EditorPreferences;
import waggle.editor.widget.ControlFactory;
import waggle.game.art.BoardArt;
import waggle.game.art.CanvasArt;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.solver.HeatMap;

/**
 * The board, as three layers, so that a frame repaints only what changes in it: the still pieces; the selection, which
 * a drag lifts and slides as one picture; and the flight with the tool's marks.
 */
public final class BoardCanvas {
    /** How far, on the screen, a carried selection is painted beyond what is in sight. */
    private static final double CARRY_MARGIN = 160;

    /** Up to so many pieces in sight, a pan repaints every frame. With more, it slides the picture until it rests. */
    private static final int QUICK_TO_PAINT = 400;

    private static final Point NOWHERE = new Point(0, 0);

    /** What the still layer shows. */
    private record Still(Level level, Set<String> lifted, boolean away, double gridStep, Optional<HeatMap> heat) {}

    /** What the selection's layer shows. */
    private record Lifted(Level level, Set<String> selection, boolean dragging, boolean away) {}

    private final EditorContext context;
    private final Document document;
    private final Pane node = ControlFactory.styled(new Pane(), "desk");
    private final CanvasLayer stillLayer;
    private final CanvasLayer liftedLayer;
    private final CanvasLayer marksLayer;
    private final Debouncer rest = new Debouncer(this::invalidate);
    private final AnimationTimer nextFrame = new AnimationTimer() {
        @Override
        public void handle(long now) {
            stop();
            paint();
        }
    };
    private BoardArt art;
    private @Nullable Still still;
    private @Nullable Lifted lifted;
    private Point liftedAt = NOWHERE;
    private boolean liftedWhole;
    private int inSight;

    public BoardCanvas(EditorContext context) {
        this.context = context;
        document = context.document;
        art = context.artwork.of(document.level());
        stillLayer = new CanvasLayer(context.viewport, 0);
        liftedLayer = new CanvasLayer(context.viewport, CARRY_MARGIN);
        marksLayer = new CanvasLayer(context.viewport, 0);
        node.setId("board");
        node.setFocusTraversable(true);
        node.setMinSize(0, 0);
        node.getChildren().addAll(stillLayer.node(), liftedLayer.node(), marksLayer.node());
        node.layoutBoundsProperty().addListener((bounds, was, now) -> {
            node.setClip(new Rectangle(now.getWidth(), now.getHeight()));
            context.viewport.resize(now.getWidth(), now.getHeight());
        });
        Stream.of(
                        document.changed(),
                        context.toolbox.changed(),
                        context.flight.changed(),
                        context.solver.changed(),
                        context.settings.changed())
                .forEach(signal -> signal.listen(this::invalidate));
        context.viewport.changed().listen(() -> {
            rest.disturb();
            invalidate();
        });
        document.loaded().listen(this::repaintAll);
        context.artwork.changed().listen(this::repaintAll);
    }

    public Region node() {
        return node;
    }

    /** Paints everything afresh, as a change of the screen's scale needs. */
    public void repaintAll() {
        still = null;
        lifted = null;
        invalidate();
    }

    private void invalidate() {
        nextFrame.start();
    }

    private void paint() {
        if (node.getWidth() < 1 || node.getHeight() < 1) {
            return;
        }
        boolean away = context.flight.tick() > 0;
        Set<String> dragged = document.isPreviewing() ? document.selection() : Set.of();
        EditorPreferences preferences = context.settings.get();
        Still wanted = new Still(
                document.committed(),
                dragged,
                away,
                preferences.showGrid() ? preferences.gridStep() : 0,
                context.solver.overlay());
        // Each zoom has its own pictures, which are too slow to make for every notch of the wheel.
        boolean sliding = rest.isDisturbed() && (!stillLayer.hasPresentZoom() || inSight > QUICK_TO_PAINT);
        boolean newView = !stillLayer.hasPresentView() && !sliding;
        if (newView || !wanted.equals(still)) {
            paintStill(wanted);
        }
        stillLayer.follow(NOWHERE);
        placeLifted(away, stillLayer.hasPresentView());
        paintMarks(dragged, stillLayer.hasPresentZoom());
    }

    private void paintStill(Still wanted) {
        still = wanted;
        Level level = wanted.level();
        art = context.artwork.of(level);
        OverlayGraphics overlay = stillLayer.begin();
        overlay.art(art, 1, CanvasArt::ground);
        if (wanted.gridStep() > 0) {
            GroundPainter.grid(overlay, level, wanted.gridStep());
        }
        wanted.heat().ifPresent(map -> GroundPainter.heat(overlay, map));
        ObjectPainter painter = new ObjectPainter(overlay, art);
        Set<String> absent = wanted.lifted();
        inSight = painter.pieces(
                Selectables.all(level).stream()
                        .filter(piece -> !absent.contains(piece.id()))
                        .toList(),
                wanted.away());
        painter.links(level, (from, to) -> !absent.contains(from) && !absent.contains(to));
    }

    private void placeLifted(boolean away, boolean viewAtRest) {
        Optional<Point> carried = context.toolbox.feedback().carried().filter(offset -> document.isPreviewing());
        Point at = carried.orElse(NOWHERE);
        Lifted wanted = new Lifted(
                carried.isPresent() ? document.committed() : document.level(),
                document.selection(),
                document.isPreviewing(),
                away);
        boolean pastMargin = !liftedWhole && at.distanceTo(liftedAt) * context.viewport.zoom() > CARRY_MARGIN;
        if (!wanted.equals(lifted) || pastMargin || (viewAtRest && !liftedLayer.hasPresentView())) {
            lifted = wanted;
            liftedAt = at;
            paintLifted(wanted);
        }
        liftedLayer.follow(at.plus(-liftedAt.x(), -liftedAt.y()));
    }

    private void paintLifted(Lifted wanted) {
        OverlayGraphics overlay = liftedLayer.begin();
        List<LevelObject> selected = document.selected();
        liftedLayer.node().setVisible(!selected.isEmpty());
        if (selected.isEmpty()) {
            return;
        }
        liftedWhole = overlay.seen().union(ObjectGeometry.bounds(selected)).equals(overlay.seen());
        ObjectPainter painter = new ObjectPainter(overlay, context.artwork.of(document.level()));
        if (wanted.dragging()) {
            painter.pieces(selected, wanted.away());
            painter.links(
                    document.level(),
                    (from, to) -> wanted.selection().contains(from)
                            && wanted.selection().contains(to));
        }
        painter.selection(selected);
    }

    private void paintMarks(Set<String> dragged, boolean withArt) {
        OverlayGraphics overlay = marksLayer.begin();
        ObjectPainter painter = new ObjectPainter(overlay, art);
        if (!dragged.isEmpty()) {
            painter.links(document.level(), (from, to) -> dragged.contains(from) != dragged.contains(to));
        }
        FlightPreview flight = context.flight;
        Optional<FlightPainter> flightPainter = flight.flown().map(flown -> new FlightPainter(overlay, art, flown));
        flightPainter.ifPresent(flown -> {
            if (flight.isShown()) {
                flown.flight(flight.tick());
            }
            if (flight.tick() > 0 && withArt) {
                flown.moment(flight.tick(), flight.isShown());
            }
        });
        new ToolPainter(overlay, painter).paint(context.toolbox);
        flightPainter.filter(any -> flight.isShown()).ifPresent(FlightPainter::ending);
    }
}
