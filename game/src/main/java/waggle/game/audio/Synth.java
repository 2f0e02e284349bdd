package waggle.game.audio;

import java.util.Random;

/** A buffer of mono sound that notes, glides and noise are added to. Each starts and ends at zero, so none clicks. */
final class Synth {
    static final int RATE = 44_100;

    private static final double RELEASE_SECONDS = 0.06;
    private static final double GLIDE_ATTACK_SECONDS = 0.006;
    private static final double VIBRATO_HZ = 22;
    private static final double TWO_PI = 2 * Math.PI;

    private final float[] samples;

    Synth(double seconds) {
        samples = new float[count(seconds)];
    }

    static int count(double seconds) {
        return (int) Math.round(seconds * RATE);
    }

    /** How much higher a sound is when raised by so many semitones. */
    static double ratio(double semitones) {
        return Math.pow(2, semitones / 12);
    }

    float[] samples() {
        return samples;
    }

    /** Adds a MIDI note (69 is 440 Hz), which sounds until the end of the buffer. */
    Synth note(Instrument instrument, double at, int note, double gain) {
        int start = count(at);
        int length = samples.length - start;
        double attackStep = 1.0 / count(instrument.attack());
        double releaseStep = 1.0 / count(RELEASE_SECONDS);
        for (Instrument.Overtone overtone : instrument.overtones()) {
            // A decaying sine as a recurrence: far cheaper than a sine and an exponential for each sample.
            double angle = TWO_PI * 440 * ratio(note - 69) * overtone.ratio() / RATE;
            double fade = Math.exp(-overtone.decay() / RATE);
            double coefficient = 2 * fade * Math.cos(angle);
            double before = 0;
            double now = gain * overtone.gain() * Math.sin(angle);
            for (int i = 0; i < length; i++) {
                double rise = i * attackStep;
                double fall = (length - 1 - i) * releaseStep;
                double envelope = rise < 1 ? rise : fall < 1 ? fall : 1;
                samples[start + i] += (float) (now * envelope);
                double next = coefficient * now - fade * fade * before;
                before = now;
                now = next;
            }
        }
        return this;
    }

    /** Adds notes one after another, {@code gap} seconds apart. */
    Synth run(Instrument instrument, double at, double gap, double gain, int... notes) {
        for (int i = 0; i < notes.length; i++) {
            note(instrument, at + i * gap, notes[i], gain);
        }
        return this;
    }

    /** Adds a pure tone that slides from one frequency to another as it fades. */
    Synth glide(double at, double seconds, double fromHz, double toHz, double gain) {
        return buzz(at, seconds, fromHz, toHz, gain, 1, 0);
    }

    /** Adds a glide with harmonics, whose pitch varies by the fraction {@code vibrato}. */
    Synth buzz(double at, double seconds, double fromHz, double toHz, double gain, int harmonics, double vibrato) {
        int start = count(at);
        int length = count(seconds);
        double phase = 0;
        double hertz = fromHz;
        double slide = Math.pow(toHz / fromHz, 1.0 / length);
        for (int i = 0; i < length; i++) {
            double time = (double) i / RATE;
            hertz *= slide;
            phase += TWO_PI * hertz * (1 + vibrato * Math.sin(TWO_PI * VIBRATO_HZ * time)) / RATE;
            double wave = 0;
            for (int harmonic = 1; harmonic <= harmonics; harmonic++) {
                wave += Math.sin(phase * harmonic) / harmonic;
            }
            double envelope = Math.min(1, time / GLIDE_ATTACK_SECONDS) * (1 - (double) i / length);
            samples[start + i] += (float) (gain * envelope * wave);
        }
        return this;
    }

    /** Adds noise that swells and fades, through a band-pass filter that slides between two frequencies. */
    Synth whoosh(double at, double seconds, double fromHz, double toHz, double gain) {
        var noise = new Random(1);
        int start = count(at);
        int length = count(seconds);
        double low = 0;
        double band = 0;
        double soft = 0;
        for (int i = 0; i < length; i++) {
            double fraction = (double) i / length;
            double tuning = TWO_PI * (fromHz + (toHz - fromHz) * fraction) / RATE;
            low += tuning * band;
            band += tuning * (noise.nextDouble(-1, 1) - low - band / 2);
            soft += tuning * (band - soft);
            samples[start + i] +=
                    (float) (gain * soft * Math.sin(Math.PI * Math.sqrt(fraction)) * Math.min(1, fraction * 20));
        }
        return this;
    }
}
