package waggle.editor.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import waggle.editor.HeadlessEditor;
import waggle.editor.document.Document;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.solver.SearchOptions;

/** When the solver runs. Its background jobs are queued here, and run only when a test says so. */
class SolverControllerTest {
    /** These are limited by effort and not by the clock, so they are brief and give one answer on any machine. */
    private static final List<SolverController.SearchPass> PASSES = List.of(
            new SolverController.SearchPass(SearchOptions.ofEffort(1), 4),
            new SolverController.SearchPass(SearchOptions.ofEffort(1).withSeed(1), 24));

    private final Queue<Runnable> jobs = new ArrayDeque<>();
    private final Document document = new Document(HeadlessEditor.level(HeadlessEditor.flower("f", 400, 300)));
    private final List<String> messages = new ArrayList<>();
    private final SolverController solver = new SolverController(
            document,
            new FlightPreview(document, new BackgroundJobs(Runnable::run, Runnable::run), messages::add),
            new BackgroundJobs(jobs::add, Runnable::run),
            messages::add,
            PASSES);

    private void runJobs() {
        while (!jobs.isEmpty()) {
            jobs.remove().run();
        }
    }

    private Level withFlowerAt(double y) {
        return HeadlessEditor.level(HeadlessEditor.flower("f", 400, y));
    }

    @Test
    void itSearchesByItselfAndThenRestsUntilAFlightCouldChange() {
        Level before = document.level();
        solver.runWhile(() -> true);
        assertThat(solver.verdict()).isEqualTo("Solving…");
        runJobs();
        assertThat(solver.verdict()).startsWith("Can be cleared, best 110");
        assertThat(solver.isRunning()).isFalse();
        assertThat(document.level()).isEqualTo(before);

        document.select(List.of("f"));
        document.edit(
                "Rename",
                before.with("name", "Other")
                        .withObjects(List.of(before.objects().get(0), Kind.BOX.create("box", 9, 9))));
        assertThat(jobs).isEmpty();
        assertThat(solver.assessment()).isPresent();

        document.edit("Move", withFlowerAt(100));
        assertThat(solver.assessment()).isEmpty();
        assertThat(solver.isRunning()).isTrue();
    }

    @Test
    void aDragStopsItUntilTheDragEnds() {
        solver.runWhile(() -> true);
        document.preview(withFlowerAt(100));
        runJobs();
        assertThat(solver.isRunning()).isFalse();
        assertThat(solver.assessment()).isEmpty();
        document.cancelPreview();
        assertThat(solver.isRunning()).isTrue();
    }

    @Test
    void theResultForAnEarlierLevelIsNeverShown() {
        solver.runWhile(() -> true);
        document.edit("Delete", HeadlessEditor.level());
        jobs.remove().run();
        assertThat(solver.assessment()).isEmpty();
        runJobs();
        assertThat(solver.verdict()).startsWith("Can be cleared, best 100");
    }

    @Test
    void aNewChainStartsASearch() {
        solver.runWhile(() -> true);
        runJobs();
        document.edit("Set chain", document.level().with("chain", 3));
        assertThat(solver.isRunning()).isTrue();
    }

    @Test
    void takingItsSuggestionIsOneStepThatUndoTakesBack() {
        Level before = document.level();
        solver.runWhile(() -> true);
        runJobs();
        solver.applySuggestion();
        assertThat(document.level().proof()).isNotNull();
        document.undo();
        assertThat(document.level()).isEqualTo(before);
    }
}
