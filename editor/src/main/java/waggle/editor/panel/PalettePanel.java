package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import waggle.editor.action.ActionControls;
import waggle.editor.action.EditorAction;
import waggle.editor.analysis.FlightResultText;
import waggle.editor.context.StampService;
import waggle.editor.file.StampLibrary;
import waggle.editor.operation.ClipboardData;
import waggle.editor.tool.ToolManager;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.levels.model.Kind;

/** A tile for each kind of object and each stamp. */
public final class PalettePanel {
    private static final PseudoClass ON = PseudoClass.getPseudoClass("on");

    private final StampLibrary stamps;
    private final StampService stampService;
    private final Thumbnails thumbnails;
    private final FlowPane stampTiles = tiles();
    private final VBox content = ControlFactory.styled(new VBox(), "palette");
    private final Label stampHint = ControlFactory.paragraph(
            "Select some objects, then choose Edit > Keep as a stamp.", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Map<Button, ClipboardData> stampButtons = new HashMap<>();

    public PalettePanel(
            ToolManager toolManager,
            StampLibrary stamps,
            StampService stampService,
            Function<Kind, EditorAction> placeAction,
            Thumbnails thumbnails) {
        this.thumbnails = thumbnails;
        this.stamps = stamps;
        this.stampService = stampService;
        for (Kind.Category category : Kind.Category.values()) {
            FlowPane tiles = tiles();
            Stream.of(Kind.values())
                    .filter(kind -> kind.category() == category)
                    .forEach(kind -> tiles.getChildren().add(tile(kind, placeAction.apply(kind))));
            content.getChildren().addAll(ControlFactory.heading(heading(category)), tiles);
        }
        content.getChildren().addAll(ControlFactory.heading("Stamps"), stampTiles, stampHint);
        CoalescedRefresh.on(this::showStamps, stamps.changed());
        toolManager
                .toolChanged()
                .listen(() -> stampButtons.forEach(
                        (tile, stamp) -> tile.pseudoClassStateChanged(ON, toolManager.isUsing(stamp))));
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

    private void showStamps() {
        stampButtons.clear();
        stampTiles.getChildren().clear();
        for (ClipboardData stamp : stamps.all()) {
            Button tile = ControlFactory.button(
                    "stamp." + stamp.name(), stamp.name(), () -> stampService.useStamp(stamp), Styles.FLAT, "tile");
            tile.setGraphic(thumbnails.tile(stamp));
            allowDragging(tile);
            tile.setFocusTraversable(false);
            MenuItem delete = new MenuItem("Delete stamp…");
            delete.setId("stamp.delete");
            delete.setOnAction(event -> stampService.deleteStamp(stamp));
            tile.setContextMenu(new ContextMenu(delete));
            stampButtons.put(tile, stamp);
            stampTiles
                    .getChildren()
                    .add(ControlFactory.withTooltip(
                            tile,
                            stamp.name() + "\n"
                                    + FlightResultText.count(stamp.objects().size(), "object")
                                    + ". Right-click to delete."));
        }
        ControlFactory.setShown(stampHint, stampButtons.isEmpty());
    }

    /** {@code CanvasInput} handles the drop. */
    private static void allowDragging(Button tile) {
        tile.setOnDragDetected(drag -> {
            tile.fire();
            tile.startFullDrag();
        });
    }

    private static FlowPane tiles() {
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
