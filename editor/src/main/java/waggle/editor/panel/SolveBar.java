package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import waggle.editor.action.ActionControls;
import waggle.editor.action.ActionRegistry;
import waggle.editor.analysis.SolverController;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;

/** Appears over the board while the solver runs, and then offers what it found. */
public final class SolveBar {
    private final SolverController solver;
    private final Label summary = ControlFactory.paragraph("");
    private final ProgressBar progress = new ProgressBar();
    private final Button stop;
    private final Button keepProofAndMedals;
    private final Button keepProof;
    private final Button selectUnreached;
    private final Button searchLonger;
    private final Button heatMap;
    private final Button dismiss;
    private final HBox node;

    public SolveBar(SolverController solver, ActionRegistry actions, Consumer<Collection<String>> reveal) {
        this.solver = solver;
        summary.setId("solver-summary");
        stop = ActionControls.button(actions.get("level.stopSolving"), "Stop");
        keepProofAndMedals = ControlFactory.button(
                "solver.keepProofAndMedals", "Keep proof and medals", () -> solver.accept(true), Styles.SUCCESS);
        keepProof = ControlFactory.button("solver.keepProof", "Keep proof", () -> solver.accept(false));
        selectUnreached = ControlFactory.button(
                "solver.selectUnreached", "Select them", () -> reveal.accept(solver.unreachedFlowers()));
        searchLonger = ActionControls.button(actions.get("level.solveThoroughly"), "Search longer");
        heatMap = ActionControls.iconButton(actions.get("level.showHeatMap"));
        dismiss = ControlFactory.iconButton("solver.dismiss", MaterialDesignC.CLOSE, "Dismiss", solver::dismiss);
        Stream.of(keepProofAndMedals, keepProof, selectUnreached).forEach(button -> {
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setFocusTraversable(false);
        });
        node = ControlFactory.styled(
                new HBox(
                        ControlFactory.growing(summary),
                        progress,
                        stop,
                        keepProofAndMedals,
                        keepProof,
                        selectUnreached,
                        searchLonger,
                        heatMap,
                        dismiss),
                "strip",
                "spaced",
                "notice");
        node.setMaxHeight(Region.USE_PREF_SIZE);
        node.setMinWidth(0);
        StackPane.setAlignment(node, Pos.BOTTOM_CENTER);
        node.setVisible(false);
        CoalescedRefresh.on(this::refresh, solver.changed());
    }

    public Node node() {
        return node;
    }

    private void refresh() {
        boolean running = solver.isRunning();
        boolean solved = solver.isSolved();
        node.setVisible(running || solver.hasPendingResult());
        summary.setText(solver.summary());
        progress.setProgress(solver.progressFraction());
        Stream.of(progress, stop).forEach(control -> ControlFactory.setShown(control, running));
        Stream.of(heatMap, dismiss).forEach(control -> ControlFactory.setShown(control, !running));
        ControlFactory.setShown(
                keepProofAndMedals, solved && solver.suggestedMedals().isPresent());
        ControlFactory.setShown(keepProof, solved);
        ControlFactory.setShown(selectUnreached, !solver.unreachedFlowers().isEmpty());
        ControlFactory.setShown(searchLonger, !running && !solved);
    }
}
