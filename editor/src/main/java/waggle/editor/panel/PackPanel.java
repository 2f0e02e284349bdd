package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import waggle.editor.action.ActionControls;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorAction;
import waggle.editor.document.Document;
import waggle.editor.pack.PackLevelEdits;
import waggle.editor.pack.PackProject;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.editor.widget.ListViews;

/** The open pack's levels in playing order: click one to open it, drag one to move it. */
public final class PackPanel {
    private final PackProject pack;

    private final Label title = ControlFactory.label("", Styles.TEXT_BOLD);
    private final ListView<String> levels;
    private final Button addOpenLevel;
    private final VBox packView;
    private final VBox emptyView;
    private String selectedName = "";

    public PackPanel(PackProject pack, PackLevelEdits packLevels, Document document, ActionRegistry actions) {
        this.pack = pack;

        levels = ListViews.of(this::row, pack::openLevel, "This pack has no levels yet.");
        levels.setId("pack-levels");
        // The buttons act on the selected level, so reset the list's highlight if the arrow keys moved it.
        levels.focusedProperty().addListener((focus, was, focused) -> {
            if (!focused) {
                refresh();
            }
        });
        levels.setOnMouseExited(exit -> {
            if (!exit.isPrimaryButtonDown()) {
                refresh();
            }
        });
        RowReorderHandler.install(levels, packLevels::move, this::refresh);
        VBox.setVgrow(levels, Priority.ALWAYS);
        HBox tools = ControlFactory.styled(new HBox(), "strip");
        Stream.of(
                        "pack.addLevel",
                        "pack.duplicateLevel",
                        "pack.renameLevel",
                        "pack.moveLevelUp",
                        "pack.moveLevelDown",
                        "pack.removeLevel")
                .forEach(id -> tools.getChildren().add(ActionControls.iconButton(actions.get(id))));
        addOpenLevel = wideButton(actions.get("pack.addOpenLevel"), "Add the open level");
        HBox head = new HBox(title, ControlFactory.spacer(), ActionControls.iconButton(actions.get("pack.details")));
        Button export = ControlFactory.styled(wideButton(actions.get("pack.export"), "Export pack"), Styles.ACCENT);
        packView = new VBox(
                ControlFactory.styled(head, "strip", "top", "titled"),
                levels,
                tools,
                ControlFactory.styled(new VBox(addOpenLevel, export), "panel"));
        emptyView = ControlFactory.styled(
                new VBox(
                        ControlFactory.paragraph(
                                "A pack is a folder of levels with their pictures and music. Export it as one file, and a friend can install and play it.",
                                Styles.TEXT_MUTED),
                        wideButton(actions.get("pack.new"), "New pack…"),
                        wideButton(actions.get("pack.open"), "Open pack…")),
                "panel");
        CoalescedRefresh.on(this::refresh, pack.changed(), document.committedChanged());
    }

    public Node node() {
        return new StackPane(packView, emptyView);
    }

    private void refresh() {
        packView.setVisible(pack.info().isPresent());
        emptyView.setVisible(pack.info().isEmpty());
        title.setText(
                pack.info().map(info -> info.title() + " " + info.version()).orElse(""));
        ControlFactory.setShown(addOpenLevel, !pack.containsOpenLevel());
        if (!levels.getItems().equals(pack.sources())) {
            levels.getItems().setAll(pack.sources());
        }
        String name = pack.selectedIndex() < 0 ? "" : pack.nameOf(pack.sources().get(pack.selectedIndex()));
        if (!name.equals(selectedName)) {
            selectedName = name;
            levels.refresh();
        }
        levels.getSelectionModel().clearAndSelect(pack.selectedIndex());
    }

    private Node row(String source) {
        int index = levels.getItems().indexOf(source);
        Label file = ControlFactory.label(source, Styles.TEXT_SUBTLE, Styles.TEXT_SMALL);
        file.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        HBox row = new HBox(
                ControlFactory.label(String.valueOf(index + 1), Styles.TEXT_MUTED, "row-icon"),
                new VBox(ControlFactory.label(pack.nameOf(source)), file));
        return ControlFactory.styled(row, "row");
    }

    private static Button wideButton(EditorAction action, String text) {
        return ControlFactory.growing(ActionControls.button(action, text));
    }
}
