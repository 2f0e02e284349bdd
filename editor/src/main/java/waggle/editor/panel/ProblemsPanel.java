package waggle.editor.panel;

import java.util.Collection;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import waggle.editor.analysis.LevelDiagnostics;
import waggle.editor.widget.ListViews;
import waggle.editor.widget.ProblemCells;
import waggle.levels.format.Problem;

/** Lists the level's problems. A click selects the affected object. */
public final class ProblemsPanel {
    private final ListView<Problem> list;

    public ProblemsPanel(LevelDiagnostics diagnostics, Consumer<Collection<String>> reveal) {
        list = ListViews.of(
                ProblemCells::plain,
                problem -> reveal.accept(LevelDiagnostics.affectedIds(problem)),
                "No problems found.");
        list.setId("problems");
        diagnostics.changed().listen(() -> {
            if (!diagnostics.problems().equals(list.getItems())) {
                list.getItems().setAll(diagnostics.problems());
            }
        });
    }

    public Node node() {
        return list;
    }
}
