package waggle.game.gameplay;

/** Measures frames by the real clock, so that the game runs at the same speed at any frame rate. */
public final class TickClock {
    /** A frame may always count for this long. */
    private static final double ORDINARY_FRAME = 0.05;
    /** No frame counts for longer. */
    private static final double LONGEST_FRAME = 0.25;

    private boolean running;
    private long lastNanos;
    private double lastFrame;

    /**
     * The seconds of play that a frame at this moment stands for. One long frame is a stall and is cut short, so that
     * the bee does not leap; a run of them is a slow machine, and counts in full.
     */
    public double frame(long nanos) {
        double elapsed = running ? (nanos - lastNanos) / 1e9 : 0;
        double bound = Math.min(LONGEST_FRAME, Math.max(ORDINARY_FRAME, 2 * lastFrame));
        running = true;
        lastNanos = nanos;
        lastFrame = elapsed;
        return Math.min(elapsed, bound);
    }

    /** Forgets the last frame, so that a pause does not count. */
    public void stop() {
        running = false;
    }
}
