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
 * @param origin where the board's corner is on the layer, in screen pixels like the width and height
 * @param density device pixels per screen pixel, rounded up as a JavaFX canvas rounds it
 */
record LayerView(double zoom, Point origin, double width, double height, double density) {
    Bounds visibleBounds() {
        return new Bounds(
                -origin.x() / zoom, -origin.y() / zoom, (width - origin.x()) / zoom, (height - origin.y()) / zoom);
    }

    /** Device pixels per board pixel. */
    double scale() {
        return zoom * density;
    }

    /** The layer's rectangle in device pixels, measured from the board's corner. */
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
