package waggle.game.entity;

import java.util.function.BooleanSupplier;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Camera;
import waggle.game.particle.ParticleEffects;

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
}
