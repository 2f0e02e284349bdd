package waggle.levels.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Goal;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Builds the small levels that the solver's tests search. */
final class SolverTestLevels {
    private SolverTestLevels() {}

    /** A board whose hive is halfway up its left side and gives no bonus. */
    static Level board(double width, double height, double goal, LevelObject... objects) {
        return Level.empty("Test", width, height, JsonRecord.with(Hive.at(100, height / 2), "bonus", 0.0))
                .with("goal", Goal.of(goal, false))
                .withObjects(List.of(objects));
    }

    static Level withPhysics(Level level, Map<String, Double> changes) {
        return level.with("physics", JsonRecord.with(level.physics(), changes));
    }

    static LevelObject flower(String id, double x, double y) {
        return Kind.FLOWER.create(id, x, y);
    }

    static LevelObject wall(double... coordinates) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < coordinates.length; i += 2) {
            points.add(new Point(coordinates[i], coordinates[i + 1]));
        }
        return JsonRecord.with(Kind.WALL.create("wall" + points, 0, 0), "points", points);
    }

    static LevelObject wormhole(String id, double x, double y, @Nullable String to) {
        return JsonRecord.with(Kind.WORMHOLE.create(id, x, y), "to", to);
    }

    /** One that stings to death at a touch. */
    static LevelObject wasp(double radius, double speed, Point... path) {
        return JsonRecord.with(
                Kind.WASP.create("wasp" + List.of(path), 0, 0),
                Map.of("path", List.of(path), "radius", radius, "speed", speed, "damage", 20_000.0));
    }

    /** Twelve flowers along a wave, which takes steering to follow. */
    static Level wave(double goal) {
        return board(
                2400,
                720,
                goal,
                IntStream.range(0, 12)
                        .mapToObj(i -> flower("f" + i, 300 + 170 * i, 360 + 150 * StrictMath.sin(i * 0.9)))
                        .toArray(LevelObject[]::new));
    }
}
