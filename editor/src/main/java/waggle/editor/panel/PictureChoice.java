package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import waggle.editor.inspector.InspectorProperty;
import waggle.editor.widget.ControlFactory;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.LevelObject;

/** A choice that is made by picture, such as a flower's species. */
final class PictureChoice {
    private static final String AUTOMATIC = "Automatic";

    private final InspectorProperty property;
    private final FlowPane tiles = ControlFactory.styled(new FlowPane(), "picture-choice");
    private final Label chosenName = ControlFactory.label("", "chosen-name");

    PictureChoice(InspectorProperty property, Function<LevelObject, Node> pictures) {
        this.property = property;
        tiles.setPrefWrapLength(0);
        if (property.field().defaultValue() == null) {
            addTile("automatic", null, ControlFactory.icon(MaterialDesignS.SHUFFLE_VARIANT));
        }
        for (Enum<?> choice : property.field().choices()) {
            addTile(
                    FieldDescriptor.jsonName(choice),
                    choice,
                    pictures.apply(property.sample(choice).orElseThrow()));
        }
    }

    static boolean suits(InspectorProperty property) {
        return property.field().choices().stream()
                .anyMatch(choice -> property.sample(choice).isPresent());
    }

    Region chosenName() {
        return chosenName;
    }

    Node tiles() {
        return tiles;
    }

    void refresh() {
        boolean mixed = property.isMixed();
        Object value = property.value();
        chosenName.setText(mixed ? PropertyForm.MIXED : name(value));
        for (Node tile : tiles.getChildren()) {
            ControlFactory.setOn(tile, !mixed && Objects.equals(tile.getUserData(), value));
        }
    }

    private void addTile(String id, @Nullable Enum<?> choice, Node picture) {
        Button tile = ControlFactory.button(
                "field-" + property.field().key() + "." + id, "", () -> property.set(choice), Styles.FLAT);
        tile.setGraphic(picture);
        tile.setUserData(choice);
        tile.setAccessibleText(name(choice));
        tiles.getChildren().add(ControlFactory.withTooltip(tile, name(choice)));
    }

    private static String name(@Nullable Object value) {
        return value instanceof Enum<?> choice ? InspectorProperty.label(FieldDescriptor.jsonName(choice)) : AUTOMATIC;
    }
}
