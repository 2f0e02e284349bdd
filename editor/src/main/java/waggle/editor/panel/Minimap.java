package waggle.editor.panel;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import waggle.editor.background.Worker;
import waggle.editor.bench.Workbench;
import waggle.editor.widget.Refresh;
import waggle.editor.widget.Widgets;
import waggle.game.art.BoardArt;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.levels.model.Point;

/** The whole board in small, with a frame round what is in sight. Pressing it moves the view there. */
public final class Minimap {
    private static final double HEIGHT = 104;
    private static final double PADDING = 6;

    private final Workbench bench;
    private final Worker worker;
    private final ImageView picture = new ImageView();
    private final Rectangle frame = Widgets.styled(new Rectangle(), "view-frame");
    private final Pane node = Widgets.styled(new Pane(picture, frame), "minimap");
    private final Refresh repaint;
    private @Nullable List<?> painted;
    private double scale = 1;

    public Minimap(Workbench bench) {
        this.bench = bench;
        worker = new Worker(bench.threads);
        node.setId("minimap");
        node.setMinSize(0, HEIGHT);
        node.setPrefSize(0, HEIGHT);
        node.setOnMousePressed(this::centre);
        node.setOnMouseDragged(this::centre);
        repaint = Refresh.on(this::repaint, bench.document.settled());
        node.widthProperty().addListener(width -> repaint.request());
        bench.artwork.changed().listen(() -> {
            painted = null;
            repaint.request();
        });
        bench.viewport.changed().listen(this::placeFrame);
    }

    public Node node() {
        return node;
    }

    private void repaint() {
        Level level = bench.document.committed();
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
        BoardArt art = bench.artwork.of(level);
        worker.<Image>submit(
                () -> art.thumbnail((int) (width * outputScale), (int) (height * outputScale)), picture::setImage);
    }

    private void placeFrame() {
        Bounds seen = bench.viewport.visible();
        double left = within(seen.left() * scale, picture.getFitWidth());
        double top = within(seen.top() * scale, picture.getFitHeight());
        frame.setX(picture.getLayoutX() + left);
        frame.setY(picture.getLayoutY() + top);
        frame.setWidth(within(seen.right() * scale, picture.getFitWidth()) - left);
        frame.setHeight(within(seen.bottom() * scale, picture.getFitHeight()) - top);
    }

    private void centre(MouseEvent event) {
        bench.viewport.centreOn(new Point(
                within(event.getX() - picture.getLayoutX(), picture.getFitWidth()) / scale,
                within(event.getY() - picture.getLayoutY(), picture.getFitHeight()) / scale));
    }

    private static double within(double value, double most) {
        return Math.max(0, Math.min(most, value));
    }
}
