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
    private final PlayablePack world;
    private final int columns;
    private final int wanted;
    private int page;

    /** Opens on the level with the index {@code wanted}. */
    LevelsScreen(
            MenuHost host,
            Consumer<String> notifier,
            Supplier<PlayerProgress> progress,
            List<PlayablePack> campaign,
            PlayablePack world,
            int wanted,
            LevelSelectActions actions) {
        super(host);
        this.notifier = notifier;
        this.progress = progress;
        this.campaign = campaign;
        this.actions = actions;
        this.world = world;
        this.wanted = wanted;
        columns = world.size() <= 4 * ROWS ? 4 : 5;
        page = wanted / (columns * ROWS);
    }

    @Override
    protected void build(ScaledLayer sheet) {
        host.addBackground(sheet);
        int perPage = columns * ROWS;
        int open = world.unlockedCount(progress.get());
        double width = 2 * Math.floor((GRID_WIDTH - (columns - 1) * GAP) / columns / 2);
        var grid = new GridPane(GAP, GAP);
        grid.setAlignment(Pos.CENTER);
        IntStream.range(page * perPage, Math.min(world.size(), (page + 1) * perPage))
                .forEach(index -> grid.add(
                        new LevelCard(
                                host.display(),
                                progress.get(),
                                world,
                                index,
                                index < open,
                                width,
                                () -> choose(index, index < open)),
                        index % columns,
                        index % perPage / columns));
        Node pager = pager(page, (world.size() + perPage - 1) / perPage, next -> {
            page = next;
            rebuild();
        });
        HBox foot =
                UiTheme.row(0, backButton().tinted(UiTheme.CREAM), UiTheme.spacer(), pager, UiTheme.spacer(), tally());
        VBox all = UiTheme.column(
                12, title(), description(), UiTheme.sized(grid, GRID_WIDTH, 480), UiTheme.sized(foot, GRID_WIDTH, 58));
        sheet.addAligned(all, Pos.CENTER, Insets.EMPTY);
    }

    private Node title() {
        if (!campaign.contains(world)) {
            return UiTheme.outlined(
                    UiTheme.ellipsize(UiTheme.heading(world.info().title(), 44), 1100)
                            .getText(),
                    44,
                    UiTheme.CREAM);
        }
        HBox tabs = UiTheme.row(18);
        for (PlayablePack other : campaign) {
            boolean shown = other.equals(world);
            String name = other.info().title();
            Node label = UiTheme.ellipsize(shown ? UiTheme.heading(name, 27) : UiTheme.text(name, 21), 270);
            MenuButton tab = new MenuButton(
                    "tab-" + other.info().id(),
                    name,
                    label,
                    0,
                    () -> actions.showPack().accept(other));
            tabs.getChildren()
                    .add(UiTheme.sized(
                            tab.tinted(shown ? Color.WHITE : UiTheme.BEIGE), shown ? 310 : 290, shown ? 66 : 52));
        }
        return tabs;
    }

    private Node description() {
        String words = world.size() == 0
                ? "This pack has no levels yet."
                : world.info().description();
        var plate = new StackPane(UiTheme.ellipsize(UiTheme.text(words, 18), 1100));
        plate.setPadding(new Insets(5, 16, 5, 16));
        plate.setBackground(UiTheme.flatBackground(UiTheme.CREAM, 15));
        plate.setVisible(!words.isBlank());
        return plate;
    }

    private Node tally() {

        List<Medal> medals = IntStream.range(0, world.size())
                .mapToObj(index -> world.medal(index, progress.get()))
                .toList();
        HBox tally = UiTheme.row(6);
        for (Medal medal : List.of(Medal.GOLD, Medal.SILVER, Medal.BRONZE)) {
            tally.getChildren()
                    .addAll(icon(HudIcon.of(medal), 36), UiTheme.text(Collections.frequency(medals, medal) + "  ", 21));
        }
        tally.setBackground(UiTheme.raisedBackground(UiTheme.CREAM, 20));
        tally.setPadding(new Insets(7, 8, 11, 16));
        return tally;
    }

    private void choose(int index, boolean open) {
        if (open) {
            actions.play().accept(index);
        } else {
            notifier.accept("Clear one of the three levels before this one to open it.");
        }
    }

    @Override
    protected String initialSelectionId() {
        return LevelCard.idOf(wanted);
    }

    @Override
    protected void back() {
        actions.back().run();
    }
}
