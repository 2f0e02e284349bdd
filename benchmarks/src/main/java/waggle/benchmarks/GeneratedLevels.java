package waggle.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Replay;

/** Generates seeded levels of any size, all with the same density of objects. */
public final class GeneratedLevels {
    /** There is one object for each 140 by 140 px, so that 50,000 objects just fit the largest board. */
    private static final int SPACING = 140;

    private GeneratedLevels() {}

    /**
     * A tenth of the objects are patrolling wasps, which do no harm so that flights last. A few are walls and strips,
     * and the rest are flowers.
     */
    public static Level crowded(int count) {
        Random random = new Random(count);
        int side = (int) (Math.sqrt(count) * SPACING);
        List<LevelObject> objects = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Point at = new Point(100 + random.nextInt(side - 200), 100 + random.nextInt(side - 200));
            List<Point> line = List.of(at, at.plus(random.nextInt(200) - 100, random.nextInt(200) - 100));
            Kind kind =
                    i % 10 == 0 ? Kind.WASP : i % 50 == 1 ? Kind.WALL : i % 50 == 2 ? Kind.SPEED_STRIP : Kind.FLOWER;
            LevelObject object = kind.create("o" + i, at.x(), at.y());
            object = object instanceof PolylineObject polyline ? polyline.withPoints(line) : object;
            objects.add(
                    kind == Kind.WASP
                            ? object.with("damage", 0.0)
                            : kind == Kind.SPEED_STRIP ? object.with("boost", 100.0) : object);
        }
        return Level.empty("Crowded", side, side, Hive.at(side / 2.0, side / 2.0))
                .withObjects(objects)
                .withProof(Replay.of(Launch.of(0, 33, 0.8), List.of()));
    }

    /**
     * A level of roaming wasps and a few flowers. The wasps do little harm, so that its flight lasts about a minute.
     */
    public static Level roaming(int count) {
        Random random = new Random(count);
        int side = (int) (Math.sqrt(count) * SPACING);
        double middle = side / 2.0;
        List<LevelObject> objects = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            objects.add(JsonRecord.with(
                    Kind.ROAMING_WASP.create("o" + i, random.nextInt(side), random.nextInt(side)),
                    Map.of("angle", (double) random.nextInt(360), "damage", 2.0)));
        }
        for (int i = 1; i <= 3; i++) {
            objects.add(Kind.FLOWER.create("flower" + i, middle + 120 * i, middle + 20 * i * i));
        }
        Level level = Level.empty("Roaming", side, side, Hive.at(middle, middle));
        return level.with(
                        "physics",
                        JsonRecord.with(
                                level.physics(), "friction", level.physics().launchMax() / 60))
                .withObjects(objects)
                .withProof(Replay.of(Launch.of(0, 33, 1), List.of()));
    }
}
