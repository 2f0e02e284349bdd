package waggle.tooling.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Lets a command finish cleanly after Ctrl+C, and exit with its own status. */
final class InterruptHandler {
    private static final int GRACE_SECONDS = 30;

    private InterruptHandler() {}

    /** Runs the work. If the JVM starts to shut down meanwhile, {@code cancel} must make the work return soon. */
    static int run(Runnable cancel, IntSupplier work) {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Thread hook = new Thread(() -> {
            cancel.run();
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(Main.EXIT_FAILURE, GRACE_SECONDS, TimeUnit.SECONDS)
                            .join());
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            int result = work.getAsInt();
            status.complete(result);
            return result;
        } finally {
            status.complete(Main.EXIT_FAILURE);
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException e) {
                // The hook is running, and ends the process.
            }
        }
    }
}
