package waggle.levels.play;

/** Measures frames by the real clock, so that the game runs at the same speed at any frame rate. */
public final class TickClock {
    /** The cap on a frame's duration is never lower than this. */
    private static final double MIN_CAP_SECONDS = 0.05;
    /** No frame counts for longer than this. */
    private static final double MAX_CAP_SECONDS = 0.25;

    private boolean running;
    private long lastNanos;
    private double lastFrame;

    /**
     * Returns the seconds of play for a frame at this moment. A single long frame is a stall and is capped, so that the
     * bee does not leap. A series of long frames means a slow machine, and counts in full.
     */
    public double frame(long nanos) {
        double elapsed = running ? (nanos - lastNanos) / 1e9 : 0;
        double cap = Math.min(MAX_CAP_SECONDS, Math.max(MIN_CAP_SECONDS, 2 * lastFrame));
        running = true;
        lastNanos = nanos;
        lastFrame = elapsed;
        return Math.min(elapsed, cap);
    }

    /** Forgets the last frame, so that a pause does not count. */
    public void stop() {
        running = false;
    }
}
