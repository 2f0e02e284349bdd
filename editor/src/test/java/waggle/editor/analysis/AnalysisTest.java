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
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Goal;
import waggle.levels.model.Medals;
import waggle.levels.solver.SearchOptions;

class AnalysisTest {
    private HeadlessEditor editor;
    private EditorContext context;

    @BeforeEach
    void aFlowerInFrontOfTheHive(@TempDir Path home) {
        editor = new HeadlessEditor(home);
        context = editor.context;
        context.session.begin(HeadlessEditor.level(flower("f", 400, 300)).with("goal", Goal.of(10, false)), null);
        context.toolbox.useAim();
        editor.click(170, 300);
        context.toolbox.useSelect();
    }

    @Test
    void theLiveFlightFollowsAnObjectWhileItIsDragged() {
        assertThat(result().score()).isEqualTo(10);
        editor.hold(400, 300, 400, 100);
        assertThat(result().score()).isZero();
    }

    @Test
    void aClearingFlightBecomesTheProofAndTheStatusFollowsEdits() {
        assertThat(context.diagnostics.proof()).isEqualTo(LevelDiagnostics.Proof.MISSING);
        context.flight.keepAsProof();
        assertThat(context.diagnostics.proofText()).isEqualTo("Proof holds: 10 points");
        assertThat(context.flight.canProve()).isFalse();
        editor.drag(400, 300, 400, 100);
        assertThat(context.diagnostics.proofText()).isEqualTo("Proof fails: it scores 0 of 10");
    }

    @Test
    void aProblemAppearsAtOnceAndLeadsToItsCulprit() {
        editor.drag(400, 300, 5000, 300);
        editor.select();
        context.reveal(LevelDiagnostics.culprit(context.diagnostics.problems().get(0)));
        assertThat(editor.document.selection()).containsExactly("f");
        assertThat(context.viewport.visible().contains(5000, 300)).isTrue();
    }

    @Test
    void theSolversFlightIsDrawnAndKeptWithItsMedals() {
        editor.drag(400, 300, 900, 100);
        context.solver.start(SearchOptions.ofEffort(2));
        assertThat(context.solver.summary()).startsWith("Solved").contains("Difficulty");
        assertThat(result().cleared()).isTrue();
        Medals suggested = context.solver.suggestedMedals().orElseThrow();
        context.solver.accept(true);
        context.solver.toggleOverlay();
        assertThat(editor.document.level().medals()).isEqualTo(suggested);
        assertThat(context.diagnostics.proof()).isEqualTo(LevelDiagnostics.Proof.HOLDS);
        assertThat(context.solver.overlay()).isPresent();
        context.edits.nudge(1, 0);
        assertThat(context.solver.overlay()).isEmpty();
    }

    @Test
    void aFailedSearchNamesTheFlowersThatItNeverReached() {
        editor.context.edits.add(
                "Add",
                HeadlessEditor.level("{'type': 'wall', 'points': [[250, 0], [250, 600]]}")
                        .objects());
        editor.select();
        editor.type("score", "105");
        context.solver.start(SearchOptions.ofEffort(1));
        assertThat(context.solver.summary()).startsWith("No solution found");
        assertThat(context.solver.unreached()).containsExactly("f");
    }

    @Test
    void theExampleIsProvenAndHasNoProblems() {
        context.session.begin(LevelTemplates.example(), null);
        assertThat(context.diagnostics.proof()).isEqualTo(LevelDiagnostics.Proof.HOLDS);
        assertThat(context.diagnostics.problems()).isEmpty();
    }

    private FlightResult result() {
        return context.flight.flown().orElseThrow().trace().result();
    }
}
