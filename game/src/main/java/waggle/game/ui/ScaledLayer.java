package waggle.game.ui;

import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.transform.Scale;
import waggle.levels.play.Display;

/** A styled layer that fills the window and lays out its children in design pixels, whatever the window's size. */
public final class ScaledLayer extends StackPane {
    private final Scale scale = new Scale();
    /**
     * This is a field because the display holds the listener weakly, so that a layer that is no longer shown can be
     * collected.
     */
    private final ChangeListener<Display> resizeListener = (property, old, now) -> fit(now);

    public ScaledLayer(ObservableValue<Display> display) {
        UiTheme.applyStylesheet(this);
        getTransforms().add(scale);
        setManaged(false);
        setPickOnBounds(false);
        display.addListener(new WeakChangeListener<>(resizeListener));
        fit(display.getValue());
    }

    private void fit(Display display) {
        scale.setX(display.scale());
        scale.setY(display.scale());
        resize(Math.ceil(display.width() / display.scale()), Math.ceil(display.height() / display.scale()));
    }

    public double scale() {
        return scale.getX();
    }

    /** Adds a child at its own size, against an edge or in a corner. */
    public void addAligned(Node child, Pos alignment, Insets margin) {
        if (child instanceof Region region) {
            region.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        }
        setAlignment(child, alignment);
        setMargin(child, margin);
        getChildren().add(child);
    }
}
