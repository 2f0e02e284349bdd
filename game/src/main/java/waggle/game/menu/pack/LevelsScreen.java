package waggle.game.menu.pack;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import waggle.game.input.gamepad.GamepadButton;
import waggle.game.menu.screen.MenuHost;
import waggle.game.menu.screen.MenuScreen;
import waggle.game.menu.screen.Pager;
import waggle.game.player.library.LevelLibrary;
import waggle.game.player.library.PlayablePack;
import waggle.game.player.profile.PlayerProgress;
import waggle.game.ui.GamepadCaps;
import waggle.game.ui.Labels;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.tooling.pack.store.PackStore;

/** The screen that lists the levels of one world or pack, with tabs for the other worlds and packs. */
public final class LevelsScreen extends MenuScreen {
    private static final int ROWS = 2;
    private static final double GAP = 20;
    private static final double WIDTH = 1200;
    private static final double CARD_WIDTH = 224;
    private static final double GRID_HEIGHT = 412;

    /** What the player can choose here. {@code play} takes a level's index. */
    public record LevelSelectActions(
            IntConsumer play,
            Consumer<PlayablePack> showPack,
            Consumer<PackStore.Installed> showInstalled,
            Runnable back) {}

    /**
     * Where the screen opens.
     *
     * @param index the index of the selected level
     * @param guest a pack that was opened from a file or a folder
     */
    public record LevelSelection(
            PlayablePack pack, int index, @Nullable PlayablePack guest) {}

    private final Consumer<String> notifier;
    private final LevelSelectActions actions;
    private final Supplier<PlayerProgress> progress;
    private final PlayablePack pack;
    private final int columns;
    private final int initialIndex;
    private final PackTabs tabs;
    private final Pager pager;

    public LevelsScreen(
            MenuHost host,
            Consumer<String> notifier,
            Supplier<PlayerProgress> progress,
            LevelLibrary library,
            LevelSelection selection,
            LevelSelectActions actions) {
        super(host);
        this.notifier = notifier;
        this.progress = progress;
        this.actions = actions;
        pack = selection.pack();
        initialIndex = selection.index();
        columns = pack.size() <= 4 * ROWS ? 4 : 5;
        tabs = new PackTabs(library, selection.guest(), pack, actions, this::rebuild);
        pager = new Pager(columns * ROWS, initialIndex, this::rebuild);
    }

    @Override
    protected void build(ScaledLayer layer) {
        host.addBackground(layer);
        HBox details = PackViews.details(host.display(), pack.summary(), PackPictures.of(pack), progress.get(), 780);
        details.setPadding(new Insets(0, 24, 4, 12));
        Node grid = grid();
        HBox footer = UiTheme.row(16, backButton().styled("cream"), UiTheme.spacer(), pageButtons(), pager.view());
        VBox content = UiTheme.column(
                12,
                tabs.view(host.display(), WIDTH),
                UiTheme.sized(UiTheme.styled(details, "panel"), WIDTH, 104),
                grid,
                UiTheme.sized(footer, WIDTH, 58));
        layer.addAligned(content, Pos.CENTER, Insets.EMPTY);
    }

    private Node pageButtons() {
        return host.prompts().byDevice(Region::new, family -> {
            HBox row = UiTheme.row(
                    6,
                    GamepadCaps.of(family, GamepadButton.LEFT_SHOULDER),
                    GamepadCaps.of(family, GamepadButton.RIGHT_SHOULDER),
                    Labels.of("More levels", "small"));
            row.setPadding(new Insets(9, 18, 12, 14));
            return UiTheme.styled(row, "panel");
        });
    }

    private Node grid() {
        int unlockedCount = pack.unlockedCount(progress.get());
        var grid = new GridPane(GAP, GAP);
        grid.setAlignment(Pos.CENTER);
        for (int index : pager.itemsOf(IntStream.range(0, pack.size()).boxed().toList())) {
            boolean unlocked = index < unlockedCount;
            grid.add(
                    LevelCard.of(
                            host.display(),
                            progress.get(),
                            pack,
                            index,
                            unlocked,
                            CARD_WIDTH,
                            () -> choose(index, unlocked)),
                    index % columns,
                    index / columns % ROWS);
        }
        return UiTheme.sized(grid, WIDTH, GRID_HEIGHT);
    }

    private void choose(int index, boolean unlocked) {
        if (unlocked) {
            actions.play().accept(index);
        } else {
            notifier.accept("Clear one of the three levels before this one to open it.");
        }
    }

    /** Goes through this pack's pages, and then on to the next tab. */
    @Override
    protected boolean turnPage(int direction) {
        return (pager.isAtEnd(direction) && tabs.openNeighbour(direction)) || pager.turn(direction);
    }

    @Override
    protected String initialSelectionId() {
        return LevelCard.idOf(initialIndex);
    }

    @Override
    protected void back() {
        actions.back().run();
    }
}
