package waggle.game.screens;

import java.nio.file.ClosedFileSystemException;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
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
import waggle.game.art.Icon;
import waggle.game.art.LevelAssets;
import waggle.game.library.Playable;
import waggle.game.library.Refusal;
import waggle.game.library.World;
import waggle.game.saved.Best;
import waggle.game.session.Services;
import waggle.game.ui.ArtView;
import waggle.game.ui.Look;
import waggle.game.ui.Selection;
import waggle.game.ui.Widget;

/** One level on the level select: its picture, name, medal and best score, or a lock. */
final class LevelCard extends Widget {
    private static final double RADIUS = 22;
    private static final double INSET = 9;
    private static final double CAPTION = 68;

    private final Runnable action;
    private final Color face;

    LevelCard(Services services, World world, int index, boolean open, double width, Runnable action) {
        this.action = action;
        face = open ? Look.CREAM : Look.WAX;
        setId(idOf(index));
        setCursor(Cursor.HAND);
        double pictureWidth = width - 2 * INSET;
        double pictureHeight = 2 * Math.rint(pictureWidth * 0.28);
        Text name = Look.heading(Integer.toString(index + 1), 18);
        Consumer<String> naming = title -> Platform.runLater(() -> {
            name.setText((index + 1) + ". " + title);
            Look.fit(name, pictureWidth - 8);
        });
        var picture = new StackPane(ArtView.of(
                services.display(), pictureWidth, pictureHeight, (w, h) -> thumbnail(world, index, w, h, naming)));
        picture.setBackground(Look.patch(Look.LEAF, 0));
        var corners = new Rectangle(pictureWidth, pictureHeight);
        corners.setArcWidth(28);
        corners.setArcHeight(28);
        picture.setClip(corners);
        if (!open) {
            picture.getChildren().add(new Rectangle(pictureWidth, pictureHeight, Look.BARK.deriveColor(0, 1, 1, 0.55)));
            picture.getChildren().add(ArtView.icon(services.display(), 56, Icon.LOCK::image));
        }
        Optional<Best> best = world.best(index, services.profile().progress());
        Text standing = Look.text(open ? standing(best) : "Locked", 16, Look.FADED_BARK);
        VBox content = Look.column(4, picture, name, standing);
        content.setAlignment(Pos.TOP_CENTER);
        content.setPadding(new Insets(INSET));
        getChildren().add(content);
        best.filter(Best::cleared).ifPresent(cleared -> {
            Node medal = ArtView.icon(services.display(), 60, Icon.of(cleared.medal())::image);
            setAlignment(medal, Pos.TOP_RIGHT);
            setMargin(medal, new Insets(pictureHeight - 50, 6, 0, 0));
            getChildren().add(medal);
        });
        Look.sized(this, width, INSET + pictureHeight + CAPTION);
        showSelected(false);
    }

    static String idOf(int index) {
        return "level-" + (index + 1);
    }

    private static String standing(Optional<Best> best) {
        return best.map(flown ->
                        (flown.cleared() ? Words.medal(flown.medal()) + ", best " : "Best try ") + flown.score())
                .orElse("Not flown yet");
    }

    /** Reads the level in the background, and keeps none of it: a page of large levels would fill the memory. */
    private static @Nullable Image thumbnail(World world, int index, int width, int height, Consumer<String> naming) {
        try {
            Playable playable = world.load(index);
            naming.accept(playable.level().name());
            return new BoardArt(playable.level(), new LevelAssets(playable.file(), problem -> {}))
                    .thumbnail(width, height);
        } catch (Refusal | ClosedFileSystemException e) {
            naming.accept("Cannot be read");
            return null;
        }
    }

    @Override
    protected void showSelected(boolean selected) {
        setBackground(Look.slab(selected ? Look.HONEY : face, RADIUS));
        setBorder(selected ? Selection.ring(RADIUS) : null);
    }

    @Override
    protected void press() {
        action.run();
    }
}
