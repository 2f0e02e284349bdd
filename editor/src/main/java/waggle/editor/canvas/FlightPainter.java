package waggle.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.scene.paint.Color;
import waggle.editor.analysis.FlightPreview;
import waggle.game.art.board.BoardArt;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.FlightTrace;
import waggle.levels.flight.Motion;
import waggle.levels.flight.Pose;
import waggle.levels.format.Plurals;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.model.Point;
import waggle.levels.play.object.SpriteState;

/** Paints the flight preview: its path, events and outcome, and the state at the timeline's position. */
final class FlightPainter {
    private static final Color CLEARED = Color.web("#1a7f37");
    private static final Color FAINT = Color.web("#ffffff", 0.7);
    private static final int BOLD_BEHIND = 2 * Flight.TICKS_PER_SECOND;
    private static final int BOLD_AHEAD = 6 * Flight.TICKS_PER_SECOND;

    /** The cosine of the smallest bend that adds a point to the drawn path. */
    private static final double MIN_BEND_COSINE = Math.cos(Math.toRadians(3));

    private final OverlayGraphics overlay;
    private final BoardArt art;
    private final CompiledLevel compiled;
    private final FlightTrace trace;

    FlightPainter(OverlayGraphics overlay, BoardArt art, FlightPreview.TracedFlight traced) {
        this.overlay = overlay;
        this.art = art;
        compiled = traced.compiled();
        trace = traced.trace();
    }

    /**
     * {@code tick} counts from the level's start. The path near that tick is bold, so that a long flight stays
     * readable.
     */
    void paintPath(int tick) {
        int current = sampleAt(tick);
        int from = Math.max(0, current - BOLD_BEHIND);
        int to = Math.min(trace.samples().size() - 1, current + BOLD_AHEAD);
        polylines(trace.samples()).forEach(overlay.stroke(FAINT, 1)::path);
        polylines(trace.samples().subList(from, to + 1)).forEach(overlay.stroke(OverlayGraphics.SHADOW, 4)::path);
        polylines(trace.samples().subList(current, to + 1)).forEach(overlay.stroke(Color.WHITE, 2)::path);
        polylines(trace.samples().subList(from, current + 1))
                .forEach(overlay.stroke(OverlayGraphics.ACCENT, 2.5)::path);
        Bounds visibleBounds = overlay.visibleBounds();
        trace.events().stream()
                .filter(start -> visibleBounds.contains(start.x(), start.y()))
                .forEach(start -> paintEvent(start, start.tick() >= from && start.tick() <= to));
    }

    /** Paints the moving objects at their positions at a tick, and the bee too if {@code withBee} is true. */
    void paintAtTick(int tick, Flight flight, boolean withBee, Set<String> hiddenIds) {
        List<LevelObject> objects = compiled.level().objects();
        Bounds visibleBounds = overlay.visibleBounds();
        Pose pose = new Pose();
        overlay.art(art, 1, canvas -> {
            for (int i = 0; i < objects.size(); i++) {
                LevelObject object = objects.get(i);
                if (!(object instanceof Moving moving) || hiddenIds.contains(object.id())) {
                    continue;
                }
                Motion motion = compiled.motion(i);
                if (motion != null) {
                    motion.locate(tick * Flight.TICK, pose);
                    if (visibleBounds.grown(4 * moving.radius()).contains(pose.x(), pose.y())) {
                        canvas.object(object, SpriteState.NORMAL, pose.x(), pose.y(), pose.heading());
                    }
                } else if (flight.locate(i, pose)) {
                    canvas.object(object, SpriteState.ACTIVE, pose.x(), pose.y(), pose.heading());
                } else {
                    canvas.objects(List.of(object));
                }
            }
            if (withBee) {
                canvas.bee(
                        flight.outcome() == FlightOutcome.STUNG ? SpriteState.SPENT : SpriteState.NORMAL,
                        flight.x(),
                        flight.y(),
                        flight.heading());
            }
        });
        if (withBee && !flight.isOver()) {
            Point above = new Point(
                    flight.x(), flight.y() - compiled.level().physics().beeRadius());
            overlay.label(
                    above,
                    "%s, health %.0f".formatted(Plurals.count(flight.score(), "point"), flight.health()),
                    OverlayGraphics.DARK);
        }
    }

    private void paintEvent(FlightTrace.EventStart start, boolean bold) {
        Point at = new Point(start.x(), start.y());
        FlightEvent event = start.event().general();
        if (event == FlightEvent.BOUNCE) {
            overlay.stroke(OverlayGraphics.DARK, 1).fill(Color.WHITE).dot(at, bold ? 3.5 : 2);
        } else if (event == FlightEvent.NECTAR || event == FlightEvent.REWARD || event == FlightEvent.HEAL) {
            overlay.stroke(OverlayGraphics.DARK, 1).fill(OverlayGraphics.ACCENT).dot(at, bold ? 4.5 : 3);
        } else if (event == FlightEvent.WARP) {
            overlay.stroke(Color.WHITE, 1).fill(OverlayGraphics.LINK).square(at, 4);
        } else if (event == FlightEvent.STING) {
            overlay.stroke(Color.WHITE, 5).cross(at, 5.5);
            overlay.stroke(OverlayGraphics.DANGER, 2.5).cross(at, 5);
        }
    }

    void paintOutcome() {
        FlightResult result = trace.result();
        Point end = new Point(result.x(), result.y());
        if (overlay.visibleBounds().contains(end.x(), end.y())) {
            Color color = result.cleared()
                    ? CLEARED
                    : result.outcome() == FlightOutcome.STUNG ? OverlayGraphics.DANGER : OverlayGraphics.DARK;
            overlay.stroke(Color.WHITE, 2).fill(color).dot(end, 6);
            String text =
                    switch (result.outcome()) {
                        case STUNG -> "Stung";
                        case LANDED ->
                            (result.cleared() ? "Cleared, " : "Landed, ") + Plurals.count(result.score(), "point");
                        case TIMEOUT, FLYING -> "Out of time";
                    };
            overlay.label(end, text, color);
        }
    }

    private int sampleAt(int tick) {
        return Math.max(
                0,
                Math.min(
                        trace.samples().size() - 1,
                        tick - trace.replay().launch().tick()));
    }

    /** The path, split at each warp, with a point only where it bends. */
    private static List<List<Point>> polylines(List<FlightTrace.Sample> samples) {
        List<List<Point>> polylines = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        FlightTrace.Sample lastPoint = samples.get(0);
        for (int i = 0; i < samples.size(); i++) {
            FlightTrace.Sample sample = samples.get(i);
            if (i == 0 || sample.warped()) {
                points = new ArrayList<>();
                polylines.add(points);
            }
            boolean last = i == samples.size() - 1 || samples.get(i + 1).warped();
            if (points.isEmpty()
                    || last
                    || sample.dx() * lastPoint.dx() + sample.dy() * lastPoint.dy() < MIN_BEND_COSINE) {
                points.add(new Point(sample.x(), sample.y()));
                lastPoint = sample;
            }
        }
        return polylines;
    }
}
