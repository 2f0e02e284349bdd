package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import waggle.editor.action.ActionRegistry;
import waggle.editor.analysis.LevelDiagnostics;
import waggle.editor.analysis.SolverController;
import waggle.editor.document.Document;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.levels.model.Reward;
import waggle.levels.solver.Assessment;

/** The solver's part of the status bar: its verdict, the rewards that it never reached, and its suggestion. */
final class SolverStatus {
    private final SolverController solver;
    private final LevelDiagnostics diagnostics;
    private final Document document;
    private final Button verdict;
    private final Button unreached;
    private final Button apply;
    private final Button stop;
    private final HBox node;

    SolverStatus(
            SolverController solver,
            LevelDiagnostics diagnostics,
            Document document,
            ActionRegistry actions,
            Consumer<Collection<String>> reveal) {
        this.solver = solver;
        this.diagnostics = diagnostics;
        this.document = document;
        verdict = ControlFactory.withTooltip(
                ControlFactory.button(
                        "solver.verdict",
                        "",
                        () -> {
                            if (solver.hasFailed() && solver.assessment().isEmpty()) {
                                solver.retry();
                            } else {
                                actions.get("level.showSolution").run();
                            }
                        },
                        Styles.FLAT),
                "What the solver makes of the level as it is now. Click to see its flight.");
        unreached = ControlFactory.withTooltip(
                ControlFactory.button(
                        "solver.unreached", "", () -> reveal.accept(solver.unreachedRewards()), Styles.FLAT),
                "No flight of the solver's touched these rewards. Click to select them.");
        unreached.setGraphic(ControlFactory.icon(MaterialDesignA.ALERT, "caution"));
        apply = ControlFactory.button(
                "solver.apply", "Use", () -> actions.get("level.applySolution").run(), Styles.SUCCESS, "compact");
        stop = ControlFactory.button("solver.stop", "", solver::finishEarly, Styles.FLAT);
        stop.setGraphic(ControlFactory.icon(MaterialDesignS.STOP));
        Stream.of(verdict, unreached, apply, stop).forEach(button -> {
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setFocusTraversable(false);
        });
        node = new HBox(stop, unreached, verdict, apply);
        node.setAlignment(Pos.CENTER_LEFT);
        node.setMinWidth(Region.USE_PREF_SIZE);
        CoalescedRefresh.on(this::refresh, solver.changed(), diagnostics.changed());
    }

    Node node() {
        return node;
    }

    private void refresh() {
        verdict.setText(solver.verdict());
        verdict.setGraphic(solver.assessment()
                .map(found -> found.canBeCleared()
                        ? ControlFactory.icon(MaterialDesignA.AUTO_FIX, "good")
                        : ControlFactory.icon(MaterialDesignA.AUTO_FIX, "error"))
                .orElseGet(() -> solver.hasFailed()
                        ? ControlFactory.icon(MaterialDesignA.ALERT, "error")
                        : ControlFactory.icon(MaterialDesignA.AUTO_FIX)));
        int count = solver.unreachedRewards().size();
        unreached.setText(count + " unreached");
        ControlFactory.setShown(unreached, count > 0);
        ControlFactory.setShown(stop, solver.manualProgress().isPresent());
        stop.setText("Searching, %.0f%%".formatted(100 * solver.manualProgress().orElse(0)));

        Optional<Assessment.SuggestedScores> suggestion = solver.suggestion().filter(this::isNeeded);
        ControlFactory.setShown(apply, suggestion.isPresent());
        suggestion.ifPresent(scores -> {
            apply.setText("Use it, goal %.0f".formatted(scores.goal()));
            ControlFactory.withTooltip(
                    apply,
                    "Takes the solver's flight as the proof, with goal %.0f, silver %.0f and gold %.0f"
                            .formatted(
                                    scores.goal(),
                                    scores.medals().silver(),
                                    scores.medals().gold()));
        });
    }

    /**
     * The button is not needed for a level that has no rewards, or that has a valid proof and its medals. The Level
     * menu still has the action.
     */
    private boolean isNeeded(Assessment.SuggestedScores scores) {
        boolean lacksMedals =
                document.committed().medals().gold() == 0 && scores.medals().gold() > 0;
        boolean hasRewards = document.committed().objects().stream().anyMatch(Reward.class::isInstance);
        return hasRewards && (diagnostics.proofStatus() != LevelDiagnostics.ProofStatus.VALID || lacksMedals);
    }
}
