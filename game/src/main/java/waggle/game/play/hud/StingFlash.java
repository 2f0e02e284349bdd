package waggle.game.play.hud;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import waggle.game.ui.UiTheme;

/**
 * A red frame that flashes when the bee is stung. It is four bars, because tinting the whole window is slow with
 * software rendering.
 */
final class StingFlash extends Pane {
    private static final double THICKNESS = 18;
    private static final double FADE_SECONDS = 0.3;

    private final List<Rectangle> bars =
            Stream.generate(Rectangle::new).limit(4).toList();

    StingFlash() {
        getChildren().addAll(bars);
        setMouseTransparent(true);
        setVisible(false);
    }

    @Override
    protected void layoutChildren() {
        double inner = getHeight() - 2 * THICKNESS;
        setBounds(bars.get(0), 0, 0, getWidth(), THICKNESS);
        setBounds(bars.get(1), 0, getHeight() - THICKNESS, getWidth(), THICKNESS);
        setBounds(bars.get(2), 0, THICKNESS, THICKNESS, inner);
        setBounds(bars.get(3), getWidth() - THICKNESS, THICKNESS, THICKNESS, inner);
    }

    private static void setBounds(Rectangle bar, double x, double y, double width, double height) {
        bar.setManaged(false);
        bar.setX(x);
        bar.setY(y);
        bar.setWidth(width);
        bar.setHeight(height);
    }

    void update(double secondsSinceSting) {
        double strength = 1 - secondsSinceSting / FADE_SECONDS;
        setVisible(strength > 0);
        if (strength > 0) {
            Color red = UiTheme.RED.deriveColor(0, 1, 1, 0.75 * strength);
            bars.forEach(bar -> bar.setFill(red));
        }
    }
}
