package waggle.benchmarks.game;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/** Helpers to wait on the JavaFX thread, and to measure CPU time and heap use. */
final class ProbeSupport {
    private ProbeSupport() {}

    static <T> T onFxThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }

    /** Blocks until the condition is true. It is checked once a frame, from the next frame on. */
    static void untilFrame(BooleanSupplier done) {
        var finished = new CompletableFuture<Boolean>();
        Platform.runLater(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                if (done.getAsBoolean()) {
                    stop();
                    finished.complete(true);
                }
            }
        }.start());
        finished.join();
    }

    static double cpuSeconds(ProcessHandle process) {
        return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    static double liveMegabytes() {
        var memory = ManagementFactory.getMemoryMXBean();
        // JavaFX frees a texture one frame after its image, and only every fourth garbage collection compacts the heap
        // fully.
        for (int pass = 0; pass < 6; pass++) {
            memory.gc();
            untilFrame(() -> true);
        }
        return memory.getHeapMemoryUsage().getUsed() / 1048576.0;
    }
}
