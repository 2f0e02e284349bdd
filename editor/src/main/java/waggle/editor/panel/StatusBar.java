package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import waggle.editor.action.ActionRegistry;
import waggle.editor.analysis.LevelDiagnostics;
import waggle.editor.analysis.SolverController;
import waggle.editor.context.BoardNavigator;
import waggle.editor.document.Document;
import waggle.editor.tool.Viewport;
import waggle.editor.tool.manager.ToolManager;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.levels.format.Plurals;
import waggle.levels.format.Problem;

/**
 * Shows the tool's hint, the solver's verdict, the proof's status, the number of problems, the pointer's position and
 * the zoom.
 */
public final class StatusBar {

    private final ToolManager toolManager;
    private final Viewport viewport;
    private final LevelDiagnostics diagnostics;
    private final Label hint = ControlFactory.label("");
    private final Label position = ControlFactory.label("", Styles.TEXT_MUTED);
    private final Button proof;
    private final Button problems;
    private final Button zoom;
    private final HBox node;

    public StatusBar(
            ToolManager toolManager,
            Viewport viewport,
            LevelDiagnostics diagnostics,
            SolverController solver,
            Document document,
            BoardNavigator navigator,
            ActionRegistry actions,
            Runnable showProblems) {
        this.toolManager = toolManager;
        this.viewport = viewport;
        this.diagnostics = diagnostics;
        hint.setId("hint");
        proof = ControlFactory.button(
                "proof",
                "",
                () -> actions.get(
                                diagnostics.proofStatus() == LevelDiagnostics.ProofStatus.MISSING
                                        ? "level.showSolution"
                                        : "level.showProof")
                        .run(),
                Styles.FLAT);

        problems = ControlFactory.withTooltip(
                ControlFactory.button("status.problems", "", showProblems, Styles.FLAT), "Show the problems");
        zoom = ControlFactory.withTooltip(
                ControlFactory.button("status.zoom", "", navigator::fitBoard, Styles.FLAT), "Fit the board");
        zoom.setPrefWidth(52);
        position.setPrefWidth(92);
        position.setAlignment(Pos.CENTER_RIGHT);
        Stream.of(position, proof, problems, zoom).forEach(control -> {
            control.setMinWidth(Region.USE_PREF_SIZE);
            control.setFocusTraversable(false);
        });
        hint.setPrefWidth(0);
        node = ControlFactory.styled(
                new HBox(
                        ControlFactory.growing(hint),
                        new SolverStatus(solver, diagnostics, document, actions, navigator::reveal).node(),
                        proof,
                        problems,
                        position,
                        zoom),
                "strip",
                "status");
        CoalescedRefresh.on(this::showTool, toolManager.changed(), viewport.changed());
        CoalescedRefresh.on(this::showDiagnostics, diagnostics.changed());
    }

    public Node node() {
        return node;
    }

    private void showTool() {
        hint.setText(toolManager.hint());
        position.setText(toolManager
                .pointer()
                .map(at -> Math.round(at.x()) + ", " + Math.round(at.y()))
                .orElse(""));
        zoom.setText(Math.round(viewport.zoom() * 100) + "%");
    }

    private void showDiagnostics() {
        proof.setText(
                switch (diagnostics.proofStatus()) {
                    case MISSING -> "No proof";
                    case VALID -> "Proof holds";
                    case INVALID -> "Proof fails";
                });
        ControlFactory.withTooltip(
                proof, diagnostics.proofText() + ". A proof is a flight that clears the level; click to see it.");
        proof.setGraphic(StatusIcons.ofProof(diagnostics.proofStatus()));
        List<Problem> found = diagnostics.problems();
        problems.setText(found.isEmpty() ? "No problems" : Plurals.count(found.size(), "problem"));
        problems.setGraphic(StatusIcons.ofProblems(found));
    }
}
