package waggle.tooling.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SchedulingTest {
    private final Map<String, Task<String>> tasks = new HashMap<>();
    private Engine engine;

    @BeforeEach
    void createEngine() throws IOException {
        engine = SampleProject.inMemory().engineBuilder().threads(2).create();
    }

    @Test
    void independentTasksRunAtTheSameTime() {
        CyclicBarrier barrier = new CyclicBarrier(2);
        define("meet", (context, name) -> {
            barrier.await(60, TimeUnit.SECONDS);
            return name;
        });
        assertThat(runAll("meet", "a", "b").orThrow()).isEqualTo("[a, b]");
    }

    @Test
    void aTaskThatManyNeedRunsOnce() {
        define("shared", (context, name) -> "s");
        define("user", (context, name) -> context.run(tasks.get("shared"), ""));
        assertThat(runAll("user", "a", "b", "c", "d").tasksRun()).isEqualTo(6);
    }

    @Test
    void aCycleIsAnErrorThatNamesItsTasks() {
        define("ping", (context, name) -> context.run(tasks.get("pong"), name));
        define("pong", (context, name) -> context.run(tasks.get("ping"), name));
        assertThatThrownBy(runAll("ping", "x")::orThrow).hasMessageContaining("cycle: ping x -> pong x -> ping x");
    }

    @Test
    void aCycleAcrossThreadsIsAnErrorAndNotAHang() {
        CyclicBarrier barrier = new CyclicBarrier(2);
        define("side", (context, name) -> {
            barrier.await(60, TimeUnit.SECONDS);
            return context.run(tasks.get("side"), name.equals("a") ? "b" : "a");
        });
        assertThat(runAll("side", "a", "b").failures())
                .singleElement()
                .asString()
                .contains("cycle", "side a", "side b");
    }

    @Test
    void aFailingTaskHidesNoOtherAndOnlyFailuresRunAgain() {
        define("parse", (context, text) -> "" + Integer.parseInt(text));
        Outcome<String> outcome = runAll("parse", "y", "1", "x");
        assertThat(outcome.result()).isEmpty();
        assertThat(outcome.failures()).extracting(Outcome.Failure::argument).containsExactly("x", "y");
        assertThat(outcome.tasksRun()).isOne();
        Outcome<String> again = engine.run(tasks.get("all"), "");
        assertThat(again.failures()).hasSize(2);
        assertThat(again.tasksRun()).isZero();
    }

    @Test
    void aTaskNameCanBeUsedOnce() {
        define("one", (context, name) -> name);
        assertThatThrownBy(() -> define("one", (context, name) -> name)).hasMessageContaining("taken");
    }

    private void define(String name, Task.Body<String> body) {
        tasks.put(name, engine.task(name, body));
    }

    private Outcome<String> runAll(String task, String... arguments) {
        define(
                "all",
                (context, none) ->
                        context.runAll(tasks.get(task), List.of(arguments)).toString());
        return engine.run(tasks.get("all"), "");
    }
}
