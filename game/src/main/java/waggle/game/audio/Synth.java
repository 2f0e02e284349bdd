package waggle.game.audio;

import java.util.Iterator;
import java.util.Random;
import waggle.levels.play.sound.Instrument;
import waggle.levels.play.sound.Sound;

/** Turns a {@link Sound} into mono samples. Each part of the sound starts and ends at zero, which avoids clicks. */
public final class Synth {
    public static final int RATE = 44_100;

    /** The steps of the pentatonic scale, in semitones above a sound's own pitch. */
    private static final int[] SCALE = {0, 2, 4, 7, 9, 12, 14, 16, 19};

    private static final double RELEASE_SECONDS = 0.06;
    private static final double GLIDE_ATTACK_SECONDS = 0.006;
    private static final double VIBRATO_HZ = 22;
    private static final double TWO_PI = 2 * Math.PI;

    private final float[] samples;

    private final Iterator<Sound.SoundPart> partsLeft;

    /** Starts with silence. The web player adds a few parts at a time, so that no frame is held up. */
    public Synth(Sound sound) {
        samples = new float[count(sound.seconds())];
        partsLeft = sound.parts().iterator();
    }

    public static float[] render(Sound sound) {
        return new Synth(sound).finish();
    }

    /** Adds one more part of the sound, and returns false if none was left. */
    public boolean addNextPart() {
        if (!partsLeft.hasNext()) {
            return false;
        }
        Sound.SoundPart part = partsLeft.next();
        if (part instanceof Sound.NotePart note) {
            addNote(note.instrument(), note.at(), note.note(), note.gain());
        } else if (part instanceof Sound.TonePart tone) {
            addTone(tone);
        } else if (part instanceof Sound.NoisePart noise) {
            addNoise(noise);
        }
        return true;
    }

    /** Adds all the parts that are left, and returns the samples. */
    public float[] finish() {
        while (partsLeft.hasNext()) {
            addNextPart();
        }
        return samples;
    }

    /** The speed of playing that raises a sound {@code notesUp} steps up the scale, or to its top step. */
    public static double pitch(int notesUp) {
        return ratio(SCALE[Math.max(0, Math.min(notesUp, SCALE.length - 1))]);
    }

    /** The volume is squared, because a sound seems half as loud at about a quarter of the amplitude. */
    public static float gain(double volume) {
        return volume > 0 ? (float) Math.min(1, volume * volume) : 0;
    }

    static int count(double seconds) {
        return (int) Math.round(seconds * RATE);
    }

    /** The factor by which the frequency rises when a sound is raised by this many semitones. */
    static double ratio(double semitones) {
        return Math.pow(2, semitones / 12);
    }

    private void addNote(Instrument instrument, double at, int note, double gain) {
        int start = count(at);
        int length = samples.length - start;
        double attackStep = 1.0 / count(instrument.attack());
        double releaseStep = 1.0 / count(RELEASE_SECONDS);
        for (Instrument.Overtone overtone : instrument.overtones()) {
            // A recurrence gives the decaying sine, which is far cheaper than a sine and an exponential for each
            // sample.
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
    }

    private void addTone(Sound.TonePart tone) {
        int start = count(tone.at());
        int length = count(tone.seconds());
        double phase = 0;
        double hertz = tone.fromHz();
        double slide = Math.pow(tone.toHz() / tone.fromHz(), 1.0 / length);
        for (int i = 0; i < length; i++) {
            double time = (double) i / RATE;
            hertz *= slide;
            phase += TWO_PI * hertz * (1 + tone.vibrato() * Math.sin(TWO_PI * VIBRATO_HZ * time)) / RATE;
            double wave = 0;
            for (int harmonic = 1; harmonic <= tone.harmonics(); harmonic++) {
                wave += Math.sin(phase * harmonic) / harmonic;
            }
            double envelope = Math.min(1, time / GLIDE_ATTACK_SECONDS) * (1 - (double) i / length);
            samples[start + i] += (float) (tone.gain() * envelope * wave);
        }
    }

    private void addNoise(Sound.NoisePart part) {
        var noise = new Random(1);
        int start = count(part.at());
        int length = count(part.seconds());
        double low = 0;
        double band = 0;
        double soft = 0;
        for (int i = 0; i < length; i++) {
            double fraction = (double) i / length;
            double tuning = TWO_PI * (part.fromHz() + (part.toHz() - part.fromHz()) * fraction) / RATE;
            low += tuning * band;
            band += tuning * (noise.nextDouble(-1, 1) - low - band / 2);
            soft += tuning * (band - soft);
            samples[start + i] +=
                    (float) (part.gain() * soft * Math.sin(Math.PI * Math.sqrt(fraction)) * Math.min(1, fraction * 20));
        }
    }
}
