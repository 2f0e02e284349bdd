package waggle.game.audio;

import waggle.levels.play.sound.Sound;

/** One sound effect that is playing. */
final class Voice {
    /** The same effect twice within this time would only be heard as one, twice as loud. */
    private static final int MIN_REPEAT_SAMPLES = Synth.count(0.04);

    private final Sound sound;
    private final float[] samples;
    private final double pitch;
    private double position;

    Voice(Sound sound, float[] samples, double pitch) {
        this.sound = sound;
        this.samples = samples;
        this.pitch = pitch;
    }

    boolean hasJustStarted(Sound other) {
        return sound == other && position < MIN_REPEAT_SAMPLES;
    }

    /** Adds the next samples to a stereo block, and returns whether any are left. */
    boolean addTo(float[] block, float gain) {
        for (int i = 0; i < block.length; i += 2) {
            int at = (int) position;
            if (at + 1 >= samples.length) {
                return false;
            }
            float sample = gain * (samples[at] + (samples[at + 1] - samples[at]) * (float) (position - at));
            block[i] += sample;
            block[i + 1] += sample;
            position += pitch;
        }
        return true;
    }
}
