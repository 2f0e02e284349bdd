package waggle.editor.board;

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
import waggle.editor.bench.Workbench;
import waggle.editor.document.Document;
import waggle.editor.edit.Pieces;
import waggle.editor.edit.Shapes;
import waggle.editor.settings.Preferences;
import waggle.editor.widget.Widgets;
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
public final class BoardView {
    /** How far, on the screen, a carried selection is painted beyond what is in sight. */
    private static final double CARRY_MARGIN = 160;

    /** Up to so many pieces in sight, a pan repaints every frame. With more, it slides the picture until it rests. */
    private static final int QUICK_TO_PAINT = 400;

    private static final Point NOWHERE = new Point(0, 0);

    /** What the still layer shows. */
    private record Still(Level level, Set<String> lifted, boolean away, double gridStep, Optional<HeatMap> heat) {}

    /** What the selection's layer shows. */
    private record Lifted(Level level, Set<String> selection, boolean dragging, boolean away) {}

    private final Workbench bench;
    private final Document document;
    private final Pane node = Widgets.styled(new Pane(), "desk");
    private final Layer stillLayer;
    private final Layer liftedLayer;
    private final Layer marksLayer;
    private final Rest rest = new Rest(this::invalidate);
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

    public BoardView(Workbench bench) {
        this.bench = bench;
        document = bench.document;
        art = bench.artwork.of(document.level());
        stillLayer = new Layer(bench.viewport, 0);
        liftedLayer = new Layer(bench.viewport, CARRY_MARGIN);
        marksLayer = new Layer(bench.viewport, 0);
        node.setId("board");
        node.setFocusTraversable(true);
        node.setMinSize(0, 0);
        node.getChildren().addAll(stillLayer.node(), liftedLayer.node(), marksLayer.node());
        node.layoutBoundsProperty().addListener((bounds, was, now) -> {
            node.setClip(new Rectangle(now.getWidth(), now.getHeight()));
            bench.viewport.resize(now.getWidth(), now.getHeight());
        });
        Stream.of(
                        document.changed(),
                        bench.toolbox.changed(),
                        bench.flight.changed(),
                        bench.solver.changed(),
                        bench.settings.changed())
                .forEach(signal -> signal.listen(this::invalidate));
        bench.viewport.changed().listen(() -> {
            rest.disturb();
            invalidate();
        });
        document.loaded().listen(this::repaintAll);
        bench.artwork.changed().listen(this::repaintAll);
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
        boolean away = bench.flight.tick() > 0;
        Set<String> dragged = document.isPreviewing() ? document.selection() : Set.of();
        Preferences preferences = bench.settings.get();
        Still wanted = new Still(
                document.committed(),
                dragged,
                away,
                preferences.showGrid() ? preferences.gridStep() : 0,
                bench.solver.overlay());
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
        art = bench.artwork.of(level);
        Pen pen = stillLayer.begin();
        pen.art(art, 1, CanvasArt::ground);
        if (wanted.gridStep() > 0) {
            GroundPainter.grid(pen, level, wanted.gridStep());
        }
        wanted.heat().ifPresent(map -> GroundPainter.heat(pen, map));
        PiecePainter painter = new PiecePainter(pen, art);
        Set<String> absent = wanted.lifted();
        inSight = painter.pieces(
                Pieces.all(level).stream()
                        .filter(piece -> !absent.contains(piece.id()))
                        .toList(),
                wanted.away());
        painter.links(level, (from, to) -> !absent.contains(from) && !absent.contains(to));
    }

    private void placeLifted(boolean away, boolean viewAtRest) {
        Optional<Point> carried = bench.toolbox.feedback().carried().filter(offset -> document.isPreviewing());
        Point at = carried.orElse(NOWHERE);
        Lifted wanted = new Lifted(
                carried.isPresent() ? document.committed() : document.level(),
                document.selection(),
                document.isPreviewing(),
                away);
        boolean pastMargin = !liftedWhole && at.distanceTo(liftedAt) * bench.viewport.zoom() > CARRY_MARGIN;
        if (!wanted.equals(lifted) || pastMargin || (viewAtRest && !liftedLayer.hasPresentView())) {
            lifted = wanted;
            liftedAt = at;
            paintLifted(wanted);
        }
        liftedLayer.follow(at.plus(-liftedAt.x(), -liftedAt.y()));
    }

    private void paintLifted(Lifted wanted) {
        Pen pen = liftedLayer.begin();
        List<LevelObject> selected = document.selected();
        liftedLayer.node().setVisible(!selected.isEmpty());
        if (selected.isEmpty()) {
            return;
        }
        liftedWhole = pen.seen().union(Shapes.bounds(selected)).equals(pen.seen());
        PiecePainter painter = new PiecePainter(pen, bench.artwork.of(document.level()));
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
        Pen pen = marksLayer.begin();
        PiecePainter painter = new PiecePainter(pen, art);
        if (!dragged.isEmpty()) {
            painter.links(document.level(), (from, to) -> dragged.contains(from) != dragged.contains(to));
        }
        FlightPreview flight = bench.flight;
        Optional<FlightPainter> flightPainter = flight.flown().map(flown -> new FlightPainter(pen, art, flown));
        flightPainter.ifPresent(flown -> {
            if (flight.isShown()) {
                flown.flight(flight.tick());
            }
            if (flight.tick() > 0 && withArt) {
                flown.moment(flight.tick(), flight.isShown());
            }
        });
        new ToolPainter(pen, painter).paint(bench.toolbox);
        flightPainter.filter(any -> flight.isShown()).ifPresent(FlightPainter::ending);
    }
}
