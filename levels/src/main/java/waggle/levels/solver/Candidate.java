package waggle.levels.solver;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;

/** A flight that the solver tried, and how it ended. */
public record Candidate(Replay replay, FlightResult result) {
    static final Replay PLAINEST = Replay.of(Launch.of(0, 0, 0), List.of());

    /** A flight checks only this often whether it should stop, because reading the clock costs as much as a tick. */
    static final int TICKS_BETWEEN_CHECKS = 32;

    static Candidate fly(CompiledLevel compiled, Replay replay) {
        return new Candidate(replay, ReplayPlayer.fly(compiled, replay));
    }

    /** Flies a replay until it ends or is stopped. A stopped flight has the outcome {@code FLYING}. */
    static Candidate fly(CompiledLevel compiled, Replay replay, BooleanSupplier stopped) {
        return new Candidate(replay, flyUntil(compiled, replay, stopped).result());
    }

    /** Returns a placeholder for a flight that there was no time to fly. */
    static Candidate unflown(CompiledLevel compiled) {
        return fly(compiled, PLAINEST, () -> true);
    }

    static Flight flyUntil(CompiledLevel compiled, Replay replay, BooleanSupplier stopped) {
        var player = new ReplayPlayer(compiled, replay);
        Flight flight = player.flight();
        while (!flight.isOver() && !(flight.ticks() % TICKS_BETWEEN_CHECKS == 0 && stopped.getAsBoolean())) {
            player.step();
        }
        return flight;
    }

    /** False if there was no time to fly it to its end. */
    public boolean isFinished() {
        return result.outcome() != FlightOutcome.FLYING;
    }

    /** What the flight earns by a level's medals. */
    public Medal medal(Level level) {
        return level.medals().earned(result.cleared(), result.score());
    }

    /** Orders candidates from worst to best, by how well they meet the goal and then by how simple they are. */
    static Comparator<Candidate> ranking(Level level) {
        return Comparator.<Candidate, Boolean>comparing(candidate -> candidate.result.cleared())
                .thenComparing(candidate -> candidate.result.outcome() == FlightOutcome.LANDED)
                .thenComparing(Candidate::isFinished)
                .thenComparingDouble(candidate -> fitness(level, candidate.result))
                .thenComparingInt(candidate -> -candidate.replay.steer().size())
                .thenComparingInt(candidate -> (int) candidate.result.health())
                .thenComparingLong(
                        candidate -> -(long) candidate.replay.launch().tick() - candidate.result.ticks());
    }

    /** Returns the score. If the level demands a landing on the hive, a miss costs a little for each pixel. */
    static double fitness(Level level, FlightResult result) {
        if (!level.goal().hive() || result.onHive()) {
            return result.score();
        }
        Point hive = level.hive().centre();
        return result.score() - hive.distanceTo(new Point(result.x(), result.y())) / 10;
    }
}
