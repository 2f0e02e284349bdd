package waggle.editor.canvas;

import java.awt.Rectangle;
import java.util.function.Consumer;
import javafx.scene.image.Image;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.CanvasArt;
import waggle.game.ui.FxImages;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/**
 * The part of the board that a layer shows.
 *
 * @param origin where the board's corner is on the layer, in screen pixels like its size
 * @param density device pixels in one of the screen's, rounded up as a canvas does
 */
record LayerView(double zoom, Point origin, double width, double height, double density) {
    Bounds visibleBounds() {
        return new Bounds(
                -origin.x() / zoom, -origin.y() / zoom, (width - origin.x()) / zoom, (height - origin.y()) / zoom);
    }

    /** Device pixels in one of the board's. */
    double scale() {
        return zoom * density;
    }

    /** In device pixels from the board's corner. */
    Rectangle window() {
        return new Rectangle(
                (int) Math.round(-origin.x() * density),
                (int) Math.round(-origin.y() * density),
                (int) Math.ceil(width * density),
                (int) Math.ceil(height * density));
    }

    /** Draws art into an image that covers the layer, on any thread. */
    Image image(BoardArt art, Consumer<CanvasArt> drawing) {
        return FxImages.of(CanvasArt.toImage(art, scale(), window(), drawing));
    }
}
