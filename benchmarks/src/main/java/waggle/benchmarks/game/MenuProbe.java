package waggle.benchmarks.game;

import java.util.List;
import javafx.stage.Window;
import waggle.benchmarks.Stopwatch;
import waggle.game.ui.Painter;
import waggle.tooling.cli.Main;

/** Runs {@code waggle play}, and says when its menu is there with all its pictures; or, if it stays, what idling costs. */
public final class MenuProbe {
    private static final long POLL_MILLIS = 20;
    /** Long enough for a notice to go, and for the compiler to finish. */
    private static final long SETTLE_MILLIS = 8_000;

    private static final long IDLE_MILLIS = 4_000;

    private MenuProbe() {}

    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> Main.main(new String[] {"play"})).start();
        while (!isMenuPainted()) {
            Thread.sleep(POLL_MILLIS);
        }
        if (List.of(args).contains(GameBenchmark.STAY)) {
            Thread.sleep(SETTLE_MILLIS);
            double before = Probes.cpuSeconds();
            Thread.sleep(IDLE_MILLIS);
            Stopwatch.report(
                    "idle menu, percent of one core",
                    (Probes.cpuSeconds() - before) * 1e5 / IDLE_MILLIS,
                    "almost none");
        } else {
            System.out.println(GameBenchmark.READY + " " + System.currentTimeMillis());
        }
        Runtime.getRuntime().halt(0);
    }

    private static boolean isMenuPainted() {
        try {
            return Probes.onFxThread(() -> Painter.isIdle()
                    && Window.getWindows().stream()
                            .map(window -> window.getScene().lookup("#Play"))
                            .anyMatch(button ->
                                    button != null && button.getLayoutBounds().getWidth() > 0));
        } catch (IllegalStateException toolkitNotStarted) {
            return false;
        }
    }
}
