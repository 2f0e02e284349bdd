package waggle.editor.context;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.ScriptedPrompts;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.analysis.SolverController;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.solver.SearchOptions;
import waggle.tooling.pack.PackScaffold;

/** What the editor does when its jobs fail, or end after the user has moved on. Jobs run only when a test says so. */
class BackgroundWorkTest {
    private static final String NO_MEMORY = "Waggle ran out of memory (OutOfMemoryError).";

    @TempDir
    Path folder;

    private final Deque<Runnable> background = new ArrayDeque<>();
    private final Deque<Runnable> ui = new ArrayDeque<>();
    private final ScriptedPrompts prompts = new ScriptedPrompts();
    private EditorContext editor;
    private boolean failing;

    @BeforeEach
    void openALevel() {
        editor = new EditorContext(folder.resolve("home"), prompts, new BackgroundJobs(this::startJob, ui::add));
        editor.tabs.openNew(withFlowerAt(400), null);
        runJobs();
    }

    private void startJob(Runnable job) {
        if (failing) {
            throw new OutOfMemoryError();
        }
        background.add(job);
    }

    private void runJobs() {
        while (!background.isEmpty() || !ui.isEmpty()) {
            (ui.isEmpty() ? background : ui).remove().run();
        }
    }

    /** Lets the jobs under way end, but none that waited behind them. */
    private void finishRunningJobs() {
        while (!background.isEmpty()) {
            background.remove().run();
        }
        while (!ui.isEmpty()) {
            ui.remove().run();
        }
    }

    private void whileFailing(Runnable action) {
        failing = true;
        action.run();
        runJobs();
        failing = false;
    }

    private static Level withFlowerAt(double x) {
        return HeadlessEditor.level(HeadlessEditor.flower("f", x, 300));
    }

    private void makePack() {
        editor.packLevels.createPack(folder.resolve("orchard"));
        prompts.answer("useOpenLevel");
        runJobs();
    }

    @Test
    void aFailedExportOrPublishIsToldAndCanBeTriedAgain() throws IOException {
        makePack();
        whileFailing(editor.export::start);
        assertThat(List.of(prompts.title, prompts.message)).containsExactly("The pack was not exported", NO_MEMORY);
        assertThat(editor.export.isRunning()).isFalse();

        prompts.chosenFile = Files.createDirectory(folder.resolve("catalog"));
        editor.publisher.start();
        runJobs();
        whileFailing(() -> prompts.answer("chooseCatalog"));
        assertThat(List.of(prompts.title, prompts.message)).containsExactly("The pack was not published", NO_MEMORY);
        assertThat(editor.export.isRunning()).isFalse();
    }

    @Test
    void aFailedSolverSaysSoRestsAndCanBeTriedAgain() {
        whileFailing(() -> editor.solver.runWhile(() -> true));
        assertThat(prompts.toasts).containsExactly("The solver stopped. " + NO_MEMORY);
        assertThat(editor.solver.verdict()).isEqualTo("The solver failed. Try again");
        editor.solver.update();
        assertThat(editor.solver.isRunning()).isFalse();

        editor.solver.retry();
        finishRunningJobs();
        assertThat(editor.solver.verdict()).startsWith("Can be cleared");
    }

    @Test
    void aFailedPreviewOrCheckLeavesNothingStaleAndTheNextEditTriesAgain() {
        whileFailing(() -> editor.document.edit("Move", withFlowerAt(500)));
        assertThat(prompts.toasts)
                .contains("The flight cannot be shown. " + NO_MEMORY, "The level cannot be checked. " + NO_MEMORY);
        assertThat(editor.flightPreview.traced()).isEmpty();
        assertThat(editor.diagnostics.problems()).map(Problem::code).containsExactly(ProblemCode.INTERNAL_ERROR);

        editor.document.edit("Move", withFlowerAt(600));
        runJobs();
        assertThat(editor.flightPreview.traced()).isPresent();
        assertThat(editor.diagnostics.problems()).map(Problem::code).doesNotContain(ProblemCode.INTERNAL_ERROR);
    }

    @Test
    void aFailedAutosaveIsToldOnceAndTriedAgain() {
        editor.document.edit("Move", withFlowerAt(500));
        runJobs();
        whileFailing(editor.autosave::update);
        whileFailing(editor.autosave::update);
        assertThat(prompts.toasts).containsExactly("No recovery copy can be kept. " + NO_MEMORY);

        editor.autosave.update();
        runJobs();
        assertThat(folder.resolve("home/recovery")).isDirectoryContaining("glob:**.json");
    }

    @Test
    void theFlightAndTheProblemsOfOneTabNeverArriveInAnother() {
        editor.document.edit("Move off the board", withFlowerAt(5_000));
        runJobs();
        assertThat(editor.diagnostics.problems()).anyMatch(problem -> "f".equals(problem.object()));
        editor.document.edit("Move off the board", withFlowerAt(6_000));
        editor.tabs.openNew(withFlowerAt(500), null);

        finishRunningJobs();
        assertThat(editor.flightPreview.traced()).isEmpty();
        assertThat(editor.diagnostics.problems()).isEmpty();
        runJobs();
        assertThat(editor.flightPreview.traced().orElseThrow().compiled().level())
                .isEqualTo(editor.document.level());
    }

    @Test
    void anEarlierSketchCannotBeKeptAsTheProofOfALaterOne() {
        editor.flightPreview.sketch(List.of(new Point(100, 300), new Point(450, 300)), OptionalDouble.empty());
        editor.flightPreview.sketch(List.of(new Point(100, 300), new Point(600, 300)), OptionalDouble.empty());
        finishRunningJobs();
        assertThat(editor.flightPreview.canKeepAsProof()).isFalse();
        runJobs();
        assertThat(editor.flightPreview.canKeepAsProof()).isTrue();
    }

    @Test
    void aLongSearchDoesNotReplaceAFlightThatWasAimedMeanwhile() {
        editor.solver.search(new SolverController.SearchPass(SearchOptions.ofEffort(1), 4));
        editor.flightPreview.aim(30, 0.5);
        runJobs();
        assertThat(editor.solver.assessment()).isPresent();
        assertThat(editor.flightPreview.source()).isEqualTo(FlightPreview.FlightSource.AIMED);
    }

    @Test
    void publishingGoesNoFurtherThanTheExportOnceAnotherPackIsOpen() throws IOException {
        makePack();
        editor.publisher.start();
        PackScaffold.create(folder.resolve("other"));
        editor.pack.open(folder.resolve("other"));
        runJobs();
        assertThat(prompts.title).isEqualTo("The pack is exported");
    }
}
