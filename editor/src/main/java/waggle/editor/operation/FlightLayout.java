package waggle.editor.operation;

import java.util.ArrayList;
import java.util.List;
import waggle.editor.object.HiveProxy;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightTrace;
import waggle.levels.model.Barrier;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.model.Point;
import waggle.levels.model.Scenery;
import waggle.levels.model.SpeedEffect;

/** Splits a flight into legs between its bounces and warps, and finds free places for rewards along them. */
public final class FlightLayout {
    /** The cosine of the sharpest turn in one tick that still counts as steering. A sharper turn is a bounce. */
    private static final double MIN_SMOOTH_COSINE = 0.85;

    private final CompiledLevel compiled;
    private final List<MeasuredPath> legs = new ArrayList<>();

    /** Uses the flight's first {@code ticks} ticks. */
    public FlightLayout(CompiledLevel compiled, FlightTrace trace, int ticks) {
        this.compiled = compiled;
        List<Point> leg = new ArrayList<>();
        FlightTrace.Sample before = trace.samples().get(0);
        for (FlightTrace.Sample sample :
                trace.samples().subList(0, Math.min(trace.samples().size(), ticks + 1))) {
            if (sample.warped() || sample.dx() * before.dx() + sample.dy() * before.dy() < MIN_SMOOTH_COSINE) {
                legs.add(new MeasuredPath(leg));
                leg.clear();
            }
            leg.add(new Point(sample.x(), sample.y()));
            before = sample;
        }
        legs.add(new MeasuredPath(leg));
    }

    /** The flight, split at each bounce and warp. */
    public List<MeasuredPath> legs() {
        return legs;
    }

    /**
     * Evenly spaced places where a reward of this radius would cover no other object. They are in whole pixels, in the
     * order in which the bee passes them.
     */
    public List<Point> freePlaces(double spacing, double radius) {
        Level level = compiled.level();
        List<LevelObject> occupied = new ArrayList<>(level.objects());
        occupied.removeIf(object -> object instanceof Scenery || object instanceof Moving);
        occupied.add(HiveProxy.of(level.hive()));
        List<Point> places = new ArrayList<>();
        for (MeasuredPath leg : legs) {
            for (Point exact : leg.evenly(spacing)) {
                Point place = exact.rounded();
                // Where the flight crosses itself, only the earlier place is kept.
                boolean apart = places.stream()
                        .allMatch(other -> other.distanceTo(place) >= Math.min(2 * radius, 0.7 * spacing));
                if (apart && occupied.stream().noneMatch(object -> covers(object, place, radius))) {
                    places.add(place);
                }
            }
        }
        return places;
    }

    /**
     * A reward may lie in terrain that can slow the bee, such as wind, but not on a speed strip or any other object.
     */
    private static boolean covers(LevelObject object, Point place, double radius) {
        boolean wideZone = object.kind().has(SpeedEffect.SLOWS) && object.kind().category() == Kind.Category.TERRAIN;
        return !wideZone && ObjectGeometry.hitTest(object, place, object instanceof Barrier ? radius / 2 : radius);
    }
}
