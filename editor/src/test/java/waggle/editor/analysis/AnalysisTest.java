package waggle.editor.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.Desk.flower;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.Desk;
import waggle.editor.bench.Workbench;
import waggle.editor.edit.Templates;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Goal;
import waggle.levels.model.Medals;
import waggle.levels.solver.SearchOptions;

class AnalysisTest {
    private Desk desk;
    private Workbench bench;

    @BeforeEach
    void aFlowerInFrontOfTheHive(@TempDir Path home) {
        desk = new Desk(home);
        bench = desk.bench;
        bench.session.begin(Desk.level(flower("f", 400, 300)).with("goal", Goal.of(10, false)), null);
        bench.toolbox.useAim();
        desk.click(170, 300);
        bench.toolbox.useSelect();
    }

    @Test
    void theLiveFlightFollowsAnObjectWhileItIsDragged() {
        assertThat(result().score()).isEqualTo(10);
        desk.hold(400, 300, 400, 100);
        assertThat(result().score()).isZero();
    }

    @Test
    void aClearingFlightBecomesTheProofAndTheStatusFollowsEdits() {
        assertThat(bench.findings.proof()).isEqualTo(Findings.Proof.MISSING);
        bench.flight.keepAsProof();
        assertThat(bench.findings.proofText()).isEqualTo("Proof holds: 10 points");
        assertThat(bench.flight.canProve()).isFalse();
        desk.drag(400, 300, 400, 100);
        assertThat(bench.findings.proofText()).isEqualTo("Proof fails: it scores 0 of 10");
    }

    @Test
    void aProblemAppearsAtOnceAndLeadsToItsCulprit() {
        desk.drag(400, 300, 5000, 300);
        desk.select();
        bench.reveal(Findings.culprit(bench.findings.problems().get(0)));
        assertThat(desk.document.selection()).containsExactly("f");
        assertThat(bench.viewport.visible().contains(5000, 300)).isTrue();
    }

    @Test
    void theSolversFlightIsDrawnAndKeptWithItsMedals() {
        desk.drag(400, 300, 900, 100);
        bench.solver.start(SearchOptions.ofEffort(2));
        assertThat(bench.solver.summary()).startsWith("Solved").contains("Difficulty");
        assertThat(result().cleared()).isTrue();
        Medals suggested = bench.solver.suggestedMedals().orElseThrow();
        bench.solver.accept(true);
        bench.solver.toggleOverlay();
        assertThat(desk.document.level().medals()).isEqualTo(suggested);
        assertThat(bench.findings.proof()).isEqualTo(Findings.Proof.HOLDS);
        assertThat(bench.solver.overlay()).isPresent();
        bench.edits.nudge(1, 0);
        assertThat(bench.solver.overlay()).isEmpty();
    }

    @Test
    void aFailedSearchNamesTheFlowersThatItNeverReached() {
        desk.bench.edits.add(
                "Add",
                Desk.level("{'type': 'wall', 'points': [[250, 0], [250, 600]]}").objects());
        desk.select();
        desk.type("score", "105");
        bench.solver.start(SearchOptions.ofEffort(1));
        assertThat(bench.solver.summary()).startsWith("No solution found");
        assertThat(bench.solver.unreached()).containsExactly("f");
    }

    @Test
    void theExampleIsProvenAndHasNoProblems() {
        bench.session.begin(Templates.example(), null);
        assertThat(bench.findings.proof()).isEqualTo(Findings.Proof.HOLDS);
        assertThat(bench.findings.problems()).isEmpty();
    }

    private FlightResult result() {
        return bench.flight.flown().orElseThrow().trace().result();
    }
}
