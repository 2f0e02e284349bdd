package waggle.editor.dialog;

import atlantafx.base.theme.Styles;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import waggle.editor.action.ActionControls;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorAction;
import waggle.editor.widget.ControlFactory;
import waggle.editor.widget.ListViews;

/** Finds any action by a few letters of its name, and runs it. */
public final class CommandPalette {
    private static final int ROWS_ABOVE_CHOICE = 6;

    private final ActionRegistry actions;
    private final ModalDialog card;
    private final TextField query = new TextField();
    private final ListView<EditorAction> matches;

    private CommandPalette(DialogLayer layer, ActionRegistry actions) {
        this.actions = actions;
        card = new ModalDialog(layer, "", 520);
        matches = ListViews.of(this::row, this::run, "No action matches.");
        matches.setPrefHeight(340);
        matches.setFocusTraversable(false);
        query.setId("command-query");
        query.setPromptText("Type an action's name");
        query.textProperty().addListener(text -> search());
        query.addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
        StackPane.setAlignment(card.node(), Pos.TOP_CENTER);
        StackPane.setMargin(card.node(), new Insets(70));
        card.add(query, matches).focusing(query).light();
        search();
    }

    public static void show(DialogLayer layer, ActionRegistry actions) {
        new CommandPalette(layer, actions).card.show();
    }

    private Node row(EditorAction action) {
        StackPane icon = ControlFactory.styled(new StackPane(), "row-icon");
        Node glyph = ActionControls.icon(action);
        if (glyph != null) {
            icon.getChildren().add(glyph);
        }
        return ControlFactory.styled(
                new HBox(
                        icon,
                        ControlFactory.label(action.label()),
                        ControlFactory.label(actions.menuOf(action), Styles.TEXT_SUBTLE),
                        ControlFactory.spacer(),
                        ControlFactory.label(action.shortcutText(), Styles.TEXT_MUTED)),
                "row");
    }

    private void search() {
        matches.getItems().setAll(actions.search(query.getText()));
        choose(0);
    }

    private void steer(KeyEvent press) {
        int chosen = matches.getSelectionModel().getSelectedIndex();
        switch (press.getCode()) {
            case DOWN -> choose(chosen + 1);
            case UP -> choose(chosen - 1);
            case ENTER -> {
                if (chosen >= 0) {
                    run(matches.getItems().get(chosen));
                }
            }
            default -> {
                return;
            }
        }
        press.consume();
    }

    private void choose(int index) {
        if (!matches.getItems().isEmpty()) {
            int wrapped = Math.floorMod(index, matches.getItems().size());
            matches.getSelectionModel().select(wrapped);
            matches.scrollTo(Math.max(0, wrapped - ROWS_ABOVE_CHOICE));
        }
    }

    private void run(EditorAction action) {
        card.finish(action::run);
    }
}
