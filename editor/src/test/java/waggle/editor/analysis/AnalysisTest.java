package waggle.editor.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.context.EditorContext;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.tool.flight.AimTool;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Goal;
import waggle.levels.model.Level;
import waggle.levels.solver.Assessment;
import waggle.levels.solver.SearchOptions;

class AnalysisTest {
    private static final SolverController.SearchPass BRIEF =
            new SolverController.SearchPass(SearchOptions.ofEffort(2), 24);

    private HeadlessEditor editor;
    private EditorContext context;

    @BeforeEach
    void aFlowerInFrontOfTheHive(@TempDir Path home) {
        editor = new HeadlessEditor(home);
        context = editor.context;
        context.tabs.openNew(HeadlessEditor.level(flower("f", 400, 300)).with("goal", Goal.of(10, false)), null);
        context.toolManager.use(AimTool.TYPE);
        editor.click(170, 300);
        context.toolManager.useSelect();
    }

    @Test
    void theLiveFlightFollowsAnObjectWhileItIsDragged() {
        assertThat(result().score()).isEqualTo(10);
        editor.pressAndMove(400, 300, 400, 100);
        assertThat(result().score()).isZero();
    }

    @Test
    void aClearingFlightBecomesTheProofAndTheStatusFollowsEdits() {
        assertThat(context.diagnostics.proofStatus()).isEqualTo(LevelDiagnostics.ProofStatus.MISSING);
        context.flightPreview.keepAsProof();
        assertThat(context.diagnostics.proofText()).isEqualTo("Proof holds: 10 points");
        assertThat(context.flightPreview.canKeepAsProof()).isFalse();
        editor.drag(400, 300, 400, 100);
        assertThat(context.diagnostics.proofText()).isEqualTo("Proof fails: it scores 0 of 10");
    }

    @Test
    void aProblemAppearsAtOnceAndLeadsToItsObject() {
        editor.drag(400, 300, 5000, 300);
        editor.select();
        context.navigator.reveal(
                LevelDiagnostics.affectedIds(context.diagnostics.problems().get(0)));
        assertThat(editor.document.selection()).containsExactly("f");
        assertThat(context.viewport.visible().contains(5000, 300)).isTrue();
    }

    @Test
    void oneStepTakesTheSolversProofGoalAndMedals() {
        editor.drag(400, 300, 900, 100);
        Level before = editor.document.level();
        context.solver.search(BRIEF);
        assertThat(context.solver.verdict()).startsWith("Can be cleared, best 110, ");
        assertThat(result().cleared()).isTrue();
        assertThat(editor.document.level()).isEqualTo(before);

        Assessment.SuggestedScores suggested = context.solver.suggestion().orElseThrow();
        context.solver.applySuggestion();
        assertThat(editor.document.level().medals()).isEqualTo(suggested.medals());
        assertThat(editor.document.level().goal().score())
                .isEqualTo(suggested.goal())
                .isPositive();
        assertThat(context.diagnostics.proofStatus()).isEqualTo(LevelDiagnostics.ProofStatus.VALID);
        editor.document.undo();
        assertThat(editor.document.level()).isEqualTo(before);
    }

    @Test
    void theHeatMapGoesWithTheLevelThatItWasMadeFor() {
        context.solver.search(BRIEF);
        context.solver.toggleHeatMap();
        assertThat(context.solver.heatMap()).isPresent();
        editor.drag(400, 300, 900, 100);
        assertThat(context.solver.heatMap()).isEmpty();
    }

    @Test
    void aFailedSearchNamesTheFlowersThatItNeverReached() {
        editor.context.edits.add(
                "Add",
                HeadlessEditor.level("{'type': 'wall', 'points': [[250, 0], [250, 600]]}")
                        .objects());
        editor.select();
        editor.type("score", "105");
        context.solver.search(BRIEF);
        assertThat(context.solver.verdict()).isEqualTo("No way found: it scores 100 of 105");
        assertThat(context.solver.unreachedRewards()).containsExactly("f");
    }

    @Test
    void theExampleIsProvenAndHasNoProblems() {
        context.tabs.openNew(LevelTemplates.example(), null);
        assertThat(context.diagnostics.proofStatus()).isEqualTo(LevelDiagnostics.ProofStatus.VALID);
        assertThat(context.diagnostics.problems()).isEmpty();
    }

    private FlightResult result() {
        return context.flightPreview.traced().orElseThrow().trace().result();
    }
}
