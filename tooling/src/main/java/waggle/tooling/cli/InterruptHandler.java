package waggle.tooling.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Lets a command wind up after Ctrl+C, and still exit with its own status. */
final class InterruptHandler {
    private static final int GRACE_SECONDS = 30;

    private InterruptHandler() {}

    /** Runs the work. If the process is told to end meanwhile, {@code hurry} must make the work return soon. */
    static int run(Runnable hurry, IntSupplier work) {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Thread hook = new Thread(() -> {
            hurry.run();
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(Main.FAULT, GRACE_SECONDS, TimeUnit.SECONDS)
                            .join());
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            int result = work.getAsInt();
            status.complete(result);
            return result;
        } finally {
            status.complete(Main.FAULT);
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException e) {
                // The hook is running, and ends the process.
            }
        }
    }
}
