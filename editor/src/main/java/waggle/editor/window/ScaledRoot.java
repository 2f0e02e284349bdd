package waggle.editor.window;

import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.transform.Scale;

/** A scene's root that scales its content down when the window is smaller than the content needs. */
final class ScaledRoot extends StackPane {
    private final Scale scale = new Scale();
    private final double neededWidth;
    private final double neededHeight;

    ScaledRoot(double neededWidth, double neededHeight, Node... children) {
        super(children);
        this.neededWidth = neededWidth;
        this.neededHeight = neededHeight;
        getTransforms().add(scale);
    }

    @Override
    public void resize(double unusedWidth, double unusedHeight) {
        // When only one dimension changes, the scene passes this root's own, already scaled, size for the other.
        double width = getScene().getWidth();
        double height = getScene().getHeight();
        double factor = width > 0 && height > 0 ? Math.min(1, Math.min(width / neededWidth, height / neededHeight)) : 1;
        scale.setX(factor);
        scale.setY(factor);
        super.resize(width / factor, height / factor);
    }
}
