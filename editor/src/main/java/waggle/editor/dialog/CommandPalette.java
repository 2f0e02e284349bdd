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
    private static final int ROWS_ABOVE_SELECTION = 6;

    private final ActionRegistry actions;
    private final ModalDialog dialog;
    private final TextField query = new TextField();
    private final ListView<EditorAction> matches;

    private CommandPalette(DialogLayer layer, ActionRegistry actions) {
        this.actions = actions;
        dialog = new ModalDialog(layer, "", 520);
        matches = ListViews.of(this::row, this::run, "No action matches.");
        matches.setPrefHeight(340);
        matches.setFocusTraversable(false);
        query.setId("command-query");
        query.setPromptText("Type an action's name");
        query.textProperty().addListener(text -> search());
        query.addEventFilter(KeyEvent.KEY_PRESSED, this::onKeyPressed);
        StackPane.setAlignment(dialog.node(), Pos.TOP_CENTER);
        StackPane.setMargin(dialog.node(), new Insets(70));
        dialog.add(query, matches).initialFocus(query).closeOnOutsideClick();
        search();
    }

    public static void show(DialogLayer layer, ActionRegistry actions) {
        new CommandPalette(layer, actions).dialog.show();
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
                        ControlFactory.label(actions.menuOf(action).label(), Styles.TEXT_SUBTLE),
                        ControlFactory.spacer(),
                        ControlFactory.label(action.shortcutText(), Styles.TEXT_MUTED)),
                "row");
    }

    private void search() {
        matches.getItems().setAll(actions.search(query.getText()));
        select(0);
    }

    private void onKeyPressed(KeyEvent press) {
        int chosen = matches.getSelectionModel().getSelectedIndex();
        switch (press.getCode()) {
            case DOWN -> select(chosen + 1);
            case UP -> select(chosen - 1);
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

    private void select(int index) {
        if (!matches.getItems().isEmpty()) {
            int wrapped = Math.floorMod(index, matches.getItems().size());
            matches.getSelectionModel().select(wrapped);
            matches.scrollTo(Math.max(0, wrapped - ROWS_ABOVE_SELECTION));
        }
    }

    private void run(EditorAction action) {
        dialog.closeAndRun(action::run);
    }
}
