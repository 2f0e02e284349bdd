package waggle.levels.classic;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import waggle.levels.model.Flower;
import waggle.levels.model.Goal;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Medals;
import waggle.levels.model.Physics;
import waggle.levels.model.Point;
import waggle.levels.model.RoamingWasp;
import waggle.levels.model.SpeedStrip;

/** Makes the classic board from a seed. */
public final class ClassicBoard {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 600;
    private static final int FLOWERS = 15;
    private static final int WASPS = 3;
    private static final int SPACING = 80;
    private static final int MARGIN = 40;
    private static final int CLEAR_LEFT = WIDTH * 15 / 100;
    /** This gain, compounded over two ticks, adds 3% to the speed every 1/60 s. */
    private static final double STRIP_GAIN = 1.787;
    /** The turn rate of 345°/s equals 11.5° for each key event at the usual key repeat rate of 30 a second. */
    private static final Physics PHYSICS = new Physics(40, 318, 742, 25.2, 900, 345, 120, JsonExtras.NONE);

    // Random's sequence is fixed by the Java specification, so a seed gives the same board on every JDK.
    private final Random random;
    private final List<Point> taken = new ArrayList<>();

    private ClassicBoard(long seed) {
        random = new Random(scrambled(seed));
    }

    public static Level generate(long seed) {
        return Level.empty("Classic " + seed, WIDTH, HEIGHT, new Hive(80, 300, 80, 100, null, JsonExtras.NONE))
                .with(
                        "hint",
                        "These flowers never run dry. Linger on them, dodge the wasps, and land at home for a bonus.")
                .with("goal", Goal.of(300, false))
                .with("medals", Medals.of(900, 1600))
                .with("physics", PHYSICS)
                .withObjects(new ClassicBoard(seed).objects());
    }

    private List<LevelObject> objects() {
        List<LevelObject> objects = new ArrayList<>();
        Point strip = freeSpot();
        objects.add(
                new SpeedStrip("strip", strip.x(), strip.y(), 60, 60, 0, 0, STRIP_GAIN, "", null, "", JsonExtras.NONE));
        for (int i = 1; i <= FLOWERS; i++) {
            Point spot = freeSpot();
            objects.add(
                    new Flower("flower-" + i, spot.x(), spot.y(), 40, 10, true, null, "", null, "", JsonExtras.NONE));
        }
        for (int i = 1; i <= WASPS; i++) {
            Point spot = spot(WIDTH / 2);
            objects.add(new RoamingWasp(
                    "wasp-" + i, spot.x(), spot.y(), random.nextInt(360), 24, 30, 90, "", null, "", JsonExtras.NONE));
        }
        return objects;
    }

    private Point freeSpot() {
        while (true) {
            Point spot = spot(CLEAR_LEFT + MARGIN);
            if (taken.stream().allMatch(other -> other.distanceTo(spot) >= SPACING)) {
                taken.add(spot);
                return spot;
            }
        }
    }

    private Point spot(int left) {
        return new Point(
                left + random.nextInt(WIDTH - MARGIN - left + 1), MARGIN + random.nextInt(HEIGHT - 2 * MARGIN + 1));
    }

    // Neighbouring seeds, such as two dates, would otherwise start with nearly the same numbers.
    private static long scrambled(long seed) {
        long mixed = seed * 0x9e3779b97f4a7c15L;
        return mixed ^ (mixed >>> 29);
    }
}
