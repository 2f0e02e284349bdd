package waggle.levels.solver;

import java.util.Comparator;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;

/** A flight that the solver tried, and how it ended. */
public record Candidate(Replay replay, FlightResult result) {
    static Candidate fly(CompiledLevel compiled, Replay replay) {
        return new Candidate(replay, ReplayPlayer.fly(compiled, replay));
    }

    /** What the flight earns by a level's medals. */
    public Medal medal(Level level) {
        return level.medals().earned(result.cleared(), result.score());
    }

    /** Worst first: by how well the goal is met, then by how simple the flight is. */
    static Comparator<Candidate> ranking(Level level) {
        return Comparator.<Candidate, Boolean>comparing(candidate -> candidate.result.cleared())
                .thenComparing(candidate -> candidate.result.outcome() == FlightOutcome.LANDED)
                .thenComparingDouble(candidate -> fitness(level, candidate.result))
                .thenComparingInt(candidate -> -candidate.replay.steer().size())
                .thenComparingInt(candidate -> (int) candidate.result.health())
                .thenComparingLong(
                        candidate -> -(long) candidate.replay.launch().tick() - candidate.result.ticks());
    }

    /** The score, less a little for each pixel by which a demanded landing on the hive was missed. */
    static double fitness(Level level, FlightResult result) {
        if (!level.goal().hive() || result.onHive()) {
            return result.score();
        }
        Point hive = new Point(level.hive().x(), level.hive().y());
        return result.score() - hive.distanceTo(new Point(result.x(), result.y())) / 10;
    }
}
