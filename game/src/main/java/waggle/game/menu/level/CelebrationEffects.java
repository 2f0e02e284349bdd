package waggle.game.menu.level;

import java.util.List;
import java.util.Random;
import javafx.animation.Animation;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.ParallelTransition;
import javafx.animation.RotateTransition;
import javafx.animation.Timeline;
import javafx.animation.Transition;
import javafx.animation.TranslateTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.util.Duration;
import waggle.game.art.board.MenuImages;
import waggle.game.ui.ArtView;
import waggle.game.ui.ScaledLayer;
import waggle.levels.model.Flower;
import waggle.levels.model.Theme;
import waggle.levels.play.Display;

/** The animations of a celebration. They all end within seconds, so that a screen left open uses no processor time. */
final class CelebrationEffects {
    private static final int PETALS = 36;
    private static final double FALL_SECONDS = 2.6;
    private static final double PETAL_SIZE = 34;
    private static final Duration POP_DURATION = Duration.millis(380);

    private CelebrationEffects() {}

    /** Grows a node from nothing to slightly over its size, and then shrinks it to its size. */
    static Animation pop(Node node, Duration delay) {
        node.setScaleX(0);
        node.setScaleY(0);
        var pop = new Timeline(
                scaleKeyFrame(node, Duration.ZERO, 0.2),
                scaleKeyFrame(node, POP_DURATION.multiply(0.6), 1.25),
                scaleKeyFrame(node, POP_DURATION, 1));
        pop.setDelay(delay);
        return pop;
    }

    private static KeyFrame scaleKeyFrame(Node node, Duration at, double scale) {
        return new KeyFrame(
                at,
                new KeyValue(node.scaleXProperty(), scale, Interpolator.EASE_BOTH),
                new KeyValue(node.scaleYProperty(), scale, Interpolator.EASE_BOTH));
    }

    /** Pops the prizes in one after another, under a shower of flowers, while the bees dance. */
    static void play(
            ScaledLayer layer, ObservableValue<Display> display, Theme theme, List<Node> prizes, List<Node> bees) {
        var all = new ParallelTransition();
        for (int i = 0; i < prizes.size(); i++) {
            all.getChildren().add(pop(prizes.get(i), Duration.seconds(0.3 + 1.2 * i / prizes.size())));
        }
        for (int i = 0; i < bees.size(); i++) {
            all.getChildren().add(dance(bees.get(i), i % 2 == 0 ? 1 : -1));
        }

        var confetti = new Pane();
        confetti.setId("confetti");
        confetti.setManaged(false);
        confetti.setMouseTransparent(true);
        var random = new Random(1);
        for (int i = 0; i < PETALS; i++) {
            Flower flower = GarlandArt.flower(i % Flower.Species.values().length, 0, 0, PETAL_SIZE);
            Node petal =
                    ArtView.of(display, PETAL_SIZE, PETAL_SIZE, (size, same) -> MenuImages.of(flower, theme, size));
            petal.relocate(random.nextDouble(layer.getWidth()), -2 * PETAL_SIZE);
            confetti.getChildren().add(petal);
            all.getChildren().add(fall(petal, layer.getHeight() + 3 * PETAL_SIZE, random));
        }
        layer.getChildren().add(confetti);

        all.setOnFinished(event -> layer.getChildren().remove(confetti));
        confetti.sceneProperty().addListener((property, old, scene) -> {
            if (scene == null) {
                all.stop();
            }
        });
        all.play();
    }

    private static Animation fall(Node petal, double distance, Random random) {
        Duration time = Duration.seconds(FALL_SECONDS + random.nextDouble());
        var drop = new TranslateTransition(time);
        drop.setByY(distance);
        drop.setByX(random.nextDouble(-120, 120));
        drop.setInterpolator(Interpolator.LINEAR);
        var spin = new RotateTransition(time);
        spin.setByAngle(random.nextDouble(-400, 400));
        var fall = new ParallelTransition(petal, drop, spin);
        fall.setDelay(Duration.seconds(random.nextDouble(2)));
        return fall;
    }

    /** A figure of eight that ends where it began. */
    private static Animation dance(Node bee, int side) {
        return new Transition() {
            {
                setCycleDuration(Duration.seconds(5));
            }

            @Override
            protected void interpolate(double fraction) {
                double angle = 6 * Math.PI * fraction;
                bee.setTranslateX(side * 40 * Math.sin(angle));
                bee.setTranslateY(16 * Math.sin(2 * angle));
                bee.setRotate(side * 14 * Math.sin(3 * angle));
            }
        };
    }
}
