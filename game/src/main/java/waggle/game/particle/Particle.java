package waggle.game.particle;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import waggle.levels.model.Point;

/** One particle. It drifts, slows, spins and shrinks away, and is then used again. */
final class Particle {
    /** The share of its speed that is left after a second. */
    private static final double DRAG = 0.08;

    private final Path shape = new Path();
    private double speedX;
    private double speedY;
    private double spin;
    private double size;
    private double life;
    private double age;
    /** Whether it keeps its speed and size. */
    private boolean steady;

    /** Its shape is one or more closed lines about the origin. */
    Particle(List<List<Point>> outlines) {
        for (List<Point> outline : outlines) {
            shape.getElements()
                    .add(new MoveTo(outline.get(0).x(), outline.get(0).y()));
            outline.stream().skip(1).forEach(corner -> shape.getElements().add(new LineTo(corner.x(), corner.y())));
            shape.getElements().add(new ClosePath());
        }
        shape.setStroke(null);
        shape.setVisible(false);
    }

    Particle outlined(Color colour) {
        shape.setStroke(colour);
        shape.setStrokeWidth(1.5);
        return this;
    }

    Node node() {
        return shape;
    }

    /** Starts at rest. */
    Particle start(double x, double y, double scale, Color colour, double seconds) {
        shape.setTranslateX(x);
        shape.setTranslateY(y);
        shape.setFill(colour);
        shape.setVisible(true);
        size = scale;
        life = seconds;
        age = 0;
        steady = false;
        move(0, 0, 0);
        advance(0);
        return this;
    }

    void move(double radians, double speed, double degreesPerSecond) {
        speedX = speed * Math.cos(radians);
        speedY = speed * Math.sin(radians);
        spin = degreesPerSecond;
    }

    /** Makes it reach a place as its life ends. */
    void travelTo(Point to) {
        steady = true;
        speedX = (to.x() - shape.getTranslateX()) / life;
        speedY = (to.y() - shape.getTranslateY()) / life;
    }

    void advance(double seconds) {
        if (!shape.isVisible()) {
            return;
        }
        age += seconds;
        if (age >= life) {
            shape.setVisible(false);
            return;
        }
        double slowing = steady ? 1 : Math.pow(DRAG, seconds);
        speedX *= slowing;
        speedY *= slowing;
        double progress = steady ? 0 : age / life;
        double scale = size * (1 - progress * progress * progress);
        shape.setTranslateX(shape.getTranslateX() + speedX * seconds);
        shape.setTranslateY(shape.getTranslateY() + speedY * seconds);
        shape.setRotate(shape.getRotate() + spin * seconds);
        shape.setScaleX(scale);
        shape.setScaleY(scale);
    }
}
