package waggle.editor.panel;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import waggle.editor.inspector.InspectorProperty;
import waggle.editor.widget.ControlFactory;
import waggle.game.art.theme.ThemeSwatches;
import waggle.levels.model.Decoration;
import waggle.levels.model.Theme;

/** A row of buttons for one colour field, with the theme's colours and a button for no colour. */
final class SwatchRow {

    private final InspectorProperty property;
    private final HBox node = ControlFactory.styled(new HBox(), "swatch-row");

    SwatchRow(InspectorProperty property, Theme theme) {
        this.property = property;
        add(Decoration.NO_COLOR).getStyleClass().add("no-color");
        ThemeSwatches.of(theme).forEach(color -> add(color).setStyle("-swatch-color: " + color + ";"));
    }

    Node node() {
        return node;
    }

    void refresh() {
        Object value = property.value();
        node.getChildren()
                .forEach(swatch ->
                        ControlFactory.setOn(swatch, swatch.getUserData().equals(value)));
    }

    private Button add(String color) {
        Button swatch = ControlFactory.button(
                "field-" + property.field().key() + ".swatch-"
                        + node.getChildren().size(),
                "",
                () -> property.set(color));
        swatch.setUserData(color);
        swatch.setAccessibleText(color);
        // Keyboard users have the text field, so Tab need not stop at every swatch.
        swatch.setFocusTraversable(false);
        node.getChildren().add(ControlFactory.growing(ControlFactory.withTooltip(swatch, color)));
        return swatch;
    }
}
