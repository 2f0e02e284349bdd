package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import waggle.editor.document.Document;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.editor.widget.ListViews;

/** Lists the undo steps. A click undoes or redoes to the state just after that step. */
public final class HistoryPanel {
    private record HistoryRow(int position, String name, boolean undone) {}

    private final Document document;
    private final ListView<HistoryRow> list;

    public HistoryPanel(Document document) {
        this.document = document;
        list = ListViews.of(
                row -> ControlFactory.label(row.name(), row.undone() ? Styles.TEXT_SUBTLE : Styles.TEXT_NORMAL),
                row -> document.jumpTo(row.position()),
                "");
        list.setId("history");
        CoalescedRefresh.on(this::refresh, document.committedChanged());
    }

    public Node node() {
        return list;
    }

    private void refresh() {
        int position = document.history().position();
        List<HistoryRow> rows = new ArrayList<>(List.of(new HistoryRow(0, "As opened", false)));
        for (String name : document.history().names()) {
            rows.add(new HistoryRow(rows.size(), name, rows.size() > position));
        }
        if (!rows.equals(list.getItems())) {
            list.getItems().setAll(rows);
            list.getSelectionModel().select(position);
            if (!list.isFocused()) {
                list.scrollTo(Math.max(0, position - 2));
            }
        }
    }
}
