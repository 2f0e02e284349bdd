package waggle.editor.panel;

import java.util.List;
import javafx.scene.Node;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import waggle.editor.analysis.LevelDiagnostics;
import waggle.editor.widget.ControlFactory;
import waggle.levels.format.Problem;

/** The icons for a level's proof and problems. */
public final class StatusIcons {
    private StatusIcons() {}

    public static Node ofProof(LevelDiagnostics.ProofStatus status) {
        return switch (status) {
            case MISSING -> ControlFactory.icon(MaterialDesignS.SHIELD_OUTLINE);
            case VALID -> ControlFactory.icon(MaterialDesignS.SHIELD_CHECK, "good");
            case INVALID -> ControlFactory.icon(MaterialDesignS.SHIELD_ALERT, "error");
        };
    }

    public static Node ofProblems(List<Problem> problems) {
        return problems.isEmpty()
                ? ControlFactory.icon(MaterialDesignC.CHECK_CIRCLE_OUTLINE, "good")
                : ControlFactory.icon(MaterialDesignA.ALERT, Problem.anyError(problems) ? "error" : "caution");
    }
}
