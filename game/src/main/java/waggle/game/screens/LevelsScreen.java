package waggle.game.screens;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import waggle.game.art.Icon;
import waggle.game.library.World;
import waggle.game.saved.Progress;
import waggle.game.session.Services;
import waggle.game.ui.Button;
import waggle.game.ui.Look;
import waggle.game.ui.Sheet;
import waggle.levels.model.Medal;

/** The level select of one pack. The campaign's packs have tabs to one another. */
final class LevelsScreen extends Screen {
    private static final int ROWS = 2;
    private static final double GAP = 20;
    private static final double GRID_WIDTH = 1200;

    private final Game game;
    private final World world;
    private final int columns;
    private final int wanted;
    private int page;

    /** Opens on the level with the index {@code wanted}. */
    LevelsScreen(Services services, Game game, World world, int wanted) {
        super(services);
        this.game = game;
        this.world = world;
        this.wanted = wanted;
        columns = world.size() <= 4 * ROWS ? 4 : 5;
        page = wanted / (columns * ROWS);
    }

    @Override
    protected void build(Sheet sheet) {
        backdrop(sheet);
        int perPage = columns * ROWS;
        int open = world.openLevels(services.profile().progress());
        double width = 2 * Math.floor((GRID_WIDTH - (columns - 1) * GAP) / columns / 2);
        var grid = new GridPane(GAP, GAP);
        grid.setAlignment(Pos.CENTER);
        IntStream.range(page * perPage, Math.min(world.size(), (page + 1) * perPage))
                .forEach(index -> grid.add(
                        new LevelCard(services, world, index, index < open, width, () -> choose(index, index < open)),
                        index % columns,
                        index % perPage / columns));
        Node pager = pager(page, (world.size() + perPage - 1) / perPage, next -> {
            page = next;
            rebuild();
        });
        HBox foot = Look.row(0, backButton().tinted(Look.CREAM), Look.spring(), pager, Look.spring(), tally());
        VBox all = Look.column(
                12, title(), description(), Look.sized(grid, GRID_WIDTH, 480), Look.sized(foot, GRID_WIDTH, 58));
        sheet.place(all, Pos.CENTER, Insets.EMPTY);
    }

    private Node title() {
        if (!game.library().campaign().contains(world)) {
            return Look.outlined(
                    Look.fit(Look.heading(world.info().title(), 44), 1100).getText(), 44, Look.CREAM);
        }
        HBox tabs = Look.row(18);
        for (World other : game.library().campaign()) {
            boolean shown = other.equals(world);
            String name = other.info().title();
            Node label = Look.fit(shown ? Look.heading(name, 27) : Look.text(name, 21), 270);
            Button tab = new Button("tab-" + other.info().id(), label, 0, () -> game.levels(other));
            tabs.getChildren()
                    .add(Look.sized(tab.tinted(shown ? Color.WHITE : Look.WAX), shown ? 310 : 290, shown ? 66 : 52));
        }
        return tabs;
    }

    private Node description() {
        String words = world.size() == 0
                ? "This pack has no levels yet."
                : world.info().description();
        var plate = new StackPane(Look.fit(Look.text(words, 18), 1100));
        plate.setPadding(new Insets(5, 16, 5, 16));
        plate.setBackground(Look.patch(Look.CREAM, 15));
        plate.setVisible(!words.isBlank());
        return plate;
    }

    private Node tally() {
        Progress progress = services.profile().progress();
        List<Medal> medals = IntStream.range(0, world.size())
                .mapToObj(index -> world.medal(index, progress))
                .toList();
        HBox tally = Look.row(6);
        for (Medal medal : List.of(Medal.GOLD, Medal.SILVER, Medal.BRONZE)) {
            tally.getChildren()
                    .addAll(icon(Icon.of(medal), 36), Look.text(Collections.frequency(medals, medal) + "  ", 21));
        }
        tally.setBackground(Look.slab(Look.CREAM, 20));
        tally.setPadding(new Insets(7, 8, 11, 16));
        return tally;
    }

    private void choose(int index, boolean open) {
        if (open) {
            game.play(world, index);
        } else {
            services.notice("Clear one of the three levels before this one to open it.");
        }
    }

    @Override
    protected String firstSelected() {
        return LevelCard.idOf(wanted);
    }

    @Override
    protected void back() {
        game.leave(world);
    }
}
