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
import waggle.editor.context.ClipboardService;
import waggle.editor.context.EditorContext;
import waggle.editor.file.StampLibrary;
import waggle.editor.operation.ClipboardData;
import waggle.editor.tool.ToolManager;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.levels.model.Kind;

/** A tile for each kind of object and each stamp. */
public final class PalettePanel {
    private static final PseudoClass ON = PseudoClass.getPseudoClass("on");

    private final ToolManager toolbox;
    private final StampLibrary stamps;
    private final ClipboardService clippings;
    private final Thumbnails thumbnails;
    private final FlowPane stampTiles = tiles();
    private final VBox content = ControlFactory.styled(new VBox(), "palette");
    private final Label advice = ControlFactory.paragraph(
            "Select some objects, then choose Edit > Keep as a stamp.", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Map<Button, ClipboardData> stampButtons = new HashMap<>();

    public PalettePanel(EditorContext context, Function<Kind, EditorAction> placing, Thumbnails thumbnails) {
        this.thumbnails = thumbnails;
        toolbox = context.toolbox;
        stamps = context.stamps;
        clippings = new ClipboardService(context);
        for (Kind.Category group : Kind.Category.values()) {
            FlowPane tiles = tiles();
            Stream.of(Kind.values())
                    .filter(kind -> kind.category() == group)
                    .forEach(kind -> tiles.getChildren().add(tile(kind, placing.apply(kind))));
            content.getChildren().addAll(ControlFactory.heading(heading(group)), tiles);
        }
        content.getChildren().addAll(ControlFactory.heading("Stamps"), stampTiles, advice);
        CoalescedRefresh.on(this::showStamps, stamps.changed());
        toolbox.switched()
                .listen(() -> stampButtons.forEach(
                        (tile, stamp) -> tile.pseudoClassStateChanged(ON, toolbox.isUsing(stamp))));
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
        return ControlFactory.tip(tile, kind.label() + keys + "\n" + kind.help());
    }

    private void showStamps() {
        stampButtons.clear();
        stampTiles.getChildren().clear();
        for (ClipboardData stamp : stamps.all()) {
            Button tile = ControlFactory.button(stamp.name(), () -> clippings.useStamp(stamp), Styles.FLAT, "tile");
            tile.setGraphic(thumbnails.tile(stamp));
            allowDragging(tile);
            tile.setFocusTraversable(false);
            MenuItem delete = new MenuItem("Delete stamp…");
            delete.setOnAction(event -> clippings.deleteStamp(stamp));
            tile.setContextMenu(new ContextMenu(delete));
            stampButtons.put(tile, stamp);
            stampTiles
                    .getChildren()
                    .add(ControlFactory.tip(
                            tile,
                            stamp.name() + "\n"
                                    + FlightResultText.count(stamp.objects().size(), "object")
                                    + ". Right-click to delete."));
        }
        ControlFactory.show(advice, stampButtons.isEmpty());
    }

    /** The board takes it from there. */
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

    private static String heading(Kind.Category group) {
        return switch (group) {
            case REWARD -> "Rewards";
            case ENEMY -> "Enemies";
            case TERRAIN -> "Terrain";
            case DECORATION -> "Decorations";
        };
    }
}
