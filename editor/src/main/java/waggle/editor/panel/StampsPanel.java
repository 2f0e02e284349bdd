package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import waggle.editor.context.StampService;
import waggle.editor.document.Document;
import waggle.editor.file.StampLibrary;
import waggle.editor.operation.ClipboardData;
import waggle.editor.tool.manager.ToolManager;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.levels.format.Plurals;
import waggle.levels.model.Theme;

/** A tile for each of the user's stamps and each built-in one. */
public final class StampsPanel {

    private final StampLibrary stamps;
    private final StampService stampService;
    private final ToolManager toolManager;
    private final Thumbnails thumbnails;
    private final List<ClipboardData> builtIn = StampLibrary.builtIn();
    private final VBox content = ControlFactory.styled(new VBox(), "palette");
    private final Map<Button, ClipboardData> tiles = new HashMap<>();
    private List<Object> shown = List.of();

    public StampsPanel(
            Document document,
            ToolManager toolManager,
            StampLibrary stamps,
            StampService stampService,
            Thumbnails thumbnails) {
        this.stamps = stamps;
        this.stampService = stampService;
        this.toolManager = toolManager;
        this.thumbnails = thumbnails;
        CoalescedRefresh.on(() -> show(document.level().theme()), stamps.changed(), document.committedChanged());
        toolManager.toolChanged().listen(this::markStampInHand);
    }

    public Node node() {
        return ControlFactory.scrolling(content);
    }

    private void show(Theme theme) {
        List<Object> wanted = List.of(theme, stamps.all());
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        tiles.clear();
        FlowPane own = PalettePanel.tiles();
        for (ClipboardData stamp : stamps.all()) {
            Button tile = tile("stamp.", stamp, theme, ". Right-click to delete.");
            MenuItem delete = new MenuItem("Delete stamp…");
            delete.setId("stamp.delete");
            delete.setOnAction(event -> stampService.deleteStamp(stamp));
            tile.setContextMenu(new ContextMenu(delete));
            own.getChildren().add(tile);
        }
        Label hint = ControlFactory.paragraph(
                "Select some objects, then choose Edit > Keep as a stamp.", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
        FlowPane given = PalettePanel.tiles();
        builtIn.forEach(stamp -> given.getChildren().add(tile("stamp.builtIn.", stamp, theme, "")));
        content.getChildren()
                .setAll(
                        ControlFactory.heading("Yours"),
                        stamps.all().isEmpty() ? hint : own,
                        ControlFactory.heading("Built in"),
                        given);
        markStampInHand();
    }

    private Button tile(String idPrefix, ClipboardData stamp, Theme theme, String help) {
        Button tile = ControlFactory.button(
                idPrefix + stamp.name(),
                stamp.name(),
                () -> stampService.useStamp(stamp),
                Styles.FLAT,
                "tile",
                "stamp");
        tile.setGraphic(thumbnails.tile(stamp, theme));
        tile.setFocusTraversable(false);
        PalettePanel.allowDragging(tile);
        tiles.put(tile, stamp);
        return ControlFactory.withTooltip(
                tile, stamp.name() + "\n" + Plurals.count(stamp.objects().size(), "object") + help);
    }

    private void markStampInHand() {
        tiles.forEach((tile, stamp) -> ControlFactory.setOn(tile, toolManager.isUsing(stamp)));
    }
}
