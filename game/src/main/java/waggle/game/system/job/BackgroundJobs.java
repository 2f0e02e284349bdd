package waggle.game.system.job;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.levels.concurrent.DaemonThreads;

/**
 * The only way in which the game and the editor run work off the UI thread. Every job needs a failure handler. Whatever
 * the job or its result handler throws, errors included, is logged and given to that handler on the UI thread.
 */
public final class BackgroundJobs {
    /** A job that has no result. */
    @FunctionalInterface
    public interface VoidJob {
        void run() throws Exception;
    }

    private final Executor threads;
    private final Executor ui;
    private final boolean latestOnly;
    private final AtomicInteger unanswered = new AtomicInteger();

    // Only the UI thread changes these fields.
    private @Nullable Runnable waiting;
    private int generation;

    /**
     * Jobs run on {@code threads}, and handlers on {@code ui}. A thread-safe caller may pass {@code Runnable::run} as
     * {@code ui}.
     */
    public BackgroundJobs(Executor threads, Executor ui) {
        this(threads, ui, false);
    }

    private BackgroundJobs(Executor threads, Executor ui, boolean latestOnly) {
        this.threads = threads;
        this.ui = ui;
        this.latestOnly = latestOnly;
    }

    /** Starts every job at once. The threads end when idle, and never keep the program alive. */
    public static BackgroundJobs parallel(String threadName, Executor ui) {
        return new BackgroundJobs(Executors.newCachedThreadPool(DaemonThreads.named(threadName)), ui);
    }

    /** Gives each job a thread that ends with the job. This suits a long-running loop. */
    public static BackgroundJobs onNewThreads(String threadName, Executor ui) {
        return new BackgroundJobs(job -> DaemonThreads.create(threadName, job).start(), ui);
    }

    /** Starts jobs in the order given, and runs at most {@code count} at a time. */
    public static BackgroundJobs onThreads(int count, String threadName, Executor ui) {
        return new BackgroundJobs(Executors.newFixedThreadPool(count, DaemonThreads.named(threadName)), ui);
    }

    /**
     * A new queue on the same threads, whose {@link #submit} runs one job at a time. Of the jobs that arrive meanwhile,
     * only the newest is kept, so dragging never builds up a backlog behind a slow job. Use it on the UI thread only.
     */
    public BackgroundJobs latestOnly() {
        return new BackgroundJobs(threads, ui, true);
    }

    /** Runs a job, and then {@code onResult}. If either throws, {@code onFailure} is called. */
    public <T extends @Nullable Object> void submit(
            Callable<T> job, Consumer<T> onResult, Consumer<JobFailure> onFailure) {
        int submittedIn = generation;
        Consumer<Runnable> answer = handler -> ui.execute(() -> {
            try {
                if (submittedIn == generation) {
                    handler.run();
                }
            } finally {
                unanswered.decrementAndGet();
                startWaiting();
            }
        });
        Runnable start = () -> {
            unanswered.incrementAndGet();
            execute(
                    job,
                    result -> answer.accept(() -> deliver(result, onResult, onFailure)),
                    failure -> answer.accept(() -> onFailure.accept(failure)));
        };
        if (latestOnly && !isIdle()) {
            waiting = start;
        } else {
            start.run();
        }
    }

    /** Runs a job that has no result, such as a loop that lasts as long as the program. Any thread may call it. */
    public void run(VoidJob job, Consumer<JobFailure> onFailure) {
        var unused = supply(
                () -> {
                    job.run();
                    return true;
                },
                onFailure);
    }

    /** Does {@link #run} after a delay. */
    public void runAfter(Duration delay, VoidJob job, Consumer<JobFailure> onFailure) {
        after(delay, Runnable::run, () -> run(job, onFailure));
    }

    /** Starts a job that the caller may wait for, even on the UI thread. The result is empty if the job fails. */
    public <T> CompletableFuture<Optional<T>> supply(Callable<T> job, Consumer<JobFailure> onFailure) {
        var outcome = new CompletableFuture<Optional<T>>();
        execute(job, result -> outcome.complete(Optional.of(result)), failure -> {
            try {
                ui.execute(() -> onFailure.accept(failure));
            } finally {
                outcome.complete(Optional.empty());
            }
        });
        return outcome;
    }

    /** Runs an action on the UI thread. A job reports its progress in this way. */
    public void onUiThread(Runnable action) {
        ui.execute(action);
    }

    /** Runs an action on the UI thread after a delay. Unlike an animation, the wait uses no processor time. */
    public void onUiThreadAfter(Duration delay, Runnable action) {
        after(delay, ui, action);
    }

    private static void after(Duration delay, Executor executor, Runnable action) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, executor)
                .execute(action);
    }

    /**
     * Stops the handlers of all jobs submitted so far from being called. Call it on the UI thread when the results are
     * obsolete.
     */
    public void discardSubmitted() {
        generation++;
        waiting = null;
    }

    /** Whether every job given to {@link #submit} has ended, and its handler has run. */
    public boolean isIdle() {
        return unanswered.get() == 0;
    }

    private void startWaiting() {
        Runnable next = waiting;
        if (next != null) {
            waiting = null;
            next.run();
        }
    }

    /** Calls exactly one of the two listeners, without switching to the UI thread. */
    private <T extends @Nullable Object> void execute(Callable<T> job, Consumer<T> done, Consumer<JobFailure> failed) {
        try {
            threads.execute(() -> {
                T result;
                try {
                    result = job.call();
                } catch (Throwable thrown) {
                    failed.accept(JobFailure.logged(thrown));
                    return;
                }
                done.accept(result);
            });
        } catch (RejectedExecutionException | OutOfMemoryError noThread) {
            failed.accept(JobFailure.logged(noThread));
        }
    }

    private static <T extends @Nullable Object> void deliver(
            T result, Consumer<T> onResult, Consumer<JobFailure> onFailure) {
        try {
            onResult.accept(result);
        } catch (Throwable thrown) {
            onFailure.accept(JobFailure.logged(thrown));
        }
    }
}
