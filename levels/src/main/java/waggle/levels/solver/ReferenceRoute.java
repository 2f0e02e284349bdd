package waggle.levels.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightTrace;
import waggle.levels.model.Point;
import waggle.levels.model.RoundObject;
import waggle.levels.model.SignalSource;

/** The route that a simulated player follows: a flight as a line, split into legs where it bounces or warps. */
final class ReferenceRoute {
    // With this weight, a bee on the line that heads the opposite way counts as twice this many pixels from the line.
    private static final double HEADING_PIXELS = 70;
    private static final double GLANCING = 0.85;

    /** The sample at which the route touches a switch, and that switch's index in the level. */
    record SwitchTouch(int sample, int object, SignalSource source) {}

    final Candidate candidate;
    final List<SwitchTouch> switchTouches = new ArrayList<>();
    private final List<FlightTrace.Sample> samples;
    private final double[] distances;
    /** For each sample, the last sample of its leg. */
    private final int[] legEnds;

    private int lastGain;

    /** For each sample, the distance to where the route next gains speed. */
    private final double[] toBoost;

    private final Map<Integer, Point> wormholeAfter = new HashMap<>();

    ReferenceRoute(CompiledLevel compiled, Candidate candidate) {
        this.candidate = candidate;
        FlightTrace trace = FlightTrace.of(compiled, candidate.replay());
        samples = trace.samples();
        distances = new double[samples.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + samples.get(i).speed() * Flight.TICK;
            lastGain = i < last() && samples.get(i).score() > samples.get(i - 1).score() ? i : lastGain;
        }
        legEnds = new int[samples.size()];
        legEnds[last()] = last();
        toBoost = new double[samples.size()];
        toBoost[last()] = Double.POSITIVE_INFINITY;
        for (int i = last() - 1; i >= 0; i--) {
            FlightTrace.Sample next = samples.get(i + 1);
            boolean broken = next.warped() || agreement(samples.get(i), next.dx(), next.dy()) < GLANCING;
            legEnds[i] = broken ? i : legEnds[i + 1];
            toBoost[i] = next.speed() > samples.get(i).speed() ? 0 : toBoost[i + 1] + distances[i + 1] - distances[i];
        }
        for (FlightTrace.EventStart start : trace.events()) {
            if (start.event().general() == FlightEvent.WARP
                    && compiled.level().objects().get(start.object()) instanceof RoundObject hole) {
                wormholeAfter.put(start.tick() - 1, hole.centre());
            } else if (start.event().general() == FlightEvent.SWITCH
                    && compiled.level().objects().get(start.object()) instanceof SignalSource source) {
                switchTouches.add(new SwitchTouch(start.tick(), start.object(), source));
            }
        }
    }

    /**
     * Returns the sample nearest to the bee, searching at most {@code within} pixels onwards from sample {@code from}.
     */
    int locate(Flight bee, int from, double within) {
        int nearest = from;
        double least = Double.POSITIVE_INFINITY;
        for (int i = from; i <= last() && distances[i] <= distances[from] + within; i++) {
            FlightTrace.Sample sample = samples.get(i);
            double offX = sample.x() - bee.x();
            double offY = sample.y() - bee.y();
            double gap =
                    Math.sqrt(offX * offX + offY * offY) + HEADING_PIXELS * (1 - agreement(sample, bee.dx(), bee.dy()));
            if (gap <= least) {
                least = gap;
                nearest = i;
            }
        }
        return nearest;
    }

    /**
     * Returns the point to head for, {@code distance} further along the route. If the leg ends before that, the point
     * is its wormhole, or lies straight on through the wall that it bounces off.
     */
    Point ahead(int from, double distance) {
        int i = from;
        while (i < legEnds[from] && distances[i] < distances[from] + distance) {
            i++;
        }
        FlightTrace.Sample sample = samples.get(i);
        double beyond = i == last() ? 0 : Math.max(0, distances[from] + distance - distances[i]);
        return wormholeAfter.getOrDefault(
                i, new Point(sample.x() + sample.dx() * beyond, sample.y() + sample.dy() * beyond));
    }

    /** Whether sample {@code to} is at most {@code distance} further on, with no bounce or wormhole before it. */
    boolean isStraightAhead(int from, int to, double distance) {
        return to <= legEnds[from] && distances[to] - distances[from] <= distance;
    }

    boolean boostsWithin(int from, double distance) {
        return toBoost[from] < distance;
    }

    boolean hasPointsAfter(int from) {
        return from < lastGain;
    }

    private int last() {
        return samples.size() - 1;
    }

    private static double agreement(FlightTrace.Sample sample, double dx, double dy) {
        return sample.dx() * dx + sample.dy() * dy;
    }
}
