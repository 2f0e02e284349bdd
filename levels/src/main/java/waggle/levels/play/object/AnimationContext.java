package waggle.levels.play.object;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import waggle.levels.geometry.LinePlaces;
import waggle.levels.model.Condition;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.effect.ParticleEffects;
import waggle.levels.play.sound.Sound;
import waggle.levels.play.sound.SoundPlayer;

/**
 * What the animations of one board read, and the sounds and particles that they can start.
 *
 * @param reducedMotion whether the player has asked for reduced motion
 */
public record AnimationContext(
        Attempt attempt,
        Camera camera,
        EventTimes eventTimes,
        ParticleEffects particles,
        SoundPlayer audio,
        BooleanSupplier reducedMotion) {
    /** A label starts this far above its place, in board pixels. */
    private static final double LABEL_OFFSET = 34;

    private static final double EFFECT_SPACING = 30;
    private static final int MOST_EFFECT_PLACES = 14;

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
    int signalColor(LevelObject object) {
        return GameColors.ofSignal(attempt.board()
                .signal(Condition.of(object).map(Condition::signal).orElse(""))
                .index());
    }

    /** Visits points along the visible part of a line. There are few enough points to start particles at each. */
    void alongVisiblePart(List<Point> line, Consumer<Point> action) {
        List<Point> places = new ArrayList<>();
        LinePlaces.visit(line, EFFECT_SPACING, camera.view(), (place, number) -> places.add(place.from()));
        for (int i = 0; i < places.size(); i += 1 + places.size() / MOST_EFFECT_PLACES) {
            action.accept(places.get(i));
        }
    }

    public void play(Sound sound) {
        audio.play(sound, 0);
    }

    /** Plays a sound with a puff of particles. */
    public void impact(Sound sound, double x, double y, int color, int particleCount) {
        play(sound);
        particles.puff(x, y, color, particleCount);
    }

    /** Plays a sound with sparkles and a label. */
    void reward(Sound sound, double x, double y, String text, int color) {
        play(sound);
        particles.sparkle(x, y, 46, color, 10);
        // The text starts higher than a flower's label, which is often beside it.
        particles.showText(x, y - 2 * LABEL_OFFSET, text, 30, color);
    }

    /** Shows text that rises from just above a place. */
    public void label(double x, double y, String text, double size, int color) {
        particles.showText(x, y - LABEL_OFFSET, text, size, color);
    }
}
