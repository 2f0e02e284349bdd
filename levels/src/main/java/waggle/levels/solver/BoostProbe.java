package waggle.levels.solver;

import java.util.List;
import java.util.Map;
import waggle.levels.flight.Flight;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Bounds;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Physics;

/** Measures how much speed an object gives by flying at it, so that the solver needs no knowledge of its kind. */
final class BoostProbe {
    private static final int DIRECTIONS = 12;
    private static final double RUN_UP = 50;
    private static final int MAX_TICKS = 5 * Flight.TICKS_PER_SECOND;

    private BoostProbe() {}

    /** Returns the most that one pass over the object adds to the square of the speed, for a bee at a medium speed. */
    static double squaredSpeedGain(Level level, LevelObject object) {
        Bounds bounds = object.bounds();
        double away =
                Math.max(bounds.width(), bounds.height()) / 2 + level.physics().beeRadius() + RUN_UP;
        double middle = 3 * away;
        double speed = Math.max(1, level.physics().launchSpeed(0.4));
        Physics physics =
                JsonRecord.with(level.physics(), Map.of("friction", 0.0, "launchMin", speed, "launchMax", speed));
        LevelObject alone = object.with("when", "")
                .moved(middle - bounds.centre().x(), middle - bounds.centre().y());
        double fastest = speed;
        for (int i = 0; i < DIRECTIONS; i++) {
            double angle = 360.0 * i / DIRECTIONS;
            Hive hive = Hive.at(
                    middle - away * StrictMath.cos(Math.toRadians(angle)),
                    middle - away * StrictMath.sin(Math.toRadians(angle)));
            Level board = Level.empty("", 2 * middle, 2 * middle, hive)
                    .with("physics", physics)
                    .withObjects(List.of(alone));
            Flight flight = Flight.launch(LevelCompiler.compile(board), Launch.of(0, angle, 0));
            for (int tick = 0; tick < Math.min(MAX_TICKS, 2 * away / speed * Flight.TICKS_PER_SECOND); tick++) {
                flight.step(0);
            }
            fastest = Math.max(fastest, flight.speed());
        }
        return fastest * fastest - speed * speed;
    }
}
