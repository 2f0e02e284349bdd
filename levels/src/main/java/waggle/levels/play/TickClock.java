package waggle.levels.play;

/** Measures frames by the real clock, so that the game runs at the same speed at any frame rate. */
public final class TickClock {
    /** A frame's duration is never capped below this. */
    private static final double MIN_CAP_SECONDS = 0.05;
    /** No frame counts for longer than this. */
    private static final double MAX_CAP_SECONDS = 0.25;

    private boolean running;
    private long lastNanos;
    private double lastFrame;

    /**
     * The seconds of play that a frame at this moment stands for. One long frame is a stall and is cut short, so that
     * the bee does not leap; a run of them is a slow machine, and counts in full.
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
