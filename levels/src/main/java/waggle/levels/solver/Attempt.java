package waggle.levels.solver;

import java.util.Comparator;
import waggle.levels.flight.Course;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.Outcome;
import waggle.levels.flight.Playback;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;

/** A flight that the solver tried, and how it ended. */
public record Attempt(Replay replay, FlightResult result) {
    static Attempt fly(Course course, Replay replay) {
        return new Attempt(replay, Playback.fly(course, replay));
    }

    /** Worst first: by how well the goal is met, then by how plain the flight is. */
    static Comparator<Attempt> ranking(Level level) {
        return Comparator.<Attempt, Boolean>comparing(attempt -> attempt.result.cleared())
                .thenComparing(attempt -> attempt.result.outcome() == Outcome.LANDED)
                .thenComparingDouble(attempt -> merit(level, attempt.result))
                .thenComparingInt(attempt -> -attempt.replay.steer().size())
                .thenComparingInt(attempt -> (int) attempt.result.health())
                .thenComparingLong(attempt -> -(long) attempt.replay.launch().tick() - attempt.result.ticks());
    }

    /** The score, less a little for each pixel by which a demanded landing on the hive was missed. */
    static double merit(Level level, FlightResult result) {
        if (!level.goal().hive() || result.onHive()) {
            return result.score();
        }
        Point hive = new Point(level.hive().x(), level.hive().y());
        return result.score() - hive.distanceTo(new Point(result.x(), result.y())) / 10;
    }
}
