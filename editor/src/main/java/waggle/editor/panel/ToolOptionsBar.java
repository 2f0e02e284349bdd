package waggle.editor.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import waggle.editor.document.Document;
import waggle.editor.tool.ToolOption;
import waggle.editor.tool.manager.ToolManager;
import waggle.editor.widget.CoalescedRefresh;

/** The active tool's options. It floats over the top of the board, so that showing it does not move the board. */
public final class ToolOptionsBar {
    private static final Pattern NUMBER_START = Pattern.compile("[-0-9.,(]");

    private final Document document;
    private final ToolManager toolManager;
    private final OptionControls controls;
    private final List<Consumer<ToolOption>> refreshers = new ArrayList<>();
    private final FlowPane node = new FlowPane() {
        /** The bar prefers to be one row wide, and wraps only if the board is narrower than that. */
        @Override
        protected double computePrefWidth(double height) {
            return snappedLeftInset()
                    + snappedRightInset()
                    - getHgap()
                    + 1
                    + getChildren().stream()
                            .mapToDouble(child -> snapSizeX(child.prefWidth(-1)) + getHgap())
                            .sum();
        }

        @Override
        protected double computeMaxHeight(double width) {
            return computePrefHeight(width);
        }
    };
    private List<Object> shownLayout = List.of();

    public ToolOptionsBar(Document document, ToolManager toolManager, Thumbnails thumbnails, Node board) {
        this.document = document;
        this.toolManager = toolManager;
        controls = new OptionControls(
                toolManager,
                object -> thumbnails.option(object, document.level().theme()),
                board::requestFocus);
        node.setId("tool-options");
        node.getStyleClass().add("tool-options");
        node.setMaxWidth(Region.USE_PREF_SIZE);
        node.setVisible(false);
        // The bar is not centred, or a button would move from under the pointer when its click changes the options.
        StackPane.setAlignment(node, Pos.TOP_LEFT);
        StackPane.setMargin(node, new Insets(6));
        CoalescedRefresh.on(this::refresh, toolManager.changed());
        board.addEventHandler(KeyEvent.KEY_TYPED, this::typeIntoFirstNumber);
    }

    public Node node() {
        return node;
    }

    /** A number that is typed on the board goes to the bar, so that Ctrl+T or Shift+R needs no click. */
    private void typeIntoFirstNumber(KeyEvent typed) {
        if (!NUMBER_START.matcher(typed.getCharacter()).matches()
                || typed.isShortcutDown()
                || toolManager.isDragging()) {
            return;
        }
        refresh();
        if (node.lookup(".text-field") instanceof TextField field) {
            typed.consume();
            field.requestFocus();
            field.setText(typed.getCharacter());
            field.end();
            // A field selects its text soon after it takes the focus, unless that text has changed.
            Platform.runLater(field::end);
        }
    }

    private void refresh() {
        List<ToolOption> options = toolManager.options();
        List<Object> layout = List.of(
                document.level().theme(),
                options.stream().map(ToolOptionsBar::layoutKey).toList());
        if (!layout.equals(shownLayout)) {
            shownLayout = layout;
            refreshers.clear();
            node.getChildren()
                    .setAll(options.stream()
                            .map(option -> controls.create(option, refreshers::add))
                            .toList());
            node.setVisible(!options.isEmpty());
        }
        for (int i = 0; i < options.size(); i++) {
            refreshers.get(i).accept(options.get(i));
        }
    }

    /** A key that is equal for two options that the same control can show. */
    private static Object layoutKey(ToolOption option) {
        return List.of(
                option.getClass(),
                option.id(),
                option.label(),
                option instanceof ToolOption.ChoiceOption choice ? choice.choices() : List.of());
    }
}
