package waggle.editor.panel;

import java.util.Collection;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import waggle.editor.analysis.Findings;
import waggle.editor.widget.Lists;
import waggle.editor.widget.ProblemRows;
import waggle.levels.json.Problem;

/** Lists the level's problems as they come and go. A click selects the culprit. */
public final class ProblemsPanel {
    private final ListView<Problem> list;

    public ProblemsPanel(Findings findings, Consumer<Collection<String>> reveal) {
        list = Lists.of(ProblemRows::plain, problem -> reveal.accept(Findings.culprit(problem)), "No problems found.");
        list.setId("problems");
        findings.changed().listen(() -> {
            if (!findings.problems().equals(list.getItems())) {
                list.getItems().setAll(findings.problems());
            }
        });
    }

    public Node node() {
        return list;
    }
}
