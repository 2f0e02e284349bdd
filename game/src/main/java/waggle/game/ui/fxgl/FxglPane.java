package waggle.game.ui.fxgl;

import com.almasb.fxgl.app.FXGLPane;
import com.almasb.fxgl.app.scene.Viewport;
import com.almasb.fxgl.input.Input;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.stage.Window;
import waggle.game.input.KeyboardState;
import waggle.levels.play.Display;

/** Keeps FXGL's pane at this pane's size, and forwards key events to the scene in front. */
public final class FxglPane extends Pane {
    private final FXGLPane content;
    private final ReadOnlyObjectWrapper<Display> display = new ReadOnlyObjectWrapper<>(Display.DESIGN);
    private final ObservableValue<Number> density = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1);
    private final KeyboardState keyboard = new KeyboardState(this);

    FxglPane(FXGLPane content) {
        this.content = content;
        content.renderFillProperty().set(null);
        content.setManaged(false);
        getChildren().add(content);
        setMinSize(0, 0);
        setPrefSize(Display.DESIGN_WIDTH, Display.DESIGN_HEIGHT);
        setFocusTraversable(true);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
        density.addListener((property, old, now) -> requestLayout());
    }

    void connect(Viewport viewport, Supplier<Input> frontInput) {
        keyboard.sendTo(frontInput);
        display.addListener((property, old, now) -> {
            content.setRenderWidth(now.width());
            content.setRenderHeight(now.height());
            viewport.setWidth(now.width());
            viewport.setHeight(now.height());
        });
    }

    public ReadOnlyObjectProperty<Display> display() {
        return display.getReadOnlyProperty();
    }

    public KeyboardState keyboard() {
        return keyboard;
    }

    /** Whether this pane or something in it has the focus of its window, even if the window is not in front. */
    public boolean containsFocusOwner() {
        Node node = getScene() == null ? null : getScene().getFocusOwner();
        while (node != null && !node.equals(this)) {
            node = node.getParent();
        }
        return node != null;
    }

    /** Takes the focus from a control that is about to be removed, so that the focus does not leave the game. */
    public void reclaimFocus() {
        if (containsFocusOwner()) {
            requestFocus();
        }
    }

    @Override
    protected void layoutChildren() {
        if (getWidth() >= 1 && getHeight() >= 1) {
            var now = new Display(getWidth(), getHeight(), density.getValue().doubleValue());
            if (!now.equals(display.get())) {
                display.set(now);
            }
        }
        super.layoutChildren();
    }
}
