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
import waggle.editor.action.Action;
import waggle.editor.action.ActionControls;
import waggle.editor.analysis.Verdicts;
import waggle.editor.bench.Clippings;
import waggle.editor.bench.Workbench;
import waggle.editor.edit.Clip;
import waggle.editor.file.Stamps;
import waggle.editor.tool.Toolbox;
import waggle.editor.widget.Refresh;
import waggle.editor.widget.Widgets;
import waggle.levels.model.Kind;

/** A tile for each kind of object and each stamp. */
public final class PalettePanel {
    private static final PseudoClass ON = PseudoClass.getPseudoClass("on");

    private final Toolbox toolbox;
    private final Stamps stamps;
    private final Clippings clippings;
    private final Thumbnails thumbnails;
    private final FlowPane stampTiles = tiles();
    private final VBox content = Widgets.styled(new VBox(), "palette");
    private final Label advice = Widgets.paragraph(
            "Select some objects, then choose Edit > Keep as a stamp.", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Map<Button, Clip> stampButtons = new HashMap<>();

    public PalettePanel(Workbench bench, Function<Kind, Action> placing, Thumbnails thumbnails) {
        this.thumbnails = thumbnails;
        toolbox = bench.toolbox;
        stamps = bench.stamps;
        clippings = new Clippings(bench);
        for (Kind.Group group : Kind.Group.values()) {
            FlowPane tiles = tiles();
            Stream.of(Kind.values())
                    .filter(kind -> kind.group() == group)
                    .forEach(kind -> tiles.getChildren().add(tile(kind, placing.apply(kind))));
            content.getChildren().addAll(Widgets.heading(heading(group)), tiles);
        }
        content.getChildren().addAll(Widgets.heading("Stamps"), stampTiles, advice);
        Refresh.on(this::showStamps, stamps.changed());
        toolbox.switched()
                .listen(() -> stampButtons.forEach(
                        (tile, stamp) -> tile.pseudoClassStateChanged(ON, toolbox.isUsing(stamp))));
    }

    public Node node() {
        return Widgets.scrolling(content);
    }

    private Button tile(Kind kind, Action place) {
        Button tile = Widgets.styled(ActionControls.button(place, kind.label()), Styles.FLAT, "tile");
        tile.setId("place-" + kind.name().toLowerCase(Locale.ROOT));
        tile.setGraphic(thumbnails.tile(kind));
        allowDragging(tile);
        String keys = place.shortcutText().isEmpty() ? "" : "  (" + place.shortcutText() + ")";
        return Widgets.tip(tile, kind.label() + keys + "\n" + kind.help());
    }

    private void showStamps() {
        stampButtons.clear();
        stampTiles.getChildren().clear();
        for (Clip stamp : stamps.all()) {
            Button tile = Widgets.button(stamp.name(), () -> clippings.useStamp(stamp), Styles.FLAT, "tile");
            tile.setGraphic(thumbnails.tile(stamp));
            allowDragging(tile);
            tile.setFocusTraversable(false);
            MenuItem delete = new MenuItem("Delete stamp…");
            delete.setOnAction(event -> clippings.deleteStamp(stamp));
            tile.setContextMenu(new ContextMenu(delete));
            stampButtons.put(tile, stamp);
            stampTiles
                    .getChildren()
                    .add(Widgets.tip(
                            tile,
                            stamp.name() + "\n" + Verdicts.count(stamp.objects().size(), "object")
                                    + ". Right-click to delete."));
        }
        Widgets.show(advice, stampButtons.isEmpty());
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

    private static String heading(Kind.Group group) {
        return switch (group) {
            case REWARD -> "Rewards";
            case ENEMY -> "Enemies";
            case TERRAIN -> "Terrain";
            case DECORATION -> "Decorations";
        };
    }
}
