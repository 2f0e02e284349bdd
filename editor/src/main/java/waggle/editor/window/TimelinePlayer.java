package waggle.editor.window;

import javafx.animation.AnimationTimer;
import waggle.editor.analysis.FlightPreview;
import waggle.levels.flight.Flight;

/** Moves the time slider at the game's own speed. */
final class TimelinePlayer extends AnimationTimer {
    private final FlightPreview flight;
    private long startedAt;
    private int firstTick;
    private int lastSet;
    private boolean running;

    TimelinePlayer(FlightPreview flight) {
        this.flight = flight;
    }

    boolean isRunning() {
        return running;
    }

    void toggle() {
        if (running) {
            halt(flight.tick());
            return;
        }
        running = true;
        startedAt = System.nanoTime();
        firstTick = flight.tick() >= flight.span() ? 0 : flight.tick();
        seek(firstTick);
        start();
    }

    void halt(int tick) {
        running = false;
        stop();
        flight.seek(tick);
    }

    @Override
    public void handle(long now) {
        int tick = firstTick + (int) ((System.nanoTime() - startedAt) * 1e-9 * Flight.TICKS_PER_SECOND);
        if (flight.tick() != lastSet) {
            // Somebody has taken hold of the slider, or opened another level.
            halt(flight.tick());
        } else if (tick >= flight.span()) {
            halt(flight.span());
        } else {
            seek(tick);
        }
    }

    private void seek(int tick) {
        lastSet = tick;
        flight.seek(tick);
    }
}
