package waggle.game.menu.level;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import waggle.game.art.board.MenuImages;
import waggle.game.audio.MenuSounds;
import waggle.game.menu.pack.PackPictures;
import waggle.game.menu.pack.PackViews;
import waggle.game.menu.screen.MenuHost;
import waggle.game.player.library.MedalTally;
import waggle.game.player.library.PlayablePack;
import waggle.game.player.profile.PlayerProgress;
import waggle.game.ui.ArtView;
import waggle.game.ui.GameButton;
import waggle.game.ui.Glyph;
import waggle.game.ui.Labels;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Medal;

/** Celebrates a campaign whose every level is now cleared. */
public final class GameCompleteScreen extends CelebrationScreen {
    private static final double GAP = 12;

    /** What the buttons do. */
    public record FinaleActions(Runnable showLevels, Runnable playDaily, Runnable showPacks, Runnable showMainMenu) {}

    private final List<PlayablePack> worlds;
    private final PlayerProgress progress;
    private final FinaleActions actions;

    public GameCompleteScreen(
            MenuHost host, List<PlayablePack> worlds, PlayerProgress progress, FinaleActions actions) {
        super(host, "game-complete", "You finished Waggle!", MenuSounds.FINAL_FANFARE, worlds.get(worlds.size() - 1));
        this.worlds = worlds;
        this.progress = progress;
        this.actions = actions;
    }

    @Override
    Node[] content(List<Node> prizes) {
        MedalTally tally = MedalTally.of(worlds, progress);
        double width = 2 * Math.floor(((CONTENT_WIDTH + GAP) / worlds.size() - GAP) / 2);
        HBox pictures = UiTheme.row(GAP);
        worlds.forEach(world -> pictures.getChildren().add(world(world, width)));
        HBox medals = PackViews.medals(host.display(), tally, 84);
        medals.getChildren().forEach(count -> UiTheme.styled(count, "title"));
        medals.setSpacing(36);
        prizes.addAll(pictures.getChildren());
        prizes.addAll(medals.getChildren());

        return new Node[] {
            pictures,
            medals,
            nextUp(
                    ArtView.icon(host.display(), 80, MenuImages::hive),
                    "All " + tally.levels() + " levels cleared. Thank you for playing!",
                    goldsLeft(tally) + " There is a new daily board every day, and packs bring other people's levels."),
            UiTheme.row(
                    16,
                    new GameButton("levels", Glyph.GRID, "Levels", 200, actions.showLevels()),
                    new GameButton("daily", Glyph.CALENDAR, "Daily board", 200, actions.playDaily()),
                    new GameButton("packs", Glyph.PACK, "Packs", 200, actions.showPacks()),
                    new GameButton("back", Glyph.LEFT, "Menu", 200, this::back))
        };
    }

    private Node world(PlayablePack world, double width) {
        MedalTally tally = world.summary().tally(progress);
        return UiTheme.column(
                4,
                PackViews.picture(host.display(), width, 150, PackPictures.of(world)),
                Labels.line(world.info().title(), width, "name"),
                Labels.of(tally.count(Medal.GOLD) + " of " + tally.levels() + " gold", "caption"));
    }

    @Override
    protected void back() {
        actions.showMainMenu().run();
    }
}
