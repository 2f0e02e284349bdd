package waggle.tooling.pack;

import java.util.function.DoubleConsumer;

/** Turns checked levels and written bytes into one share of a build. */
final class PackProgress {
    private static final double CHECKING = 0.8;
    private static final double SMALLEST_STEP = 0.005;

    private final DoubleConsumer listener;
    private int levels;
    private int checked;
    private double told;

    PackProgress(DoubleConsumer listener) {
        this.listener = listener;
    }

    synchronized void start(int levels) {
        this.levels = levels;
        checked = 0;
        told = 0;
    }

    synchronized void levelChecked() {
        tell(CHECKING * ++checked / Math.max(checked, levels));
    }

    synchronized void written(double share) {
        tell(CHECKING + (1 - CHECKING) * share);
    }

    private void tell(double share) {
        if (share - told >= SMALLEST_STEP || (share >= 1 && told < 1)) {
            told = share;
            listener.accept(share);
        }
    }
}
