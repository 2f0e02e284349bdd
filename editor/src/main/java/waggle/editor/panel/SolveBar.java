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
    private final Button keepBoth;
    private final Button keepProof;
    private final Button showMissed;
    private final Button longer;
    private final Button overlay;
    private final Button dismiss;
    private final HBox node;

    public SolveBar(SolverController solver, ActionRegistry actions, Consumer<Collection<String>> reveal) {
        this.solver = solver;
        summary.setId("solver-summary");
        stop = ActionControls.button(actions.named("Stop solving"), "Stop");
        keepBoth = ControlFactory.button("Keep proof and medals", () -> solver.accept(true), Styles.SUCCESS);
        keepProof = ControlFactory.button("Keep proof", () -> solver.accept(false));
        showMissed = ControlFactory.button("Select them", () -> reveal.accept(solver.unreached()));
        longer = ActionControls.button(actions.named("Solve for a minute"), "Search longer");
        overlay = ActionControls.iconButton(actions.named("Show where flights go"));
        dismiss = ControlFactory.iconButton(MaterialDesignC.CLOSE, "Dismiss", solver::dismiss);
        Stream.of(keepBoth, keepProof, showMissed).forEach(button -> {
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setFocusTraversable(false);
        });
        node = ControlFactory.styled(
                new HBox(
                        ControlFactory.growing(summary),
                        progress,
                        stop,
                        keepBoth,
                        keepProof,
                        showMissed,
                        longer,
                        overlay,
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
        node.setVisible(running || solver.isOffered());
        summary.setText(solver.summary());
        progress.setProgress(solver.share());
        Stream.of(progress, stop).forEach(control -> ControlFactory.show(control, running));
        Stream.of(overlay, dismiss).forEach(control -> ControlFactory.show(control, !running));
        ControlFactory.show(keepBoth, solved && solver.suggestedMedals().isPresent());
        ControlFactory.show(keepProof, solved);
        ControlFactory.show(showMissed, !solver.unreached().isEmpty());
        ControlFactory.show(longer, !running && !solved);
    }
}
