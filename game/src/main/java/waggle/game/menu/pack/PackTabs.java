package waggle.game.menu.pack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import waggle.game.menu.screen.Pager;
import waggle.game.player.library.LevelLibrary;
import waggle.game.player.library.PlayablePack;
import waggle.game.ui.ArtView;
import waggle.game.ui.GameButton;
import waggle.game.ui.Glyph;
import waggle.game.ui.UiTheme;
import waggle.levels.play.Display;
import waggle.tooling.pack.store.PackStore;

/** The tabs of the Levels screen: the worlds and then the installed packs, a few at a time. */
final class PackTabs {
    private static final int PER_PAGE = 6;
    private static final double GAP = 12;
    private static final double HEIGHT = 62;
    private static final double WIDEST = 290;
    private static final double ARROW_WIDTH = 40;

    private record PackTab(String id, String title, ArtView.ImageSource picture, boolean current, Runnable open) {}

    private final List<PackTab> tabs = new ArrayList<>();
    private final int currentIndex;
    private final Pager pager;

    /** {@code guest} is a pack that was opened from a file or a folder. It has a tab unless it is installed too. */
    PackTabs(
            LevelLibrary library,
            @Nullable PlayablePack guest,
            PlayablePack current,
            LevelsScreen.LevelSelectActions actions,
            Runnable onTurn) {
        List<PackStore.Installed> installed = library.installed().packs().stream()
                .sorted(Comparator.comparing(pack -> pack.info().title(), String.CASE_INSENSITIVE_ORDER))
                .toList();
        library.campaign().forEach(world -> add("tab-" + world.info().id(), world, current, actions));
        if (guest != null && installed.stream().noneMatch(guest::isSameAs)) {
            add("guest-tab", guest, current, actions);
        }
        for (PackStore.Installed pack : installed) {
            tabs.add(new PackTab(
                    "pack-tab-" + pack.info().id(),
                    pack.info().title(),
                    PackPictures.of(pack),
                    !library.campaign().contains(current) && current.isSameAs(pack),
                    () -> actions.showInstalled().accept(pack)));
        }
        if (tabs.stream().noneMatch(PackTab::current)) {
            // The current pack has been removed or updated since it was opened.
            add("stale-tab", current, current, actions);
        }
        currentIndex = tabs.stream().map(PackTab::current).toList().indexOf(true);
        pager = new Pager(PER_PAGE, currentIndex, onTurn);
    }

    private void add(String id, PlayablePack pack, PlayablePack current, LevelsScreen.LevelSelectActions actions) {
        tabs.add(new PackTab(
                id,
                pack.info().title(),
                PackPictures.of(pack),
                pack.equals(current),
                () -> actions.showPack().accept(pack)));
    }

    /** Opens the tab before (-1) or after (1) the current one, wrapping round. Returns whether there is another. */
    boolean openNeighbour(int direction) {
        if (tabs.size() > 1) {
            tabs.get(Math.floorMod(currentIndex + direction, tabs.size()))
                    .open()
                    .run();
        }
        return tabs.size() > 1;
    }

    Node view(ObservableValue<Display> display, double width) {
        List<PackTab> shown = pager.itemsOf(tabs);
        int slots = Math.min(PER_PAGE, tabs.size());
        double room = pager.hasPages() ? width - 2 * (ARROW_WIDTH + GAP) : width;
        double tabWidth = Math.min(WIDEST, Math.floor((room - (slots - 1) * GAP) / slots));

        HBox row = UiTheme.row(GAP);
        shown.forEach(tab -> row.getChildren().add(button(display, tab, tabWidth)));
        if (!pager.hasPages()) {
            return row;
        }
        row.setAlignment(Pos.CENTER_LEFT);
        return UiTheme.row(
                GAP,
                arrow("previous-tabs", Glyph.LEFT, "Previous packs", -1),
                UiTheme.sized(row, room, HEIGHT),
                arrow("next-tabs", Glyph.RIGHT, "More packs", 1));
    }

    private Node arrow(String id, Glyph glyph, String name, int direction) {
        return UiTheme.sized(
                GameButton.square(id, glyph, name, () -> pager.turn(direction)).styled("cream"), ARROW_WIDTH, HEIGHT);
    }

    private static Node button(ObservableValue<Display> display, PackTab tab, double width) {
        var button = new ToggleButton(UiTheme.oneLine(tab.title()), PackViews.picture(display, 48, 40, tab.picture()));
        button.setId(tab.id());
        button.getStyleClass().setAll("game-button", "pack-tab");
        UiTheme.styled(button, width < WIDEST ? "small" : "medium");
        button.setMnemonicParsing(false);
        button.setEllipsisString("…");
        button.setSelected(tab.current());
        button.setOnAction(event -> {
            // A pack that cannot be opened leaves the screen as it is.
            button.setSelected(tab.current());
            tab.open().run();
        });
        return UiTheme.sized(button, width, HEIGHT);
    }
}
