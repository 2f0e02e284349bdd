package waggle.levels.play.sound;

import java.util.ArrayList;
import java.util.List;

/**
 * A short sound, described as the parts that are added together to make it. It is immutable, so each method returns a
 * new sound. Times are seconds from its start. Keep a sound in a constant, because its samples are cached by identity.
 * Use only notes of the C major pentatonic scale, which fits the tune of every theme.
 */
public final class Sound {
    /** One of the parts of a sound. */
    public sealed interface SoundPart {}

    /** A MIDI note (69 is 440 Hz), which rings until the sound ends. */
    public record NotePart(Instrument instrument, double at, int note, double gain) implements SoundPart {}

    /** A tone that slides between two frequencies as it fades. Its pitch wavers by the fraction {@code vibrato}. */
    public record TonePart(
            double at, double seconds, double fromHz, double toHz, double gain, int harmonics, double vibrato)
            implements SoundPart {}

    /** Noise that swells and fades, through a band-pass filter that slides between two frequencies. */
    public record NoisePart(double at, double seconds, double fromHz, double toHz, double gain) implements SoundPart {}

    private final double seconds;
    private final List<SoundPart> parts;

    private Sound(double seconds, List<SoundPart> parts) {
        this.seconds = seconds;
        this.parts = parts;
    }

    /** Silence of this length, to which parts are then added. */
    public static Sound lasting(double seconds) {
        return new Sound(seconds, List.of());
    }

    public double seconds() {
        return seconds;
    }

    public List<SoundPart> parts() {
        return parts;
    }

    public Sound note(Instrument instrument, double at, int note, double gain) {
        return with(new NotePart(instrument, at, note, gain));
    }

    /** Adds notes one after another, {@code gap} seconds apart. */
    public Sound run(Instrument instrument, double at, double gap, double gain, int... notes) {
        Sound sound = this;
        for (int i = 0; i < notes.length; i++) {
            sound = sound.note(instrument, at + i * gap, notes[i], gain);
        }
        return sound;
    }

    /** Adds a pure {@link TonePart}. */
    public Sound glide(double at, double length, double fromHz, double toHz, double gain) {
        return buzz(at, length, fromHz, toHz, gain, 1, 0);
    }

    /** Adds a {@link TonePart} with harmonics. */
    public Sound buzz(
            double at, double length, double fromHz, double toHz, double gain, int harmonics, double vibrato) {
        return with(new TonePart(at, length, fromHz, toHz, gain, harmonics, vibrato));
    }

    /** Adds a {@link NoisePart}. */
    public Sound whoosh(double at, double length, double fromHz, double toHz, double gain) {
        return with(new NoisePart(at, length, fromHz, toHz, gain));
    }

    private Sound with(SoundPart part) {
        List<SoundPart> more = new ArrayList<>(parts);
        more.add(part);
        return new Sound(seconds, List.copyOf(more));
    }
}
