package waggle.tooling.pack.build;

import java.util.function.DoubleConsumer;

/** Combines checked levels and written bytes into one progress fraction. */
final class PackProgress {
    private static final double CHECKING_FRACTION = 0.8;
    private static final double MIN_STEP = 0.005;

    private final DoubleConsumer listener;
    private int levels;
    private int checked;
    private double reported;

    PackProgress(DoubleConsumer listener) {
        this.listener = listener;
    }

    synchronized void start(int levels) {
        this.levels = levels;
        checked = 0;
        reported = 0;
    }

    synchronized void levelChecked() {
        report(CHECKING_FRACTION * ++checked / Math.max(checked, levels));
    }

    synchronized void written(double fraction) {
        report(CHECKING_FRACTION + (1 - CHECKING_FRACTION) * fraction);
    }

    private void report(double fraction) {
        if (fraction - reported >= MIN_STEP || (fraction >= 1 && reported < 1)) {
            reported = fraction;
            listener.accept(fraction);
        }
    }
}
