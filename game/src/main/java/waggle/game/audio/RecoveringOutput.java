package waggle.game.audio;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Notices when a sound device fails, reports it once, and says when to try it again. */
final class RecoveringOutput {
    /**
     * A device's speed is measured over a window of this many blocks. That is about two seconds, more than any buffer
     * holds.
     */
    static final int WINDOW_BLOCKS = 2 * Synth.RATE / Mixer.BLOCK_FRAMES;

    /**
     * A lost device may accept every block at once, as on Windows. A working device cannot accept a window this
     * quickly.
     */
    private static final long MIN_WINDOW_NANOS = Duration.ofMillis(500).toNanos();

    private final AudioOutput output;
    private final Consumer<String> onProblem;
    private final long retryNanos;
    private final LongSupplier nanoTime;
    private long retryAt;
    private long windowStart;
    private int windowBlocks;
    private boolean reported;

    RecoveringOutput(AudioOutput output, Consumer<String> onProblem, Duration retry, LongSupplier nanoTime) {
        this.output = output;
        this.onProblem = onProblem;
        this.nanoTime = nanoTime;
        retryNanos = retry.toNanos();
        retryAt = nanoTime.getAsLong();
    }

    /** Returns 0 if a block may be played now. */
    long nanosUntilRetry() {
        return Math.max(0, retryAt - nanoTime.getAsLong());
    }

    /** Returns whether the device took the block. */
    boolean play(byte[] block) {
        if (windowBlocks == 0) {
            windowStart = nanoTime.getAsLong();
        }
        try {
            output.play(block);
            if (++windowBlocks == WINDOW_BLOCKS) {
                windowBlocks = 0;
                if (nanoTime.getAsLong() - windowStart < MIN_WINDOW_NANOS) {
                    throw new IOException("The sound device has gone");
                }
                // The flag is reset only now, or a device that opens and then fails at once would be reported at every
                // attempt.
                reported = false;
            }
            return true;
        } catch (IOException e) {
            release();
            retryAt = nanoTime.getAsLong() + retryNanos;
            if (!reported) {
                reported = true;
                onProblem.accept(e.getMessage() + ", so the game is silent until there is one.");
            }
            return false;
        }
    }

    void release() {
        windowBlocks = 0;
        output.release();
    }
}
