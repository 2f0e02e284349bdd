package waggle.game.ui;

import java.util.Objects;
import javafx.scene.image.ImageView;
import org.jspecify.annotations.Nullable;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.Figure;

/** A node that shows a figure pixel for pixel. Its image is replaced only when the figure changes. */
public final class FigureView extends ImageView {
    private @Nullable Figure shown;

    /** Centres a figure on the nearest whole device pixel. Null shows nothing. */
    public void show(@Nullable Figure figure, double x, double y) {
        if (!Objects.equals(figure, shown)) {
            shown = figure;
            setImage(figure == null ? null : FxImages.of(CachedBitmap.of(figure)));
        }
        if (figure != null) {
            setX(Math.rint(x) - getImage().getWidth() / 2);
            setY(Math.rint(y) - getImage().getHeight() / 2);
        }
    }
}
