package waggle.game.entity;

import javafx.scene.paint.Color;
import waggle.game.audio.SoundEffect;

/** The sounds, particles and labels that flight events are shown with. */
public record EventEffects(RenderContext context, SoundPlayer audio) {
    /** A label starts this far above its place, in board pixels. */
    private static final double LABEL_OFFSET = 34;

    public void play(SoundEffect sound) {
        play(sound, 0);
    }

    public void play(SoundEffect sound, int notesUp) {
        audio.play(sound, notesUp);
    }

    /** A sound and a puff of particles. */
    public void impact(SoundEffect sound, double x, double y, Color colour, int particleCount) {
        play(sound);
        context.particles().puff(x, y, colour, particleCount);
    }

    /** A sound, sparkles and a label. */
    public void reward(SoundEffect sound, double x, double y, String text, Color colour) {
        play(sound);
        context.particles().sparkle(x, y, 46, colour, 10);
        // Higher than the label of a flower, which often lies beside it.
        context.particles().showText(x, y - 2 * LABEL_OFFSET, text, 30, colour);
    }

    /** Text that rises from just above a place. */
    public void label(double x, double y, String text, double size, Color colour) {
        context.particles().showText(x, y - LABEL_OFFSET, text, size, colour);
    }
}
