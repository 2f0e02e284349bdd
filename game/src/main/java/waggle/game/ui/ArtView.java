package waggle.game.ui;

import java.util.function.IntFunction;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import waggle.game.fxgl.Display;

/** A picture of a fixed size in the design, painted again whenever the window gives it another number of pixels. */
public final class ArtView extends Region {
    /** Paints a picture of this many device pixels, on any thread. */
    @FunctionalInterface
    public interface ImageSource {
        @Nullable
        Image paint(int width, int height);
    }

    private final ImageView view = new ImageView();
    private final ObservableValue<Display> display;
    private final ImageSource art;
    /** A field, because the display holds it weakly. */
    private final InvalidationListener resized = property -> requestLayout();

    private int paintedWidth;
    private int paintedHeight;
    private boolean painting;

    /** A picture that fills whatever room it is given, and is painted in the background. */
    public ArtView(ObservableValue<Display> display, ImageSource art) {
        this.display = display;
        this.art = art;
        view.setManaged(false);
        getChildren().add(view);
        display.addListener(new WeakInvalidationListener(resized));
    }

    public static ArtView of(ObservableValue<Display> display, double width, double height, ImageSource art) {
        return UiTheme.sized(new ArtView(display, art), width, height);
    }

    /** A small square picture, which is there at once. */
    public static ArtView icon(ObservableValue<Display> display, double size, IntFunction<Image> art) {
        ArtView icon = of(display, size, size, (width, height) -> art.apply(width));
        icon.paintedWidth = icon.pixels(size);
        icon.paintedHeight = icon.paintedWidth;
        icon.view.setImage(art.apply(icon.paintedWidth));
        return icon;
    }

    @Override
    protected void layoutChildren() {
        view.setFitWidth(getWidth());
        view.setFitHeight(getHeight());
        int width = pixels(getWidth());
        int height = pixels(getHeight());
        if (!painting && (width != paintedWidth || height != paintedHeight)) {
            painting = true;
            paintedWidth = width;
            paintedHeight = height;
            BackgroundExecutor.submit(() -> art.paint(width, height), image -> {
                view.setImage(image);
                painting = false;
                requestLayout();
            });
        }
    }

    /** An even number, as the art's pictures have. */
    private int pixels(double length) {
        return 2 * (int) Math.max(1, Math.round(length * display.getValue().deviceScale() / 2));
    }
}
