package waggle.game.entity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.scene.paint.Color;
import waggle.game.art.SignalStyle;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Camera;
import waggle.game.graphics.LinePlaces;
import waggle.game.particle.ParticleEffects;
import waggle.levels.model.Condition;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/**
 * What the views of one board share. FXGL's world is measured in device pixels, so that pictures land on whole ones.
 *
 * @param reducedMotion whether the player has asked for reduced motion
 */
public record RenderContext(
        Attempt attempt,

        Camera camera,
        EventTimes eventTimes,
        ParticleEffects particles,
        PixelBudget budget,
        BooleanSupplier reducedMotion) {
    private static final double EFFECT_SPACING = 30;
    private static final int MOST_EFFECT_PLACES = 14;

    /** Device pixels in one of the board's. */
    public double scale() {
        return camera.pixelsPerUnit();
    }

    /** Whether the last frame crossed a multiple of {@code period} seconds. */
    public boolean intervalElapsed(double period, double frameSeconds) {
        double now = attempt.seconds();
        return Math.floor(now / period) != Math.floor((now - frameSeconds) / period);
    }

    /** A damped oscillation from 1 to 0, for deforming a sprite after an impact. */
    public double wobble(double secondsSince) {
        return reducedMotion.getAsBoolean() || secondsSince > 0.4
                ? 0
                : Math.exp(-9 * secondsSince) * Math.cos(24 * secondsSince);
    }

    /** The colour of the signal in an object's {@code when}. */
    public Color signalColour(LevelObject object) {
        return SignalStyle.of(attempt.board()
                        .signal(Condition.of(object).map(Condition::signal).orElse("")))
                .fxColor();
    }

    /** Visits places along the part of a line that is in sight, few enough to start particles at each. */
    public void alongVisiblePart(List<Point> line, Consumer<Point> action) {
        List<Point> places = new ArrayList<>();
        LinePlaces.visit(line, EFFECT_SPACING, camera.view(), (place, number) -> places.add(place.from()));
        for (int i = 0; i < places.size(); i += 1 + places.size() / MOST_EFFECT_PLACES) {
            action.accept(places.get(i));
        }
    }
}
