package waggle.tooling.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/** A bar that shows on a terminal once a build has run for a while, and leaves nothing behind. */
final class ProgressBar implements DoubleConsumer {
    private static final int CELLS = 30;
    private static final int LINE_LETTERS = CELLS + "Packing [] 100%".length();
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

    private final PrintWriter out;
    private final boolean wanted;
    private boolean running;
    private long started;
    private double reached;
    private boolean shown;

    ProgressBar(PrintWriter out, boolean wanted) {
        this.out = out;
        this.wanted = wanted;
    }

    @Override
    public synchronized void accept(double share) {
        // A watch does not report builds that had nothing to do, so a falling share is also a start.
        if (!running || share <= reached) {
            running = true;
            started = System.nanoTime();
        }
        reached = share;
        if (wanted && System.nanoTime() - started > PATIENCE_NANOS && (shown || isTerminal())) {
            int full = (int) (share * CELLS);
            out.print("\rPacking [" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + (int) (share * 100) + "%");
            out.flush();
            shown = true;
        }
    }

    synchronized void finish() {
        if (shown) {
            out.print("\r" + " ".repeat(LINE_LETTERS) + "\r");
            out.flush();
        }
        running = false;
        shown = false;
    }

    /** From JDK 22 on there can be a console without a terminal, and a method that tells them apart. */
    @SuppressWarnings("SystemConsoleNull") // Both cases are handled, the later one by reflection.
    static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
