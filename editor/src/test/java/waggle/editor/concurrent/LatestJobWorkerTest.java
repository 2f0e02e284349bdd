package waggle.editor.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LatestJobWorkerTest {
    @Test
    void ofTheJobsThatArriveDuringASlowOneOnlyTheNewestRuns() {
        Deque<Runnable> background = new ArrayDeque<>();
        LatestJobWorker worker = new LatestJobWorker(new EditorExecutors(background::add, Runnable::run));
        List<Integer> results = new ArrayList<>();
        IntStream.rangeClosed(1, 5).forEach(job -> worker.submit(() -> job, results::add));
        while (!background.isEmpty()) {
            background.remove().run();
        }
        assertThat(results).containsExactly(1, 5);
    }
}
