package waggle.tooling.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/** A terminal progress bar that appears after a short delay and is erased when the work ends. */
final class ProgressBar implements DoubleConsumer {
    private static final int BAR_WIDTH = 30;

    private static final long SHOW_DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

    private final PrintWriter out;
    private final String label;
    private final boolean enabled;
    private boolean running;
    private long started;
    private double lastFraction;
    private boolean shown;

    ProgressBar(PrintWriter out, String label, boolean enabled) {
        this.label = label;
        this.out = out;
        this.enabled = enabled;
    }

    @Override
    public synchronized void accept(double fraction) {
        // A watch does not report up-to-date builds, so a falling fraction also means that a new build started.
        if (!running || fraction <= lastFraction) {
            running = true;
            started = System.nanoTime();
        }
        lastFraction = fraction;
        if (enabled && System.nanoTime() - started > SHOW_DELAY_NANOS && (shown || Terminal.isInteractive())) {
            int filledCells = (int) (fraction * BAR_WIDTH);
            out.print("\r" + label + " [" + "#".repeat(filledCells) + "-".repeat(BAR_WIDTH - filledCells) + "] "
                    + (int) (fraction * 100) + "%");
            out.flush();
            shown = true;
        }
    }

    synchronized void finish() {
        if (shown) {
            out.print("\r" + " ".repeat(label.length() + BAR_WIDTH + " [] 100%".length()) + "\r");
            out.flush();
        }
        running = false;
        shown = false;
    }
}
