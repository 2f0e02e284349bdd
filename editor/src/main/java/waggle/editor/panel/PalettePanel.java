package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import waggle.editor.action.ActionControls;
import waggle.editor.action.EditorAction;
import waggle.editor.widget.ControlFactory;
import waggle.levels.model.Kind;

/** A tile for each kind of object. */
public final class PalettePanel {
    private final Thumbnails thumbnails;
    private final VBox content = ControlFactory.styled(new VBox(), "palette");

    public PalettePanel(Function<Kind, EditorAction> placeAction, Thumbnails thumbnails) {
        this.thumbnails = thumbnails;
        for (Kind.Category category : Kind.Category.values()) {
            FlowPane tiles = tiles();
            Stream.of(Kind.values())
                    .filter(kind -> kind.category() == category)
                    .forEach(kind -> tiles.getChildren().add(tile(kind, placeAction.apply(kind))));
            content.getChildren().addAll(ControlFactory.heading(heading(category)), tiles);
        }
    }

    public Node node() {
        return ControlFactory.scrolling(content);
    }

    private Button tile(Kind kind, EditorAction place) {
        Button tile = ControlFactory.styled(ActionControls.button(place, kind.label()), Styles.FLAT, "tile");
        tile.setId("place-" + kind.name().toLowerCase(Locale.ROOT));
        tile.setGraphic(thumbnails.tile(kind));
        allowDragging(tile);
        String keys = place.shortcutText().isEmpty() ? "" : "  (" + place.shortcutText() + ")";
        return ControlFactory.withTooltip(tile, kind.label() + keys + "\n" + kind.help());
    }

    /** {@code CanvasInput} handles the drop. */
    static void allowDragging(Button tile) {
        tile.setOnDragDetected(drag -> {
            tile.fire();
            tile.startFullDrag();
        });
    }

    static FlowPane tiles() {
        FlowPane tiles = new FlowPane();
        tiles.setRowValignment(VPos.TOP);
        tiles.setMinWidth(0);
        tiles.setPrefWrapLength(0);
        return tiles;
    }

    private static String heading(Kind.Category category) {
        return switch (category) {
            case REWARD -> "Rewards";
            case ENEMY -> "Enemies";
            case TERRAIN -> "Terrain";
            case DECORATION -> "Decorations";
        };
    }
}
