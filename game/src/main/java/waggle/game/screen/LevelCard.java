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
import waggle.game.art.BoardArt;
import waggle.game.art.HudIcon;
import waggle.game.art.LevelAssets;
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
    private static final double CAPTION = 68;

    private final Runnable action;
    private final Color face;

    LevelCard(
            ObservableValue<Display> display,
            PlayerProgress progress,
            PlayablePack world,
            int index,
            boolean open,
            double width,
            Runnable action) {
        this.action = action;
        face = open ? UiTheme.CREAM : UiTheme.BEIGE;
        setId(idOf(index));
        setCursor(Cursor.HAND);
        double pictureWidth = width - 2 * INSET;
        double pictureHeight = 2 * Math.rint(pictureWidth * 0.28);
        Text name = UiTheme.heading(Integer.toString(index + 1), 18);
        Consumer<String> naming = title -> Platform.runLater(() -> {
            name.setText((index + 1) + ". " + title);
            UiTheme.ellipsize(name, pictureWidth - 8);
        });
        var picture = new StackPane(
                ArtView.of(display, pictureWidth, pictureHeight, (w, h) -> thumbnail(world, index, w, h, naming)));
        picture.setBackground(UiTheme.flatBackground(UiTheme.GREEN, 0));
        var corners = new Rectangle(pictureWidth, pictureHeight);
        corners.setArcWidth(28);
        corners.setArcHeight(28);
        picture.setClip(corners);
        if (!open) {
            picture.getChildren()
                    .add(new Rectangle(pictureWidth, pictureHeight, UiTheme.DARK_BROWN.deriveColor(0, 1, 1, 0.55)));
            picture.getChildren().add(ArtView.icon(display, 56, HudIcon.LOCK::image));
        }
        Optional<BestResult> best = world.bestResult(index, progress);
        Text standing = UiTheme.text(open ? standing(best) : "Locked", 16, UiTheme.LIGHT_BROWN);
        VBox content = UiTheme.column(4, picture, name, standing);
        content.setAlignment(Pos.TOP_CENTER);
        content.setPadding(new Insets(INSET));
        getChildren().add(content);
        best.filter(BestResult::cleared).ifPresent(cleared -> {
            Node medal = ArtView.icon(display, 60, HudIcon.of(cleared.medal())::image);
            setAlignment(medal, Pos.TOP_RIGHT);
            setMargin(medal, new Insets(pictureHeight - 50, 6, 0, 0));
            getChildren().add(medal);
        });
        UiTheme.sized(this, width, INSET + pictureHeight + CAPTION);
        showSelected(false);
    }

    static String idOf(int index) {
        return "level-" + (index + 1);
    }

    private static String standing(Optional<BestResult> best) {
        return best.map(flown -> (flown.cleared() ? FlightMessages.medal(flown.medal()) + ", best " : "Best try ")
                        + flown.score())
                .orElse("Not flown yet");
    }

    /** Reads the level in the background, and keeps none of it: a page of large levels would fill the memory. */
    private static @Nullable Image thumbnail(
            PlayablePack world, int index, int width, int height, Consumer<String> naming) {
        try {
            PlayableLevel playable = world.load(index);
            naming.accept(playable.level().name());
            return new BoardArt(playable.level(), new LevelAssets(playable.file(), problem -> {}))
                    .thumbnail(width, height);
        } catch (LoadException | ClosedFileSystemException e) {
            naming.accept("Cannot be read");
            return null;
        }
    }

    @Override
    protected void showSelected(boolean selected) {
        setBackground(UiTheme.raisedBackground(selected ? UiTheme.YELLOW : face, RADIUS));
        setBorder(selected ? FocusNavigator.focusBorder(RADIUS) : null);
    }

    @Override
    protected void press() {
        action.run();
    }
}
