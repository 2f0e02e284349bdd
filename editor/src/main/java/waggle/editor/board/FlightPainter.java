package waggle.editor.board;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.paint.Color;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.analysis.Verdicts;
import waggle.editor.edit.Transforms;
import waggle.game.art.BoardArt;
import waggle.game.art.State;
import waggle.levels.flight.Course;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.Motion;
import waggle.levels.flight.Outcome;
import waggle.levels.flight.Playback;
import waggle.levels.flight.Pose;
import waggle.levels.flight.Trace;
import waggle.levels.model.Bounds;
import waggle.levels.model.Hornet;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Paints the live flight: its line, what happens along it, how it ends, and the time slider's moment. */
final class FlightPainter {
    private static final Color CLEARED = Color.web("#1a7f37");
    private static final Color FAINT = Color.web("#ffffff", 0.7);
    private static final int BOLD_BEHIND = 2 * Flight.TICKS_PER_SECOND;
    private static final int BOLD_AHEAD = 6 * Flight.TICKS_PER_SECOND;

    /** The cosine of the slightest bend that the line shows. */
    private static final double STRAIGHT = Math.cos(Math.toRadians(3));

    private final Pen pen;
    private final BoardArt art;
    private final Course course;
    private final Trace trace;

    FlightPainter(Pen pen, BoardArt art, FlightPreview.Flown flown) {
        this.pen = pen;
        this.art = art;
        course = flown.course();
        trace = flown.trace();
    }

    /** {@code tick} counts from the level's start; the part round it is bold, so that a long flight can be read. */
    void flight(int tick) {
        int flown = sampleAt(tick);
        int from = Math.max(0, flown - BOLD_BEHIND);
        int to = Math.min(trace.samples().size() - 1, flown + BOLD_AHEAD);
        stretches(trace.samples()).forEach(pen.stroke(FAINT, 1)::path);
        stretches(trace.samples().subList(from, to + 1)).forEach(pen.stroke(Pen.SHADE, 4)::path);
        stretches(trace.samples().subList(flown, to + 1)).forEach(pen.stroke(Color.WHITE, 2)::path);
        stretches(trace.samples().subList(from, flown + 1)).forEach(pen.stroke(Pen.HONEY, 2.5)::path);
        Bounds seen = pen.seen();
        trace.marks().stream()
                .filter(mark -> seen.contains(mark.x(), mark.y()))
                .forEach(mark -> mark(mark, mark.tick() >= from && mark.tick() <= to));
    }

    /** The wasps and hornets where they are at a tick, and with {@code withBee} the bee. */
    void moment(int tick, boolean withBee) {
        Playback playback = new Playback(course, trace.replay());
        for (int i = withBee ? sampleAt(tick) : 0; i > 0; i--) {
            playback.step();
        }
        Flight flight = playback.flight();
        List<LevelObject> objects = course.level().objects();
        Bounds seen = pen.seen();
        Pose pose = new Pose();
        pen.art(art, 1, canvas -> {
            for (int i = 0; i < objects.size(); i++) {
                LevelObject object = objects.get(i);
                Motion motion = course.motion(i);
                if (motion != null) {
                    motion.locate(tick * Flight.TICK, pose);
                    if (seen.grown(4 * Transforms.number(object, "radius")).contains(pose.x(), pose.y())) {
                        canvas.object(object, State.CALM, pose.x(), pose.y(), pose.heading());
                    }
                } else if (object instanceof Hornet && flight.locateHornet(i, pose)) {
                    canvas.object(object, State.ACTIVE, pose.x(), pose.y(), pose.heading());
                } else if (object instanceof Hornet) {
                    canvas.object(object);
                }
            }
            if (withBee) {
                canvas.bee(
                        flight.outcome() == Outcome.STUNG ? State.SPENT : State.CALM,
                        flight.x(),
                        flight.y(),
                        flight.heading());
            }
        });
        if (withBee && !flight.isOver()) {
            Point above =
                    new Point(flight.x(), flight.y() - course.level().physics().beeRadius());
            pen.label(
                    above,
                    "%s, health %.0f".formatted(Verdicts.count(flight.score(), "point"), flight.health()),
                    Pen.INK);
        }
    }

    private void mark(Trace.Mark mark, boolean bold) {
        Point at = new Point(mark.x(), mark.y());
        switch (mark.event()) {
            case BOUNCE, KICK -> pen.stroke(Pen.INK, 1).fill(Color.WHITE).dot(at, bold ? 3.5 : 2);
            case NECTAR, STAR, HEAL -> pen.stroke(Pen.INK, 1).fill(Pen.HONEY).dot(at, bold ? 4.5 : 3);
            case WARP -> pen.stroke(Color.WHITE, 1).fill(Pen.LINK).square(at, 4);
            case STING -> {
                pen.stroke(Color.WHITE, 5).cross(at, 5.5);
                pen.stroke(Pen.DANGER, 2.5).cross(at, 5);
            }
            default -> {}
        }
    }

    void ending() {
        FlightResult result = trace.result();
        Point end = new Point(result.x(), result.y());
        if (pen.seen().contains(end.x(), end.y())) {
            Color color = result.cleared() ? CLEARED : result.outcome() == Outcome.STUNG ? Pen.DANGER : Pen.INK;
            pen.stroke(Color.WHITE, 2).fill(color).dot(end, 6);
            String words =
                    switch (result.outcome()) {
                        case STUNG -> "Stung";
                        case LANDED ->
                            (result.cleared() ? "Cleared, " : "Landed, ") + Verdicts.count(result.score(), "point");
                        case TIMEOUT, FLYING -> "Out of time";
                    };
            pen.label(end, words, color);
        }
    }

    private int sampleAt(int tick) {
        return Math.max(
                0,
                Math.min(
                        trace.samples().size() - 1,
                        tick - trace.replay().launch().tick()));
    }

    /** The line between wormholes, with a point only where it bends. */
    private static List<List<Point>> stretches(List<Trace.Sample> samples) {
        List<List<Point>> stretches = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        Trace.Sample kept = samples.get(0);
        for (int i = 0; i < samples.size(); i++) {
            Trace.Sample sample = samples.get(i);
            if (i == 0 || sample.warped()) {
                points = new ArrayList<>();
                stretches.add(points);
            }
            boolean last = i == samples.size() - 1 || samples.get(i + 1).warped();
            if (points.isEmpty() || last || sample.dx() * kept.dx() + sample.dy() * kept.dy() < STRAIGHT) {
                points.add(new Point(sample.x(), sample.y()));
                kept = sample;
            }
        }
        return stretches;
    }
}
