package waggle.game.menu.level;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import waggle.game.art.sprite.HudIcon;
import waggle.game.audio.MenuSounds;
import waggle.game.menu.pack.LevelCard;
import waggle.game.menu.pack.PackPictures;
import waggle.game.menu.pack.PackViews;
import waggle.game.menu.screen.MenuHost;
import waggle.game.player.library.MedalTally;
import waggle.game.player.library.PlayablePack;
import waggle.game.ui.GameButton;
import waggle.game.ui.Glyph;
import waggle.game.ui.Labels;
import waggle.game.ui.UiTheme;

/** Celebrates a world or a pack whose every level is now cleared. */
public final class PackCompleteScreen extends CelebrationScreen {
    private static final int MOST_PICTURES = 10;
    private static final double PICTURE_WIDTH = 160;
    private static final double PICTURE_HEIGHT = 90;

    /**
     * Where the player can go from here.
     *
     * @param world the world that {@code proceed} opens, if it opens one
     */
    public record NextSteps(@Nullable PlayablePack world, ExitAction proceed, Runnable back) {}

    private final PlayablePack pack;
    private final MedalTally tally;
    private final NextSteps next;

    public PackCompleteScreen(MenuHost host, PlayablePack pack, boolean isWorld, MedalTally tally, NextSteps next) {
        super(host, "pack-complete", isWorld ? "World complete!" : "Pack complete!", MenuSounds.WORLD_FANFARE, pack);
        this.pack = pack;
        this.tally = tally;
        this.next = next;
    }

    @Override
    Node[] content(List<Node> prizes) {
        var levels = new FlowPane(12, 12);
        levels.setAlignment(Pos.CENTER);
        levels.setPrefWrapLength(CONTENT_WIDTH);
        IntStream.range(Math.max(0, pack.size() - MOST_PICTURES), pack.size())
                .forEach(index -> levels.getChildren().add(level(index, prizes)));

        PlayablePack world = next.world();
        return new Node[] {
            UiTheme.sized(
                    UiTheme.row(
                            0,
                            Labels.line(pack.info().title(), 580, "title"),
                            UiTheme.spacer(),
                            PackViews.medals(host.display(), tally, 48)),
                    CONTENT_WIDTH,
                    50),
            levels,
            world == null
                    ? nextUp(icon(HudIcon.GOLD, 80), "Every level is cleared", goldsLeft(tally))
                    : nextUp(
                            PackViews.picture(host.display(), 140, 78, PackPictures.of(world)),
                            "Next: " + world.info().title(),
                            world.info().description()),
            new GameButton(
                    "continue",
                    Glyph.PLAY,
                    next.proceed().label(),
                    260,
                    next.proceed().action())
        };
    }

    private Node level(int index, List<Node> prizes) {
        StackPane picture = PackViews.picture(
                host.display(),
                PICTURE_WIDTH,
                PICTURE_HEIGHT,
                (width, height) -> LevelCard.thumbnail(pack, index, width, height, name -> {}, level -> {}));
        Node medal = icon(HudIcon.of(tally.medals().get(index)), 56);
        prizes.add(medal);
        StackPane.setAlignment(medal, Pos.BOTTOM_RIGHT);
        return new StackPane(picture, medal);
    }

    @Override
    protected void back() {
        next.back().run();
    }
}
