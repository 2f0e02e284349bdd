package waggle.game.ui;

import java.util.function.IntFunction;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import waggle.game.art.draw.CachedBitmap;
import waggle.levels.play.Display;

/** An image with a fixed size in design pixels, repainted whenever its size in device pixels changes. */
public final class ArtView extends Region {
    /** Paints an image of this many device pixels, on any thread. */
    @FunctionalInterface
    public interface ImageSource {
        @Nullable
        CachedBitmap paint(int width, int height);
    }

    private final ImageView view = new ImageView();
    private final ObservableValue<Display> display;
    private final ImageSource source;
    /** This is a field because the display holds the listener only weakly. */
    private final InvalidationListener resizeListener = property -> requestLayout();

    private int paintedWidth;
    private int paintedHeight;
    private boolean painting;

    /** An image that fills its layout area, and is painted in the background. */
    public ArtView(ObservableValue<Display> display, ImageSource source) {
        this.display = display;
        this.source = source;
        view.setManaged(false);
        getChildren().add(view);
        display.addListener(new WeakInvalidationListener(resizeListener));
    }

    public static ArtView of(ObservableValue<Display> display, double width, double height, ImageSource source) {
        return UiTheme.sized(new ArtView(display, source), width, height);
    }

    /** A small square image, painted immediately. */
    public static ArtView icon(ObservableValue<Display> display, double size, IntFunction<CachedBitmap> source) {
        ArtView icon = of(display, size, size, (width, height) -> source.apply(width));
        icon.paintedWidth = icon.pixels(size);
        icon.paintedHeight = icon.paintedWidth;
        icon.view.setImage(FxImages.of(source.apply(icon.paintedWidth)));
        return icon;
    }

    /** Asks the source for a new image. The old one shows until that is ready. */
    public void repaint() {
        paintedWidth = 0;
        requestLayout();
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
            GameJobs.GENERAL.submit(
                    () -> source.paint(width, height),
                    this::finishPainting,
                    GameJobs.tellPlayer("A picture cannot be drawn.").andThen(failure -> finishPainting(null)));
        }
    }

    private void finishPainting(@Nullable CachedBitmap image) {
        view.setImage(image == null ? null : FxImages.of(image));
        painting = false;
        requestLayout();
    }

    /** Rounds to an even number, because the art's images have even sizes. */
    private int pixels(double length) {
        return 2 * (int) Math.max(1, Math.round(length * display.getValue().deviceScale() / 2));
    }
}
