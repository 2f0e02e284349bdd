package waggle.game.screen;

import java.nio.file.ClosedFileSystemException;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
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
import waggle.game.ui.FocusNavigator;
import waggle.game.ui.MenuWidget;
import waggle.game.ui.UiTheme;

/** One level on the level select: its picture, name, medal and best score, or a lock. */
final class LevelCard extends MenuWidget {
    private static final double RADIUS = 22;
    private static final double INSET = 9;
    private static final double CAPTION_HEIGHT = 68;

    private final Runnable action;
    private final Color fill;

    LevelCard(
            ObservableValue<Display> display,
            PlayerProgress progress,
            PlayablePack pack,
            int index,
            boolean unlocked,
            double width,
            Runnable action) {
        this.action = action;
        fill = unlocked ? UiTheme.CREAM : UiTheme.BEIGE;
        setId(idOf(index));
        setCursor(Cursor.HAND);
        double thumbnailWidth = width - 2 * INSET;
        double thumbnailHeight = 2 * Math.rint(thumbnailWidth * 0.28);
        Text name = UiTheme.heading(Integer.toString(index + 1), 18);
        Consumer<String> onName = title -> Platform.runLater(() -> {
            name.setText((index + 1) + ". " + title);
            UiTheme.ellipsize(name, thumbnailWidth - 8);
        });
        var thumbnailPane = new StackPane(
                ArtView.of(display, thumbnailWidth, thumbnailHeight, (w, h) -> thumbnail(pack, index, w, h, onName)));
        thumbnailPane.setBackground(UiTheme.flatBackground(UiTheme.GREEN, 0));
        var corners = new Rectangle(thumbnailWidth, thumbnailHeight);
        corners.setArcWidth(28);
        corners.setArcHeight(28);
        thumbnailPane.setClip(corners);
        if (!unlocked) {
            thumbnailPane
                    .getChildren()
                    .add(new Rectangle(thumbnailWidth, thumbnailHeight, UiTheme.DARK_BROWN.deriveColor(0, 1, 1, 0.55)));
            thumbnailPane.getChildren().add(ArtView.icon(display, 56, HudIcon.LOCK::image));
        }
        Optional<BestResult> best = pack.bestResult(index, progress);
        Text status = UiTheme.text(unlocked ? status(best) : "Locked", 16, UiTheme.LIGHT_BROWN);
        VBox content = UiTheme.column(4, thumbnailPane, name, status);
        content.setAlignment(Pos.TOP_CENTER);
        content.setPadding(new Insets(INSET));
        getChildren().add(content);
        best.filter(BestResult::cleared).ifPresent(cleared -> {
            Node medal = ArtView.icon(display, 60, HudIcon.of(cleared.medal())::image);
            setAlignment(medal, Pos.TOP_RIGHT);
            setMargin(medal, new Insets(thumbnailHeight - 50, 6, 0, 0));
            getChildren().add(medal);
        });
        UiTheme.sized(this, width, INSET + thumbnailHeight + CAPTION_HEIGHT);
        showSelected(false);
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
    private static @Nullable Image thumbnail(
            PlayablePack pack, int index, int width, int height, Consumer<String> onName) {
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

    @Override
    protected void showSelected(boolean selected) {
        setBackground(UiTheme.raisedBackground(selected ? UiTheme.YELLOW : fill, RADIUS));
        setBorder(selected ? FocusNavigator.focusBorder(RADIUS) : null);
    }

    @Override
    protected void press() {
        action.run();
    }
}
