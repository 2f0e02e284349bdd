package waggle.tooling.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import waggle.levels.concurrent.DaemonThreads;

/**
 * Runs a loop on the free cores. The calling thread also runs iterations and never waits for a worker to become free,
 * so nested loops cannot deadlock.
 */
final class ParallelLoop {
    private final Semaphore freeThreads;

    ParallelLoop(int threads) {
        freeThreads = new Semaphore(threads - 1);
    }

    void forEach(int count, IntConsumer body) {
        AtomicInteger next = new AtomicInteger();
        List<CompletableFuture<Void>> workers = new ArrayList<>();
        try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                while (next.get() + workers.size() < count && freeThreads.tryAcquire()) {
                    workers.add(
                            CompletableFuture.runAsync(() -> runWorker(next, count, body), ParallelLoop::startThread));
                }
                body.accept(i);
            }
        } finally {
            for (CompletableFuture<Void> worker : workers) {
                worker.join();
            }
        }
    }

    private void runWorker(AtomicInteger next, int count, IntConsumer body) {
        try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                body.accept(i);
            }
        } finally {
            freeThreads.release();
        }
    }

    private static void startThread(Runnable work) {
        DaemonThreads.create("build-worker", work).start();
    }
}
