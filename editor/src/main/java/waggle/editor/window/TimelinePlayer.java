package waggle.editor.window;

import javafx.animation.AnimationTimer;
import waggle.editor.analysis.FlightPreview;
import waggle.levels.flight.Flight;

/** Moves the time slider at the game's own speed. */
final class TimelinePlayer extends AnimationTimer {
    private final FlightPreview flightPreview;
    private long startedAt;
    private int firstTick;
    private int lastSet;
    private boolean running;

    TimelinePlayer(FlightPreview flightPreview) {
        this.flightPreview = flightPreview;
    }

    boolean isRunning() {
        return running;
    }

    void toggle() {
        if (running) {
            stopAt(flightPreview.tick());
            return;
        }
        running = true;
        startedAt = System.nanoTime();
        firstTick = flightPreview.tick() >= flightPreview.timelineTicks() ? 0 : flightPreview.tick();
        seek(firstTick);
        start();
    }

    void stopAt(int tick) {
        running = false;
        stop();
        flightPreview.seek(tick);
    }

    @Override
    public void handle(long now) {
        int tick = firstTick + (int) ((System.nanoTime() - startedAt) * 1e-9 * Flight.TICKS_PER_SECOND);
        if (flightPreview.tick() != lastSet) {
            // The user has moved the slider, or opened another level.
            stopAt(flightPreview.tick());
        } else if (tick >= flightPreview.timelineTicks()) {
            stopAt(flightPreview.timelineTicks());
        } else {
            seek(tick);
        }
    }

    private void seek(int tick) {
        lastSet = tick;
        flightPreview.seek(tick);
    }
}
