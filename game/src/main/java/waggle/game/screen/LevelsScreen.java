package waggle.game.screen;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import waggle.game.art.HudIcon;
import waggle.game.library.PlayablePack;
import waggle.game.profile.PlayerProgress;
import waggle.game.ui.MenuButton;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Medal;

/** The level select of one pack. The campaign's packs have tabs to one another. */
final class LevelsScreen extends MenuScreen {
    private static final int ROWS = 2;
    private static final double GAP = 20;
    private static final double GRID_WIDTH = 1200;

    /** What the player can choose here. {@code play} takes a level's index. */
    record LevelSelectActions(IntConsumer play, Consumer<PlayablePack> showPack, Runnable back) {}

    private final Consumer<String> notifier;
    private final LevelSelectActions actions;
    private final List<PlayablePack> campaign;
    private final Supplier<PlayerProgress> progress;
    private final PlayablePack pack;
    private final int columns;
    private final int initialIndex;
    private int page;

    /** Opens on the level with the index {@code initialIndex}. */
    LevelsScreen(
            MenuHost host,
            Consumer<String> notifier,
            Supplier<PlayerProgress> progress,
            List<PlayablePack> campaign,
            PlayablePack pack,
            int initialIndex,
            LevelSelectActions actions) {
        super(host);
        this.notifier = notifier;
        this.progress = progress;
        this.campaign = campaign;
        this.actions = actions;
        this.pack = pack;
        this.initialIndex = initialIndex;
        columns = pack.size() <= 4 * ROWS ? 4 : 5;
        page = initialIndex / (columns * ROWS);
    }

    @Override
    protected void build(ScaledLayer layer) {
        host.addBackground(layer);
        int perPage = columns * ROWS;
        int unlockedCount = pack.unlockedCount(progress.get());
        double width = 2 * Math.floor((GRID_WIDTH - (columns - 1) * GAP) / columns / 2);
        var grid = new GridPane(GAP, GAP);
        grid.setAlignment(Pos.CENTER);
        IntStream.range(page * perPage, Math.min(pack.size(), (page + 1) * perPage))
                .forEach(index -> grid.add(
                        new LevelCard(
                                host.display(),
                                progress.get(),
                                pack,
                                index,
                                index < unlockedCount,
                                width,
                                () -> choose(index, index < unlockedCount)),
                        index % columns,
                        index % perPage / columns));
        Node pager = pager(page, (pack.size() + perPage - 1) / perPage, next -> {
            page = next;
            rebuild();
        });
        HBox footer = UiTheme.row(
                0, backButton().tinted(UiTheme.CREAM), UiTheme.spacer(), pager, UiTheme.spacer(), medalCounts());
        VBox content = UiTheme.column(
                12,
                title(),
                description(),
                UiTheme.sized(grid, GRID_WIDTH, 480),
                UiTheme.sized(footer, GRID_WIDTH, 58));
        layer.addAligned(content, Pos.CENTER, Insets.EMPTY);
    }

    private Node title() {
        if (!campaign.contains(pack)) {
            return UiTheme.outlined(
                    UiTheme.ellipsize(UiTheme.heading(pack.info().title(), 44), 1100)
                            .getText(),
                    44,
                    UiTheme.CREAM);
        }
        HBox tabs = UiTheme.row(18);
        for (PlayablePack other : campaign) {
            boolean current = other.equals(pack);
            String name = other.info().title();
            Node label = UiTheme.ellipsize(current ? UiTheme.heading(name, 27) : UiTheme.text(name, 21), 270);
            MenuButton tab = new MenuButton(
                    "tab-" + other.info().id(),
                    name,
                    label,
                    0,
                    () -> actions.showPack().accept(other));
            tabs.getChildren()
                    .add(UiTheme.sized(
                            tab.tinted(current ? Color.WHITE : UiTheme.BEIGE), current ? 310 : 290, current ? 66 : 52));
        }
        return tabs;
    }

    private Node description() {
        String text =
                pack.size() == 0 ? "This pack has no levels yet." : pack.info().description();
        var panel = new StackPane(UiTheme.ellipsize(UiTheme.text(text, 18), 1100));
        panel.setPadding(new Insets(5, 16, 5, 16));
        panel.setBackground(UiTheme.flatBackground(UiTheme.CREAM, 15));
        panel.setVisible(!text.isBlank());
        return panel;
    }

    private Node medalCounts() {
        List<Medal> medals = IntStream.range(0, pack.size())
                .mapToObj(index -> pack.medal(index, progress.get()))
                .toList();
        HBox medalCounts = UiTheme.row(6);
        for (Medal medal : List.of(Medal.GOLD, Medal.SILVER, Medal.BRONZE)) {
            medalCounts
                    .getChildren()
                    .addAll(icon(HudIcon.of(medal), 36), UiTheme.text(Collections.frequency(medals, medal) + "  ", 21));
        }
        medalCounts.setBackground(UiTheme.raisedBackground(UiTheme.CREAM, 20));
        medalCounts.setPadding(new Insets(7, 8, 11, 16));
        return medalCounts;
    }

    private void choose(int index, boolean unlocked) {
        if (unlocked) {
            actions.play().accept(index);
        } else {
            notifier.accept("Clear one of the three levels before this one to open it.");
        }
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
