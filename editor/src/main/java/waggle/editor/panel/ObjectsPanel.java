package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import waggle.editor.document.Document;
import waggle.editor.operation.Selectables;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.editor.widget.ListViews;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;

/** Lists the objects, topmost first, and shares the board's selection. */
public final class ObjectsPanel {
    private record ObjectRow(String id, Kind kind, String label) {}

    private final Document document;
    private final Thumbnails thumbnails;
    private final TextField filter = new TextField();
    private final ListView<ObjectRow> list;
    private final BorderPane node = new BorderPane();
    private boolean refreshing;

    public ObjectsPanel(Document document, Thumbnails thumbnails, Consumer<Collection<String>> reveal) {
        this.document = document;
        this.thumbnails = thumbnails;
        list = ListViews.of(this::row, row -> {}, "Nothing matches.");
        list.setId("objects");
        list.setFixedCellSize(24);
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.getSelectionModel().getSelectedItems().addListener((ListChangeListener<ObjectRow>) change -> {
            if (!refreshing) {
                reveal.accept(selectedIds());
            }
        });
        filter.setPromptText("Filter by kind or id");
        BorderPane.setMargin(filter, new Insets(5, 8, 3, 8));
        node.setTop(filter);
        node.setCenter(list);
        CoalescedRefresh refresh = CoalescedRefresh.on(this::refresh, document.committedChanged());
        filter.textProperty().addListener(text -> refresh.request());
    }

    public Node node() {
        return node;
    }

    private Node row(ObjectRow row) {
        Node icon = row.id().equals(Selectables.HIVE) ? thumbnails.smallHive() : thumbnails.small(row.kind());
        Label label = ControlFactory.label(row.label());
        label.setMinWidth(Region.USE_PREF_SIZE);
        return ControlFactory.styled(new HBox(icon, label, ControlFactory.label(row.id(), Styles.TEXT_SUBTLE)), "row");
    }

    private void refresh() {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        List<ObjectRow> rows = new ArrayList<>();
        for (LevelObject object : Selectables.all(document.level())) {
            ObjectRow row = new ObjectRow(object.id(), object.kind(), Selectables.label(object));
            if (wanted.isEmpty()
                    || (row.label() + " " + row.id()).toLowerCase(Locale.ROOT).contains(wanted)) {
                rows.add(row);
            }
        }
        Collections.reverse(rows);
        refreshing = true;
        if (!rows.equals(list.getItems())) {
            list.getSelectionModel().clearSelection();
            list.getItems().setAll(rows);
        }
        if (!selectedIds().equals(document.selection())) {
            showSelection(rows);
        }
        refreshing = false;
    }

    private void showSelection(List<ObjectRow> rows) {
        int[] indexes = IntStream.range(0, rows.size())
                .filter(index -> document.selection().contains(rows.get(index).id()))
                .toArray();
        list.getSelectionModel().clearSelection();
        if (indexes.length > 0) {
            list.getSelectionModel().selectIndices(indexes[0], indexes);
            list.scrollTo(Math.max(0, indexes[0] - 1));
        }
    }

    private Set<String> selectedIds() {
        return list.getSelectionModel().getSelectedItems().stream()
                .map(ObjectRow::id)
                .collect(Collectors.toSet());
    }
}
