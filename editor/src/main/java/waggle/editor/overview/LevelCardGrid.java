package waggle.editor.overview;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import waggle.editor.pack.PackLevelEdits;
import waggle.editor.pack.PackOverview;
import waggle.editor.pack.PackProject;
import waggle.editor.panel.Thumbnails;
import waggle.editor.widget.ControlFactory;

/** The pack's levels as cards in playing order: click to select, double-click to open, drag to move. */
final class LevelCardGrid {
    private final PackProject pack;
    private final PackOverview overview;
    private final Thumbnails thumbnails;
    private final ContextMenu menu;
    private final TilePane tiles = ControlFactory.styled(new TilePane(), "level-cards");
    private final ScrollPane scroll;
    private final CardDrag drag;
    private Map<Path, OverviewCard> cards = Map.of();
    private int revealedIndex = -1;

    LevelCardGrid(
            PackProject pack,
            PackLevelEdits packLevels,
            PackOverview overview,
            Thumbnails thumbnails,
            ContextMenu menu) {
        this.pack = pack;
        this.overview = overview;
        this.thumbnails = thumbnails;
        this.menu = menu;
        StackPane content = new StackPane(tiles);
        scroll = ControlFactory.scrolling(content);
        drag = new CardDrag(tiles, scroll, packLevels::move);
        content.getChildren().add(drag.bar());
        Stream.of(scroll.vvalueProperty(), scroll.viewportBoundsProperty(), tiles.heightProperty())
                .forEach(property -> property.addListener(changed -> Platform.runLater(this::paintVisible)));
    }

    Node node() {
        return scroll;
    }

    void refresh() {
        Map<Path, OverviewCard> listed = new LinkedHashMap<>();
        int selected = pack.selectedIndex();
        for (String source : pack.sources()) {
            Path file = pack.path().orElseThrow().resolve(source);
            OverviewCard card = Objects.requireNonNullElseGet(cards.get(file), () -> newCard(file, source));
            card.setPlace(listed.size(), listed.size() == selected);
            overview.summaryOf(source).ifPresent(card::show);
            listed.put(file, card);
        }
        cards = listed;
        List<Region> nodes = listed.values().stream().map(OverviewCard::node).toList();
        if (!nodes.equals(tiles.getChildren())) {
            drag.cancel();
            tiles.getChildren().setAll(nodes);
            scroll.applyCss();
            scroll.layout();
        }
        if (selected != revealedIndex && selected >= 0) {
            revealedIndex = selected;
            reveal(CardDrag.place(nodes.get(selected)));
        }
        paintVisible();
    }

    /** The arrows move the highlight, Enter opens the highlighted level, and Esc cancels a drag. */
    void onKeyPressed(KeyEvent press) {
        int columns = (int) tiles.getChildren().stream()
                .filter(card -> card.getLayoutY() == tiles.getChildren().get(0).getLayoutY())
                .count();
        switch (press.getCode()) {
            case LEFT -> moveHighlight(-1);
            case RIGHT -> moveHighlight(1);
            case UP -> moveHighlight(-columns);
            case DOWN -> moveHighlight(columns);
            case ESCAPE -> drag.cancel();
            case ENTER -> {
                if (pack.selectedIndex() >= 0) {
                    pack.openLevel(pack.sources().get(pack.selectedIndex()));
                }
            }
            default -> {
                return;
            }
        }
        press.consume();
    }

    private void moveHighlight(int steps) {
        List<String> sources = pack.sources();
        if (!sources.isEmpty()) {
            pack.select(sources.get(Math.max(0, Math.min(sources.size() - 1, pack.selectedIndex() + steps))));
        }
    }

    private OverviewCard newCard(Path file, String source) {
        OverviewCard card = new OverviewCard(file, thumbnails);
        Region node = card.node();
        drag.install(node);
        node.setOnMousePressed(press -> {
            menu.hide();
            pack.select(source);
        });
        node.setOnMouseClicked(click -> {
            if (click.getButton() == MouseButton.PRIMARY && click.getClickCount() == 2) {
                pack.openLevel(source);
            }
        });
        node.setOnContextMenuRequested(request -> menu.show(node, request.getScreenX(), request.getScreenY()));
        return card;
    }

    private void reveal(Bounds card) {
        double height = scroll.getViewportBounds().getHeight();
        double hidden = tiles.getHeight() - height;
        if (hidden > 0) {
            double margin = tiles.getVgap();
            double top = Math.min(card.getMinY() - margin, Math.max(top(), card.getMaxY() + margin - height));
            scroll.setVvalue(Math.max(0, Math.min(1, top / hidden)));
        }
    }

    private void paintVisible() {
        double top = top();
        double bottom = top + scroll.getViewportBounds().getHeight();
        for (OverviewCard card : cards.values()) {
            Bounds place = CardDrag.place(card.node());
            if (place.getMaxY() > top && place.getMinY() < bottom) {
                card.paint();
            }
        }
    }

    private double top() {
        return scroll.getVvalue()
                * Math.max(0, tiles.getHeight() - scroll.getViewportBounds().getHeight());
    }
}
