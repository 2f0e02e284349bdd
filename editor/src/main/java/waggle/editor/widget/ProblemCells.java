package waggle.editor.widget;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;
import waggle.levels.format.SourceExcerpt;

/** Draws a problem as a row of a list. */
public final class ProblemCells {

    private ProblemCells() {}

    public static Node plain(Problem problem) {
        return row(problem, List.of());
    }

    /** A row that also shows the problem's file, line and column, and the text of that line. */
    public static Node withLocation(Problem problem) {
        Label location = ControlFactory.label(
                problem.file() + ", line " + problem.line() + ", column " + problem.column(), Styles.TEXT_MUTED);
        location.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        List<Node> details = new ArrayList<>(List.of(location));
        SourceExcerpt.of(problem).ifPresent(line -> details.add(ControlFactory.label(line, "excerpt")));
        return row(problem, details);
    }

    private static Node row(Problem problem, List<Node> details) {
        Label text = ControlFactory.label(PlainText.capitalised(problem.message()));
        text.setWrapText(true);
        VBox lines = new VBox(text);
        lines.getChildren().addAll(details);
        Node icon = problem.isError()
                ? ControlFactory.icon(MaterialDesignC.CLOSE_CIRCLE, "error")
                : ControlFactory.icon(MaterialDesignA.ALERT, "caution");
        return ControlFactory.styled(new HBox(icon, ControlFactory.growing(lines)), "row");
    }
}
