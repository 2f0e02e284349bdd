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
import waggle.editor.action.Action;
import waggle.editor.action.ActionControls;
import waggle.editor.action.Actions;
import waggle.editor.bench.Workbench;
import waggle.editor.pack.PackProject;
import waggle.editor.widget.Lists;
import waggle.editor.widget.Refresh;
import waggle.editor.widget.Widgets;

/** The open pack's levels in playing order: click one to open it, drag one to move it. */
public final class PackPanel {
    private final PackProject pack;

    private final Label title = Widgets.label("", Styles.TEXT_BOLD);
    private final ListView<String> levels;
    private final Button adopt;
    private final VBox opened;
    private final VBox closed;
    private String chosenName = "";

    public PackPanel(Workbench bench, Actions actions) {
        pack = bench.pack;

        levels = Lists.of(this::row, pack::openLevel, "This pack has no levels yet.");
        levels.setId("pack-levels");
        // The highlight is what the buttons act on, so it may not wander off with the arrow keys and stay there.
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
        RowDrag.install(levels, bench.packLevels::move, this::refresh);
        VBox.setVgrow(levels, Priority.ALWAYS);
        HBox tools = Widgets.styled(new HBox(), "strip");
        Stream.of("Add level…", "Duplicate level", "Rename level…", "Move level up", "Move level down", "Remove level…")
                .forEach(label -> tools.getChildren().add(ActionControls.iconButton(actions.named(label))));
        adopt = wide(actions.named("Add the open level"), "Add the open level");
        HBox head = new HBox(title, Widgets.spacer(), ActionControls.iconButton(actions.named("Pack details…")));
        Button export = Widgets.styled(wide(actions.named("Export pack"), "Export pack"), Styles.ACCENT);
        opened = new VBox(
                Widgets.styled(head, "strip", "top", "titled"),
                levels,
                tools,
                Widgets.styled(new VBox(adopt, export), "panel"));
        closed = Widgets.styled(
                new VBox(
                        Widgets.paragraph(
                                "A pack is a folder of levels with their pictures and music. Export it as one file, and a friend can install and play it.",
                                Styles.TEXT_MUTED),
                        wide(actions.named("New pack…"), "New pack…"),
                        wide(actions.named("Open pack…"), "Open pack…")),
                "panel");
        Refresh.on(this::refresh, pack.changed(), bench.document.settled());
    }

    public Node node() {
        return new StackPane(opened, closed);
    }

    private void refresh() {
        opened.setVisible(pack.info().isPresent());
        closed.setVisible(pack.info().isEmpty());
        title.setText(
                pack.info().map(info -> info.title() + " " + info.version()).orElse(""));
        Widgets.show(adopt, !pack.holdsOpenLevel());
        if (!levels.getItems().equals(pack.sources())) {
            levels.getItems().setAll(pack.sources());
        }
        String name = pack.chosenIndex() < 0 ? "" : pack.nameOf(pack.sources().get(pack.chosenIndex()));
        if (!name.equals(chosenName)) {
            chosenName = name;
            levels.refresh();
        }
        levels.getSelectionModel().clearAndSelect(pack.chosenIndex());
    }

    private Node row(String source) {
        int index = levels.getItems().indexOf(source);
        Label file = Widgets.label(source, Styles.TEXT_SUBTLE, Styles.TEXT_SMALL);
        file.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        HBox row = new HBox(
                Widgets.label(String.valueOf(index + 1), Styles.TEXT_MUTED, "row-icon"),
                new VBox(Widgets.label(pack.nameOf(source)), file));
        return Widgets.styled(row, "row");
    }

    private static Button wide(Action action, String text) {
        return Widgets.growing(ActionControls.button(action, text));
    }
}
