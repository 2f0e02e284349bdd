package waggle.tooling.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * Spreads a loop over the cores that are free. The calling thread takes part and helpers are only ever extra, so
 * nested loops cannot starve each other.
 */
final class ParallelLoop {
    private final Semaphore free;

    ParallelLoop(int threads) {
        free = new Semaphore(threads - 1);
    }

    void forEach(int count, IntConsumer step) {
        AtomicInteger next = new AtomicInteger();
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                while (next.get() + helpers.size() < count && free.tryAcquire()) {
                    helpers.add(CompletableFuture.runAsync(() -> help(next, count, step), ParallelLoop::start));
                }
                step.accept(i);
            }
        } finally {
            for (CompletableFuture<Void> helper : helpers) {
                helper.join();
            }
        }
    }

    private void help(AtomicInteger next, int count, IntConsumer step) {
        try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                step.accept(i);
            }
        } finally {
            free.release();
        }
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work, "build-worker");
        thread.setDaemon(true);
        thread.start();
    }
}
