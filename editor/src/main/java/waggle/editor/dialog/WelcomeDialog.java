package waggle.editor.dialog;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import waggle.editor.action.ActionControls;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorAction;
import waggle.editor.context.LevelOpener;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.panel.Thumbnails;
import waggle.editor.tool.flight.PlantTool;
import waggle.editor.tool.flight.SketchTool;
import waggle.editor.widget.ControlFactory;
import waggle.editor.widget.ListViews;
import waggle.levels.io.FileNames;
import waggle.levels.model.Level;

/** The start page: a new level, a random board, an example, and recent files. */
public final class WelcomeDialog {
    private static final int PICTURE_WIDTH = 184;
    private static final double ROW_HEIGHT = 26;
    private static final int VISIBLE_ROWS = 5;

    private record TemplateChoice(String id, String label, Level level) {}

    private WelcomeDialog() {}

    public static void show(DialogLayer layer, LevelOpener opener, ActionRegistry actions, Thumbnails thumbnails) {
        ModalDialog dialog = new ModalDialog(layer, "", 660).closeOnOutsideClick();
        Node logo = thumbnails.logo(150);
        HBox templateButtons = new HBox(10);
        for (TemplateChoice template : List.of(
                new TemplateChoice("welcome.new", "New level", LevelTemplates.blank()),
                new TemplateChoice("welcome.random", "Random board", LevelTemplates.random()),
                new TemplateChoice("welcome.example", "Example", LevelTemplates.example()))) {
            Button start = ControlFactory.button(
                    template.id(),
                    template.label(),
                    () -> dialog.closeAndRun(() -> opener.openNew(template.level())),
                    "start");
            start.setGraphic(thumbnails.of(template.level(), PICTURE_WIDTH, PICTURE_WIDTH / 2));
            templateButtons.getChildren().add(start);
        }
        VBox intro = new VBox(
                2,
                ControlFactory.label("Level editor", Styles.TITLE_3),
                ControlFactory.label(
                        "Press " + SketchTool.KEY + " to sketch a route, " + PlantTool.KEY
                                + " to plant it, and F5 to play.",
                        Styles.TEXT_MUTED));
        intro.setAlignment(Pos.CENTER_LEFT);
        dialog.add(new HBox(16, logo, intro), templateButtons);

        HBox actionButtons = new HBox(8);
        for (String id : List.of("file.open", "pack.open", "pack.new")) {
            EditorAction action = actions.get(id);
            Button button = ControlFactory.button(id, action.label(), () -> dialog.closeAndRun(action::run));
            button.setGraphic(ActionControls.icon(action));
            actionButtons.getChildren().add(button);
        }
        dialog.add(actionButtons);
        if (!opener.recent().isEmpty()) {
            dialog.add(ControlFactory.heading("Recent"), recent(dialog, opener));
        }
        dialog.initialFocus(templateButtons.getChildren().get(0)).show();
    }

    public static void showRecent(DialogLayer layer, LevelOpener opener) {
        ModalDialog dialog = new ModalDialog(layer, "Recent levels and packs", 560).closeOnOutsideClick();
        ListView<Path> list = recent(dialog, opener);
        list.getSelectionModel().selectFirst();
        dialog.add(list).initialFocus(list).show();
    }

    private static ListView<Path> recent(ModalDialog dialog, LevelOpener opener) {
        ListView<Path> list = ListViews.of(WelcomeDialog::row, path -> dialog.closeAndRun(() -> opener.open(path)), "");
        list.getItems().setAll(opener.recent());
        list.setFixedCellSize(ROW_HEIGHT);
        list.setPrefHeight(Math.min(VISIBLE_ROWS, list.getItems().size()) * ROW_HEIGHT + 4);
        return list;
    }

    private static Node row(Path path) {
        Label name = ControlFactory.label(FileNames.of(path));
        name.setMinWidth(Region.USE_PREF_SIZE);
        Label folder = ControlFactory.label(Objects.toString(path.getParent(), ""), Styles.TEXT_SUBTLE);
        folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        return ControlFactory.styled(
                new HBox(
                        ControlFactory.icon(
                                Files.isDirectory(path)
                                        ? MaterialDesignP.PACKAGE_VARIANT_CLOSED
                                        : MaterialDesignF.FILE_OUTLINE),
                        name,
                        folder),
                "row");
    }
}
