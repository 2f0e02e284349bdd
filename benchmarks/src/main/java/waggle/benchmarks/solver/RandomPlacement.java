package waggle.benchmarks.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import waggle.levels.flight.FlightTrace;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Seeded random places and objects for the generated levels. */
final class RandomPlacement {
    private final Random random;

    RandomPlacement(Random random) {
        this.random = random;
    }

    static LevelObject at(Kind kind, String id, Point point) {
        return kind.create(id, point.x(), point.y());
    }

    static LevelObject wall(String id, Point... points) {
        return Kind.WALL.create(id, 0, 0).with("points", List.of(points));
    }

    /** Makes wasps whose paths cross the flight's path. */
    List<LevelObject> waspsAcross(FlightTrace trace) {
        List<LevelObject> wasps = new ArrayList<>();
        for (int i = 4 + random.nextInt(7); i > 0; i--) {
            Point crossing = pointOn(trace);
            Point end = near(crossing, between(100, 300));
            List<Point> path = List.of(end, crossing.plus(crossing.x() - end.x(), crossing.y() - end.y()));
            wasps.add(JsonRecord.with(
                    Kind.WASP.create("wasp" + i, 0, 0),
                    Map.of(
                            "path",
                            path,
                            "speed",
                            between(60, 200),
                            "phase",
                            random.nextDouble(),
                            "damage",
                            between(90, 400))));
        }
        return wasps;
    }

    Point pointOn(FlightTrace trace) {
        FlightTrace.Sample sample =
                trace.samples().get(random.nextInt(trace.samples().size()));
        return new Point(sample.x(), sample.y());
    }

    Point near(Point centre, double distance) {
        double angle = between(0, 2 * Math.PI);
        return centre.plus(distance * StrictMath.cos(angle), distance * StrictMath.sin(angle));
    }

    double between(double low, double high) {
        return low + random.nextDouble() * (high - low);
    }
}
