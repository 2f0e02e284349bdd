package waggle.editor.canvas;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import waggle.editor.analysis.FlightPreview;
import waggle.levels.flight.Flight;
import waggle.levels.play.BoardState;

/** The previewed flight at the time slider's position, and the board's state at that moment of the flight. */
record TimelineMoment(Flight flight, BoardState board) {
    /** Timers are repainted only this many times per second, because doing so repaints every static object. */
    private static final int TIMER_STEPS = 4;

    /** A value that is equal for two moments at which the static objects look the same. */
    record BoardChanges(BitSet objects, List<Double> timers) {}

    /** Empty at the level's start. While the flight is hidden, the bee stays in the hive. */
    static Optional<TimelineMoment> of(FlightPreview preview) {
        return preview.traced().filter(traced -> preview.tick() > 0).map(traced -> {
            Flight flight = traced.flightAt(preview.isShown() ? preview.tick() : 0);
            return new TimelineMoment(
                    flight, BoardState.atStart(traced.compiled().level()).at(flight));
        });
    }

    BoardChanges changes() {
        return new BoardChanges(
                board.changes(),
                board.signals().stream()
                        .map(signal -> Math.ceil(board.signal(signal.name()).secondsLeft() * TIMER_STEPS))
                        .toList());
    }
}
