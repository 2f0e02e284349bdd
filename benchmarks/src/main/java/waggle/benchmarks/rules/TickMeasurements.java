package waggle.benchmarks.rules;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import waggle.benchmarks.GeneratedLevels;
import waggle.levels.classic.ClassicBoard;
import waggle.levels.flight.Flight;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;

/** Measures the ticks of steered flights. When a flight ends, another is launched in a new direction. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields in.
public class TickMeasurements {
    private static final int MID_FLIGHT = 1200;

    @Param({"classic", "50", "50000"})
    public String board;

    private Flight flight;
    private Flight original;
    private int launches;

    @Setup
    public void launch() {
        Level level =
                board.equals("classic") ? ClassicBoard.generate(1) : GeneratedLevels.crowded(Integer.parseInt(board));
        flight = Flight.launch(LevelCompiler.compile(level), Launch.of(0, 33, 0.8));
        while (flight.ticks() < MID_FLIGHT && !flight.isOver()) {
            tick();
        }
        original = flight.copy();
    }

    @Benchmark
    public double tick() {
        if (flight.isOver()) {
            flight.relaunch(0, ++launches * 137.5 % 360, 0.8);
        }
        // Steers for one tick in eight, in quarter-second turns.
        int phase = flight.ticks() >> 5 & 15;
        flight.step(phase == 3 ? 1 : phase == 11 ? -1 : 0);
        return flight.x();
    }

    @Benchmark
    public double copy() {
        flight.copyFrom(original);
        return flight.x();
    }
}
