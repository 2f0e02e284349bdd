package waggle.editor.panel;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import waggle.editor.context.LevelArtCache;
import waggle.editor.document.Document;
import waggle.editor.tool.Viewport;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;
import waggle.game.art.board.BoardArt;
import waggle.game.system.job.BackgroundJobs;
import waggle.game.ui.FxImages;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.levels.model.Point;

/** A thumbnail of the whole board, with a frame round the visible part. Clicking it moves the view there. */
public final class Minimap {
    private static final double HEIGHT = 104;
    private static final double PADDING = 6;

    private final Document document;
    private final Viewport viewport;
    private final LevelArtCache artCache;
    private final BackgroundJobs worker;
    private final Consumer<String> notifier;
    private final ImageView picture = new ImageView();
    private final Rectangle frame = ControlFactory.styled(new Rectangle(), "view-frame");
    private final Pane node = ControlFactory.styled(new Pane(picture, frame), "minimap");
    private final CoalescedRefresh repaint;
    private @Nullable List<?> painted;
    private double scale = 1;

    public Minimap(
            Document document,
            Viewport viewport,
            LevelArtCache artCache,
            BackgroundJobs jobs,
            Consumer<String> notifier) {
        this.document = document;
        this.viewport = viewport;
        this.artCache = artCache;
        this.notifier = notifier;
        worker = jobs.latestOnly();
        node.setId("minimap");
        node.setMinSize(0, HEIGHT);
        node.setPrefSize(0, HEIGHT);
        node.setOnMousePressed(this::centre);
        node.setOnMouseDragged(this::centre);
        repaint = CoalescedRefresh.on(this::repaint, document.committedChanged());
        node.widthProperty().addListener(width -> repaint.request());
        artCache.changed().listen(() -> {
            painted = null;
            repaint.request();
        });
        document.loaded().listen(() -> {
            worker.discardSubmitted();
            painted = null;
            repaint.request();
        });
        viewport.changed().listen(this::placeFrame);
    }

    public Node node() {
        return node;
    }

    private void repaint() {
        Level level = document.committed();
        List<?> wanted = List.of(level, node.getWidth());
        if (node.getWidth() <= 2 * PADDING || wanted.equals(painted)) {
            return;
        }
        painted = wanted;
        scale = Math.min((node.getWidth() - 2 * PADDING) / level.width(), (HEIGHT - 2 * PADDING) / level.height());
        double width = Math.ceil(level.width() * scale);
        double height = Math.ceil(level.height() * scale);
        picture.setFitWidth(width);
        picture.setFitHeight(height);
        picture.relocate(Math.rint((node.getWidth() - width) / 2), Math.rint((HEIGHT - height) / 2));
        placeFrame();
        double outputScale = node.getScene().getWindow().getOutputScaleX();
        BoardArt art = artCache.of(level);
        worker.<Image>submit(
                () -> FxImages.of(art.thumbnail((int) (width * outputScale), (int) (height * outputScale))),
                picture::setImage,
                failure -> {
                    painted = null;
                    picture.setImage(null);
                    notifier.accept(failure.message("The map cannot be drawn."));
                });
    }

    private void placeFrame() {
        Bounds visibleBounds = viewport.visible();
        double left = clamp(visibleBounds.left() * scale, picture.getFitWidth());
        double top = clamp(visibleBounds.top() * scale, picture.getFitHeight());
        frame.setX(picture.getLayoutX() + left);
        frame.setY(picture.getLayoutY() + top);
        frame.setWidth(clamp(visibleBounds.right() * scale, picture.getFitWidth()) - left);
        frame.setHeight(clamp(visibleBounds.bottom() * scale, picture.getFitHeight()) - top);
    }

    private void centre(MouseEvent event) {
        viewport.centreOn(new Point(
                clamp(event.getX() - picture.getLayoutX(), picture.getFitWidth()) / scale,
                clamp(event.getY() - picture.getLayoutY(), picture.getFitHeight()) / scale));
    }

    private static double clamp(double value, double max) {
        return Math.max(0, Math.min(max, value));
    }
}
