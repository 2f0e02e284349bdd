package waggle.game.world.render;

import com.almasb.fxgl.entity.component.Component;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.transform.Scale;
import waggle.game.ui.FxColors;
import waggle.game.ui.NodeCache;
import waggle.game.ui.UiTheme;
import waggle.game.world.entity.RenderContext;
import waggle.levels.model.Point;
import waggle.levels.play.effect.Particle;
import waggle.levels.play.effect.ParticleShape;
import waggle.levels.play.effect.RisingText;

/** Draws the particles and the rising texts, with one node for each entry of their pools. */
final class ParticleLayer extends Component {
    private final RenderContext context;
    private final Group layer = new Group();
    private final List<Path> shapes = new ArrayList<>();
    private final List<Group> labels = new ArrayList<>();

    ParticleLayer(RenderContext context) {
        this.context = context;
        layer.getTransforms().add(new Scale(context.scale(), context.scale()));
    }

    @Override
    public void onAdded() {
        entity.getViewComponent().addChild(layer, false);
    }

    @Override
    public void onRemoved() {
        entity.getViewComponent().removeChild(layer);
        NodeCache.free(layer);
    }

    @Override
    public void onUpdate(double seconds) {
        List<Particle> particles = context.frame().particles();
        for (int i = 0; i < particles.size(); i++) {
            if (i == shapes.size()) {
                shapes.add(path(particles.get(i).shape()));
                layer.getChildren().add(0, shapes.get(i));
            }
            show(particles.get(i), shapes.get(i));
        }
        List<RisingText> texts = context.frame().texts();
        for (int i = 0; i < texts.size(); i++) {
            if (i == labels.size()) {
                labels.add(NodeCache.cached(new Group()));
                layer.getChildren().add(labels.get(i));
            }
            show(texts.get(i), labels.get(i));
        }
    }

    private static Path path(ParticleShape shape) {
        var path = new Path();
        for (List<Point> outline : shape.outlines()) {
            path.getElements().add(new MoveTo(outline.get(0).x(), outline.get(0).y()));
            outline.stream().skip(1).forEach(corner -> path.getElements().add(new LineTo(corner.x(), corner.y())));
            path.getElements().add(new ClosePath());
        }
        path.setStroke(shape.bordered() ? UiTheme.DARK_BROWN : null);
        path.setStrokeWidth(ParticleShape.BORDER_WIDTH);
        return path;
    }

    private static void show(Particle particle, Path path) {
        path.setVisible(particle.isAlive());
        if (particle.isAlive()) {
            // JavaFX compares paints by identity, and would treat an equal paint as a change.
            Color fill = FxColors.of(particle.color());
            if (!fill.equals(path.getFill())) {
                path.setFill(fill);
            }
            path.setTranslateX(particle.x());
            path.setTranslateY(particle.y());
            path.setRotate(particle.rotation());
            path.setScaleX(particle.scale());
            path.setScaleY(particle.scale());
        }
    }

    private static void show(RisingText text, Group label) {
        label.setVisible(text.isAlive());
        if (text.isAlive()) {
            RisingText.Lettering lettering = text.lettering();
            if (!lettering.equals(label.getUserData())) {
                label.setUserData(lettering);
                label.getChildren()
                        .setAll(UiTheme.outlined(lettering.text(), lettering.size(), FxColors.of(lettering.color())));
            }
            label.setTranslateX(text.x() - label.getLayoutBounds().getWidth() / 2);
            label.setTranslateY(text.y());
            label.setOpacity(text.opacity());
        }
    }
}
