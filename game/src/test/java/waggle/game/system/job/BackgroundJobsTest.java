package waggle.game.system.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Both executors are queues here, which run only when a test says so. */
class BackgroundJobsTest {
    private final Deque<Runnable> background = new ArrayDeque<>();
    private final Deque<Runnable> ui = new ArrayDeque<>();
    private final BackgroundJobs jobs = new BackgroundJobs(background::add, ui::add);
    private final List<Integer> results = new ArrayList<>();
    private final List<JobFailure> failures = new ArrayList<>();

    private void runAll() {
        while (!background.isEmpty() || !ui.isEmpty()) {
            (background.isEmpty() ? ui : background).remove().run();
        }
    }

    private static int fail(Throwable thrown) throws Exception {
        if (thrown instanceof Error error) {
            throw error;
        }
        throw (Exception) thrown;
    }

    @Test
    void whateverAJobThrowsReachesItsHandlerOnTheUiThread() {
        List<Throwable> thrown = List.of(
                new IOException(), new IllegalStateException(), new OutOfMemoryError(), new StackOverflowError());
        thrown.forEach(each -> jobs.submit(() -> fail(each), results::add, failures::add));
        background.forEach(Runnable::run);
        background.clear();
        assertThat(failures).isEmpty();
        assertThat(jobs.isIdle()).isFalse();

        runAll();
        assertThat(failures).map(JobFailure::cause).isEqualTo(thrown);
        assertThat(results).isEmpty();
        assertThat(jobs.isIdle()).isTrue();
    }

    @Test
    void aResultHandlerThatThrowsIsAFailureToo() {
        jobs.submit(() -> 0, result -> results.add(1 / result), failures::add);
        runAll();
        assertThat(failures).map(JobFailure::cause).singleElement().isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aJobWhoseThreadCannotStartFails() {
        new BackgroundJobs(
                        job -> {
                            throw new OutOfMemoryError("no thread");
                        },
                        ui::add)
                .submit(() -> 1, results::add, failures::add);
        runAll();
        assertThat(failures).map(JobFailure::reason).containsExactly("Waggle ran out of memory (OutOfMemoryError).");
    }

    @Test
    void theWaitForAFailedJobEndsWithoutTheUiThread() {
        var outcome = jobs.supply(() -> fail(new UncheckedIOException(new AccessDeniedException("a"))), failures::add);
        background.remove().run();
        assertThat(outcome).isCompletedWithValue(Optional.empty());

        runAll();
        assertThat(failures.get(0).message("It was not saved.")).isEqualTo("It was not saved. Permission denied.");
    }

    @Test
    void ofTheJobsThatArriveDuringASlowOneOnlyTheNewestRuns() {
        BackgroundJobs latest = jobs.latestOnly();
        IntStream.rangeClosed(1, 5).forEach(job -> latest.submit(() -> job, results::add, failures::add));
        runAll();
        assertThat(results).containsExactly(1, 5);
    }

    @Test
    void theQueueGoesOnEvenIfAFailureHandlerThrows() {
        BackgroundJobs latest = jobs.latestOnly();
        latest.submit(() -> fail(new IOException()), results::add, failure -> {
            throw new IllegalStateException();
        });
        latest.submit(() -> 2, results::add, failures::add);
        assertThatThrownBy(this::runAll).isInstanceOf(IllegalStateException.class);
        runAll();
        assertThat(results).containsExactly(2);
    }

    @Test
    void discardedJobsReachNoHandlerEvenIfTheyHaveEnded() {
        BackgroundJobs latest = jobs.latestOnly();
        latest.submit(() -> 1, results::add, failures::add);
        latest.submit(() -> 2, results::add, failures::add);
        background.remove().run();
        latest.discardSubmitted();
        latest.submit(() -> 3, results::add, failures::add);
        runAll();
        assertThat(results).containsExactly(3);
    }
}
