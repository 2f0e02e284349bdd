package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.collections.ListChangeListener;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import waggle.editor.document.Document;
import waggle.editor.document.ObjectFlag;
import waggle.editor.inspector.ObjectTree;
import waggle.editor.inspector.ObjectTree.ObjectRow;
import waggle.editor.inspector.ObjectTree.RowType;
import waggle.editor.operation.Selectables;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.editor.widget.ListViews;

/** Shows the {@link ObjectTree}, and shares the board's selection. */
public final class ObjectsPanel {
    private static final double ROW_HEIGHT = 26;

    private final Document document;
    private final Thumbnails thumbnails;
    private final Runnable renameGroup;
    private final ObjectTree tree;
    private final TextField filter = new TextField();
    private final ListView<ObjectRow> list;
    private final BorderPane node = new BorderPane();
    private final CoalescedRefresh refresh;
    private Set<String> shownSelection = Set.of();
    private boolean refreshing;

    public ObjectsPanel(
            Document document,
            Thumbnails thumbnails,
            Consumer<Collection<String>> reveal,
            Runnable renameGroup,
            ContextMenu menu) {
        this.document = document;
        this.thumbnails = thumbnails;
        this.renameGroup = renameGroup;
        tree = new ObjectTree(document);
        list = ListViews.of(this::row, row -> {}, "Nothing matches.");
        list.setId("objects");
        list.getStyleClass().add("object-tree");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setContextMenu(menu);
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.getSelectionModel().getSelectedItems().addListener((ListChangeListener<ObjectRow>) change -> {
            if (!refreshing) {
                shownSelection = selectedIds();
                reveal.accept(shownSelection);
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        filter.setId("objects-filter");
        filter.setPromptText("Filter by name, id or group");
        BorderPane.setMargin(filter, new Insets(6, 8, 4, 8));
        node.setTop(filter);
        node.setCenter(list);
        refresh = CoalescedRefresh.on(this::refresh, document.committedChanged());
        filter.textProperty().addListener(text -> refresh.request());
    }

    public Node node() {
        return node;
    }

    private Node row(ObjectRow row) {
        String first = row.ids().get(0);
        String id = row.isGroup() ? "group-row." + row.name() : "object-row." + first;
        boolean hive = first.equals(Selectables.HIVE);
        HBox box = ControlFactory.styled(new HBox(), "row", row.type() == RowType.MEMBER ? "member" : "top");
        box.setId(id);
        Label name = ControlFactory.label(row.name());
        Label detail = ControlFactory.label(row.detail(), Styles.TEXT_SUBTLE);
        (row.isGroup() ? detail : name).setMinWidth(Region.USE_PREF_SIZE);
        if (row.isGroup()) {
            boolean open = row.type() == RowType.EXPANDED_GROUP;
            name.getStyleClass().add(Styles.TEXT_BOLD);
            box.getChildren()
                    .add(rowButton(
                            id + ".expand",
                            open ? MaterialDesignC.CHEVRON_DOWN : MaterialDesignC.CHEVRON_RIGHT,
                            open ? "Collapse" : "Expand",
                            () -> setExpanded(row, !open)));
            box.setOnMouseClicked(click -> {
                if (click.getClickCount() == 2 && click.getButton() == MouseButton.PRIMARY) {
                    renameGroup.run();
                }
            });
        } else {
            box.getChildren()
                    .add(
                            hive
                                    ? thumbnails.smallHive()
                                    : row.sample()
                                            .map(thumbnails::small)
                                            .orElseGet(() -> thumbnails.small(row.kind())));
        }
        box.getChildren().addAll(name, detail, ControlFactory.spacer());
        if (!hive) {
            box.getChildren()
                    .add(new HBox(flagButton(id, row, ObjectFlag.LOCKED), flagButton(id, row, ObjectFlag.HIDDEN)));
        }
        if (row.flags().contains(ObjectFlag.HIDDEN)) {
            box.getStyleClass().add("hidden");
        }
        return box;
    }

    private Button flagButton(String rowId, ObjectRow row, ObjectFlag flag) {
        boolean on = row.flags().contains(flag);
        Runnable toggle = () -> document.setFlag(flag, row.ids(), !on);
        Button button =
                switch (flag) {
                    case LOCKED ->
                        rowButton(
                                rowId + ".lock",
                                on ? MaterialDesignL.LOCK : MaterialDesignL.LOCK_OPEN_VARIANT_OUTLINE,
                                on ? "Unlock" : "Lock",
                                toggle);
                    case HIDDEN ->
                        rowButton(
                                rowId + ".hide",
                                on ? MaterialDesignE.EYE_OFF : MaterialDesignE.EYE_OUTLINE,
                                on ? "Show" : "Hide",
                                toggle);
                };
        return ControlFactory.styled(button, on ? "flag-on" : "flag-off");
    }

    /** Clicking the button does not select its row. */
    private static Button rowButton(String id, Ikon icon, String tip, Runnable onPress) {
        Button button = ControlFactory.iconButton(id, icon, tip, onPress);
        button.addEventHandler(MouseEvent.ANY, MouseEvent::consume);
        return button;
    }

    private void onKey(KeyEvent press) {
        ObjectRow row = list.getFocusModel().getFocusedItem();
        if (row != null && row.isGroup() && (press.getCode() == KeyCode.LEFT || press.getCode() == KeyCode.RIGHT)) {
            press.consume();
            setExpanded(row, press.getCode() == KeyCode.RIGHT);
        }
    }

    private void setExpanded(ObjectRow group, boolean open) {
        tree.setExpanded(group.name(), open);
        refresh.request();
    }

    private void refresh() {
        boolean selectedElsewhere = !document.selection().equals(shownSelection);
        shownSelection = document.selection();
        if (selectedElsewhere) {
            tree.expandToSelection();
        }
        List<ObjectRow> rows = tree.rows(filter.getText());
        refreshing = true;
        if (!rows.equals(list.getItems())) {
            list.getSelectionModel().clearSelection();
            list.getItems().setAll(rows);
        }
        if (!selectedIds().equals(document.selection())) {
            int[] indexes = tree.selectedIndexes(rows);
            list.getSelectionModel().clearSelection();
            if (indexes.length > 0) {
                list.getSelectionModel().selectIndices(indexes[0], indexes);
                if (selectedElsewhere) {
                    list.scrollTo(Math.max(0, indexes[0] - 3));
                }
            }
        }
        refreshing = false;
    }

    private Set<String> selectedIds() {
        return list.getSelectionModel().getSelectedItems().stream()
                .flatMap(row -> row.ids().stream())
                .collect(Collectors.toSet());
    }
}
