package waggle.game.render;

import java.util.function.BooleanSupplier;
import waggle.game.art.BoardArt;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Camera;

/**
 * What the views of one board share. FXGL's world is measured in device pixels, so that pictures land on whole ones.
 *
 * @param calm whether the player has asked for reduced motion
 */
record RenderContext(
        Attempt attempt,
        BoardArt art,
        Camera camera,
        EventTimes eventTimes,
        ParticleEffects effects,
        PixelBudget budget,
        BooleanSupplier calm) {
    /** Device pixels in one of the board's. */
    double scale() {
        return camera.pixelsPerUnit();
    }

    /** Whether a beat that comes every {@code period} seconds fell in the frame that has just passed. */
    boolean beats(double period, double frameSeconds) {
        double now = attempt.seconds();
        return Math.floor(now / period) != Math.floor((now - frameSeconds) / period);
    }

    /** From 1 at the moment of something, swinging down to 0: how far a thing that was knocked is out of shape. */
    double wobble(double secondsSince) {
        return calm.getAsBoolean() || secondsSince > 0.4
                ? 0
                : Math.exp(-9 * secondsSince) * Math.cos(24 * secondsSince);
    }
}
