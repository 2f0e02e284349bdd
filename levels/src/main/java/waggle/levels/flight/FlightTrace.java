package waggle.levels.flight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import waggle.levels.model.Replay;

/** A whole flight laid out for drawing: the bee at every tick, and what happened on the way. */
public record FlightTrace(Replay replay, List<Sample> samples, List<EventStart> events, FlightResult result) {
    /**
     * The bee's state after one tick. A sample's index is the number of ticks since the launch.
     *
     * @param warped whether the bee came through a wormhole, in which case no line joins this sample to the previous
     *     one
     */
    public record Sample(double x, double y, double dx, double dy, double speed, int score, boolean warped) {}

    /** The start of an event. An event that continues in the next tick is not recorded again. */
    public record EventStart(FlightEvent event, int object, int tick, double x, double y) {}

    public static FlightTrace of(CompiledLevel compiled, Replay replay) {
        return of(compiled, replay, Integer.MAX_VALUE);
    }

    /** Traces at most the first {@code maxTicks} ticks of a flight. */
    public static FlightTrace of(CompiledLevel compiled, Replay replay, int maxTicks) {
        ReplayPlayer player = new ReplayPlayer(compiled, replay);
        Flight flight = player.flight();
        List<Sample> samples = new ArrayList<>();
        List<EventStart> marks = new ArrayList<>();
        Map<List<?>, Integer> lastTicks = new HashMap<>();
        flight.setListener((event, object, x, y, amount) -> {
            Integer last = lastTicks.put(List.of(event, object), flight.ticks());
            if (last == null || last < flight.ticks() - 1) {
                marks.add(new EventStart(event, object, flight.ticks(), x, y));
            }
        });
        samples.add(sample(flight, false));
        while (!flight.isOver() && flight.ticks() < maxTicks) {
            int warps = flight.warps();
            player.step();
            samples.add(sample(flight, flight.warps() > warps));
        }
        return new FlightTrace(replay, List.copyOf(samples), List.copyOf(marks), flight.result());
    }

    private static Sample sample(Flight flight, boolean warped) {
        return new Sample(flight.x(), flight.y(), flight.dx(), flight.dy(), flight.speed(), flight.score(), warped);
    }
}
