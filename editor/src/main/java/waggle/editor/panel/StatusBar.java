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
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import waggle.editor.action.ActionRegistry;
import waggle.editor.analysis.FlightResultText;
import waggle.editor.analysis.LevelDiagnostics;
import waggle.editor.context.EditorContext;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.levels.format.Problem;

/** Says what the tool does, whether the proof holds, how many problems there are, and where the pointer is. */
public final class StatusBar {

    private final EditorContext context;
    private final Label hint = ControlFactory.label("");
    private final Label place = ControlFactory.label("", Styles.TEXT_MUTED);
    private final Button proof;
    private final Button problems;
    private final Button zoom;
    private final HBox node;

    public StatusBar(EditorContext context, ActionRegistry actions, Runnable showProblems) {
        this.context = context;
        hint.setId("hint");
        proof = ControlFactory.button(
                "",
                () -> actions.named(
                                context.diagnostics.proof() == LevelDiagnostics.Proof.MISSING
                                        ? "Solve"
                                        : "Show the proof")
                        .run(),
                Styles.FLAT);
        proof.setId("proof");
        ControlFactory.tip(
                proof, "A proof is a flight that clears the level. Play or solve to get one; click to see it.");
        problems = ControlFactory.tip(ControlFactory.button("", showProblems, Styles.FLAT), "Show the problems");
        zoom = ControlFactory.tip(ControlFactory.button("", context::fitBoard, Styles.FLAT), "Fit the board");
        zoom.setPrefWidth(52);
        place.setPrefWidth(92);
        place.setAlignment(Pos.CENTER_RIGHT);
        Stream.of(place, proof, problems, zoom).forEach(control -> {
            control.setMinWidth(Region.USE_PREF_SIZE);
            control.setFocusTraversable(false);
        });
        hint.setPrefWidth(0);
        node = ControlFactory.styled(
                new HBox(ControlFactory.growing(hint), proof, problems, place, zoom), "strip", "status");
        CoalescedRefresh.on(this::showTool, context.toolbox.changed(), context.viewport.changed());
        CoalescedRefresh.on(this::showFindings, context.diagnostics.changed());
    }

    public Node node() {
        return node;
    }

    private void showTool() {
        hint.setText(context.toolbox.hint());
        place.setText(context.toolbox
                .pointer()
                .map(at -> Math.round(at.x()) + ", " + Math.round(at.y()))
                .orElse(""));
        zoom.setText(Math.round(context.viewport.zoom() * 100) + "%");
    }

    private void showFindings() {
        proof.setText(context.diagnostics.proofText());
        proof.setGraphic(
                switch (context.diagnostics.proof()) {
                    case MISSING -> ControlFactory.icon(MaterialDesignS.SHIELD_OUTLINE);
                    case HOLDS -> ControlFactory.icon(MaterialDesignS.SHIELD_CHECK, "good");
                    case BROKEN -> ControlFactory.icon(MaterialDesignS.SHIELD_ALERT, "error");
                });
        List<Problem> found = context.diagnostics.problems();
        problems.setText(found.isEmpty() ? "No problems" : FlightResultText.count(found.size(), "problem"));
        problems.setGraphic(
                found.isEmpty()
                        ? ControlFactory.icon(MaterialDesignC.CHECK_CIRCLE_OUTLINE, "good")
                        : ControlFactory.icon(MaterialDesignA.ALERT, Problem.anyError(found) ? "error" : "caution"));
    }
}
