package waggle.editor.dialog;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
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
import waggle.editor.context.EditorContext;
import waggle.editor.file.FileNameSlugs;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.panel.Thumbnails;
import waggle.editor.widget.ControlFactory;
import waggle.editor.widget.ListViews;
import waggle.levels.model.Level;

/** The start page: a new level, a random board, an example, and what was open lately. */
public final class WelcomeDialog {
    private static final int PICTURE_WIDTH = 184;
    private static final double ROW_HEIGHT = 26;
    private static final int ROWS_IN_SIGHT = 5;

    private WelcomeDialog() {}

    public static void show(DialogLayer layer, EditorContext context, ActionRegistry actions, Thumbnails thumbnails) {
        ModalDialog card = new ModalDialog(layer, "", 660).light();
        HBox starts = new HBox(10);
        BiConsumer<String, Level> offer = (label, level) -> {
            Button start = ControlFactory.button(label, () -> card.finish(() -> context.begin(level)), "start");
            start.setGraphic(thumbnails.of(level, PICTURE_WIDTH, PICTURE_WIDTH / 2));
            starts.getChildren().add(start);
        };
        VBox words = new VBox(
                2,
                ControlFactory.label("Level editor", Styles.TITLE_3),
                ControlFactory.label(
                        "Place some flowers, pull the arrow at the hive, and press F5 to play.", Styles.TEXT_MUTED));
        words.setAlignment(Pos.CENTER_LEFT);
        card.add(new HBox(16, thumbnails.logo(150), words), starts);
        offer.accept("New level", LevelTemplates.blank());
        offer.accept("Random board", LevelTemplates.random());
        offer.accept("Example", LevelTemplates.example());
        HBox others = new HBox(8);
        for (String label : List.of("Open level…", "Open pack…", "New pack…")) {
            EditorAction action = actions.named(label);
            Button button = ControlFactory.button(label, () -> card.finish(action::run));
            button.setGraphic(ActionControls.icon(action));
            others.getChildren().add(button);
        }
        card.add(others);
        if (!context.recent().isEmpty()) {
            card.add(ControlFactory.heading("Recent"), recent(card, context));
        }
        card.focusing(starts.getChildren().get(0)).show();
    }

    public static void showRecent(DialogLayer layer, EditorContext context) {
        ModalDialog card = new ModalDialog(layer, "Recent levels and packs", 560).light();
        ListView<Path> list = recent(card, context);
        list.getSelectionModel().selectFirst();
        card.add(list).focusing(list).show();
    }

    private static ListView<Path> recent(ModalDialog card, EditorContext context) {
        ListView<Path> list = ListViews.of(WelcomeDialog::row, path -> card.finish(() -> context.open(path)), "");
        list.getItems().setAll(context.recent());
        list.setFixedCellSize(ROW_HEIGHT);
        list.setPrefHeight(Math.min(ROWS_IN_SIGHT, list.getItems().size()) * ROW_HEIGHT + 4);
        return list;
    }

    private static Node row(Path path) {
        Label name = ControlFactory.label(FileNameSlugs.of(path));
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
