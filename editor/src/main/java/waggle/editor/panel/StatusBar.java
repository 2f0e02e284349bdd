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
import waggle.editor.action.Actions;
import waggle.editor.analysis.Findings;
import waggle.editor.analysis.Verdicts;
import waggle.editor.bench.Workbench;
import waggle.editor.widget.Refresh;
import waggle.editor.widget.Widgets;
import waggle.levels.json.Problem;

/** Says what the tool does, whether the proof holds, how many problems there are, and where the pointer is. */
public final class StatusBar {

    private final Workbench bench;
    private final Label hint = Widgets.label("");
    private final Label place = Widgets.label("", Styles.TEXT_MUTED);
    private final Button proof;
    private final Button problems;
    private final Button zoom;
    private final HBox node;

    public StatusBar(Workbench bench, Actions actions, Runnable showProblems) {
        this.bench = bench;
        hint.setId("hint");
        proof = Widgets.button(
                "",
                () -> actions.named(bench.findings.proof() == Findings.Proof.MISSING ? "Solve" : "Show the proof")
                        .run(),
                Styles.FLAT);
        proof.setId("proof");
        Widgets.tip(proof, "A proof is a flight that clears the level. Play or solve to get one; click to see it.");
        problems = Widgets.tip(Widgets.button("", showProblems, Styles.FLAT), "Show the problems");
        zoom = Widgets.tip(Widgets.button("", bench::fitBoard, Styles.FLAT), "Fit the board");
        zoom.setPrefWidth(52);
        place.setPrefWidth(92);
        place.setAlignment(Pos.CENTER_RIGHT);
        Stream.of(place, proof, problems, zoom).forEach(control -> {
            control.setMinWidth(Region.USE_PREF_SIZE);
            control.setFocusTraversable(false);
        });
        hint.setPrefWidth(0);
        node = Widgets.styled(new HBox(Widgets.growing(hint), proof, problems, place, zoom), "strip", "status");
        Refresh.on(this::showTool, bench.toolbox.changed(), bench.viewport.changed());
        Refresh.on(this::showFindings, bench.findings.changed());
    }

    public Node node() {
        return node;
    }

    private void showTool() {
        hint.setText(bench.toolbox.hint());
        place.setText(bench.toolbox
                .pointer()
                .map(at -> Math.round(at.x()) + ", " + Math.round(at.y()))
                .orElse(""));
        zoom.setText(Math.round(bench.viewport.zoom() * 100) + "%");
    }

    private void showFindings() {
        proof.setText(bench.findings.proofText());
        proof.setGraphic(
                switch (bench.findings.proof()) {
                    case MISSING -> Widgets.icon(MaterialDesignS.SHIELD_OUTLINE);
                    case HOLDS -> Widgets.icon(MaterialDesignS.SHIELD_CHECK, "good");
                    case BROKEN -> Widgets.icon(MaterialDesignS.SHIELD_ALERT, "error");
                });
        List<Problem> found = bench.findings.problems();
        problems.setText(found.isEmpty() ? "No problems" : Verdicts.count(found.size(), "problem"));
        problems.setGraphic(
                found.isEmpty()
                        ? Widgets.icon(MaterialDesignC.CHECK_CIRCLE_OUTLINE, "good")
                        : Widgets.icon(MaterialDesignA.ALERT, Problem.anyError(found) ? "error" : "caution"));
    }
}
