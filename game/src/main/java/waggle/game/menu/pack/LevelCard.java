package waggle.game.menu.pack;

import java.nio.file.ClosedFileSystemException;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.board.BoardArt;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.sprite.HudIcon;
import waggle.game.player.library.LoadException;
import waggle.game.player.library.PlayableLevel;
import waggle.game.player.library.PlayablePack;
import waggle.game.player.profile.BestResult;
import waggle.game.player.profile.BestScore;
import waggle.game.player.profile.PlayerProgress;
import waggle.game.ui.ArtView;
import waggle.game.ui.GameButton;
import waggle.game.ui.Labels;
import waggle.game.ui.UiTheme;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.model.Level;
import waggle.levels.play.Display;
import waggle.levels.play.FlightMessages;

/** One level's card on the Levels screen, with its picture, name, medal and best score, or with a lock. */
public final class LevelCard {
    private static final double INSET = 9;
    private static final double CAPTION_HEIGHT = 68;

    private LevelCard() {}

    static GameButton of(
            ObservableValue<Display> display,
            PlayerProgress progress,
            PlayablePack pack,
            int index,
            boolean unlocked,
            double width,
            Runnable action) {
        double pictureWidth = width - 2 * INSET;
        double pictureHeight = 2 * Math.rint(pictureWidth * 0.28);
        Optional<BestResult> best = pack.bestResult(index, progress);
        // The score is added once the level has been read, because only a score on this version of the level counts.
        var status = Labels.of(unlocked ? status(best, Optional.empty()) : "Locked", "caption");
        Consumer<Level> onLevel = level -> best.filter(result -> unlocked).ifPresent(result -> {
            String text = status(best, result.scoreOn(LevelFingerprint.of(level)));
            Platform.runLater(() -> status.setText(text));
        });
        var name = Labels.line(Integer.toString(index + 1), pictureWidth - 8, "name");
        Consumer<String> onName =
                title -> Platform.runLater(() -> name.setText((index + 1) + ". " + UiTheme.oneLine(title)));

        StackPane picture = PackViews.picture(
                display, pictureWidth, pictureHeight, (w, h) -> thumbnail(pack, index, w, h, onName, onLevel));
        if (!unlocked) {
            picture.getChildren()
                    .addAll(UiTheme.styled(new Region(), "shade"), ArtView.icon(display, 56, HudIcon.LOCK::image));
        }
        best.filter(BestResult::cleared).ifPresent(cleared -> {
            Node medal = ArtView.icon(display, 60, HudIcon.of(cleared.medal())::image);
            StackPane.setAlignment(medal, Pos.BOTTOM_RIGHT);
            picture.getChildren().add(medal);
        });

        GameButton card = new GameButton(idOf(index), "", width, action)
                .showing(UiTheme.column(4, picture, name, status))
                .styled("level-card");
        card.accessibleTextProperty().bind(name.textProperty().concat(", ").concat(status.textProperty()));
        return UiTheme.sized(unlocked ? card.styled("cream") : card, width, INSET + pictureHeight + CAPTION_HEIGHT);
    }

    static String idOf(int index) {
        return "level-" + (index + 1);
    }

    private static String status(Optional<BestResult> best, Optional<BestScore> score) {
        if (best.isEmpty()) {
            return "Not flown yet";
        } else if (!best.get().cleared()) {
            return score.map(tried -> "Best try " + tried.score()).orElse("Not cleared yet");
        }
        return FlightMessages.medal(best.get().medal())
                + score.map(flown -> ", best " + flown.score()).orElse("");
    }

    /** Runs in the background. The level is not kept, because a page of large levels would fill the memory. */
    public static @Nullable CachedBitmap thumbnail(
            PlayablePack pack, int index, int width, int height, Consumer<String> onName, Consumer<Level> onLevel) {
        try {
            PlayableLevel playableLevel = pack.load(index);
            onName.accept(playableLevel.level().name());
            onLevel.accept(playableLevel.level());
            return new BoardArt(playableLevel.level(), new LevelAssets(playableLevel.file(), problem -> {}))
                    .thumbnail(width, height);
        } catch (LoadException | ClosedFileSystemException e) {
            onName.accept("Cannot be read");
            return null;
        }
    }
}
