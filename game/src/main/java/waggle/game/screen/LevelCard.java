package waggle.game.screen;

import java.nio.file.ClosedFileSystemException;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import waggle.game.art.HudIcon;
import waggle.game.asset.LevelAssets;
import waggle.game.board.BoardArt;
import waggle.game.fxgl.Display;
import waggle.game.library.LoadException;
import waggle.game.library.PlayableLevel;
import waggle.game.library.PlayablePack;
import waggle.game.profile.BestResult;
import waggle.game.profile.PlayerProgress;
import waggle.game.ui.ArtView;
import waggle.game.ui.GameButton;
import waggle.game.ui.Labels;
import waggle.game.ui.UiTheme;

/** One level on the level select: its picture, name, medal and best score, or a lock. */
final class LevelCard {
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
        String status = unlocked ? status(best) : "Locked";
        var name = Labels.line(Integer.toString(index + 1), pictureWidth - 8, "name");
        Consumer<String> onName =
                title -> Platform.runLater(() -> name.setText((index + 1) + ". " + UiTheme.oneLine(title)));

        StackPane picture =
                PackViews.picture(display, pictureWidth, pictureHeight, (w, h) -> thumbnail(pack, index, w, h, onName));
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
                .showing(UiTheme.column(4, picture, name, Labels.of(status, "caption")))
                .styled("level-card");
        card.accessibleTextProperty().bind(name.textProperty().map(text -> text + ", " + status));
        return UiTheme.sized(unlocked ? card.styled("cream") : card, width, INSET + pictureHeight + CAPTION_HEIGHT);
    }

    static String idOf(int index) {
        return "level-" + (index + 1);
    }

    private static String status(Optional<BestResult> best) {
        return best.map(result -> (result.cleared() ? FlightMessages.medal(result.medal()) + ", best " : "Best try ")
                        + result.score())
                .orElse("Not flown yet");
    }

    /** Reads the level in the background, and keeps none of it: a page of large levels would fill the memory. */
    static @Nullable Image thumbnail(PlayablePack pack, int index, int width, int height, Consumer<String> onName) {
        try {
            PlayableLevel playableLevel = pack.load(index);
            onName.accept(playableLevel.level().name());
            return new BoardArt(playableLevel.level(), new LevelAssets(playableLevel.file(), problem -> {}))
                    .thumbnail(width, height);
        } catch (LoadException | ClosedFileSystemException e) {
            onName.accept("Cannot be read");
            return null;
        }
    }
}
