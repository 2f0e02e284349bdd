package waggle.tooling.media.audio;

import java.nio.FloatBuffer;

/** Mixes any number of channels down to stereo, scaled so that the sum stays in range. The LFE channel is left out. */
final class Downmix {
    /** One channel's sample, nominally from -1 to 1. */
    interface SampleSource {
        float sample(int frame, int channel);
    }

    private static final float HALF_POWER = (float) Math.sqrt(0.5);
    private static final float[] LEFT = {1, 0};
    private static final float[] RIGHT = {0, 1};
    private static final float[] CENTRE = {HALF_POWER, HALF_POWER};
    private static final float[] BASS = {0, 0};
    private static final float[] FAR_LEFT = {HALF_POWER, 0};
    private static final float[] FAR_RIGHT = {0, HALF_POWER};
    private static final float[] FAR_CENTRE = {0.5f, 0.5f};

    /** The speakers in the order of the bits of a WAV's channel mask. */
    private static final float[][] WAV_SPEAKERS = {
        LEFT, RIGHT, CENTRE, BASS, FAR_LEFT, FAR_RIGHT, LEFT, RIGHT, FAR_CENTRE,
        FAR_LEFT, FAR_RIGHT, FAR_CENTRE, FAR_LEFT, FAR_CENTRE, FAR_RIGHT, FAR_LEFT, FAR_CENTRE, FAR_RIGHT
    };

    /** The channel mask to assume for a WAV that has none, indexed by the number of channels. */
    private static final int[] USUAL_MASKS = {0, 0x4, 0x3, 0x7, 0x33, 0x37, 0x3f, 0x70f, 0x63f};

    private static final float[][][] VORBIS_SPEAKERS = {
        {CENTRE},
        {LEFT, RIGHT},
        {LEFT, CENTRE, RIGHT},
        {LEFT, RIGHT, FAR_LEFT, FAR_RIGHT},
        {LEFT, CENTRE, RIGHT, FAR_LEFT, FAR_RIGHT},
        {LEFT, CENTRE, RIGHT, FAR_LEFT, FAR_RIGHT, BASS},
        {LEFT, CENTRE, RIGHT, FAR_LEFT, FAR_RIGHT, FAR_CENTRE, BASS},
        {LEFT, CENTRE, RIGHT, FAR_LEFT, FAR_RIGHT, FAR_LEFT, FAR_RIGHT, BASS}
    };

    private final float[][] speakers;
    private final float scale;

    private Downmix(float[][] speakers) {
        this.speakers = speakers;
        float left = 0;
        float right = 0;
        for (float[] speaker : speakers) {
            left += speaker[0];
            right += speaker[1];
        }
        scale = 1 / Math.max(left, right);
    }

    /** A channel that the mask assigns to no speaker goes to the centre. */
    static Downmix ofWav(int channels, int mask) {
        int bits = channels == 1 || mask <= 0 ? USUAL_MASKS[Math.min(channels, USUAL_MASKS.length - 1)] : mask;
        float[][] speakers = new float[channels][];
        for (int channel = 0; channel < channels; channel++) {
            int bit = Integer.numberOfTrailingZeros(bits);
            speakers[channel] = bit < WAV_SPEAKERS.length ? WAV_SPEAKERS[bit] : CENTRE;
            bits &= bits - 1;
        }
        return new Downmix(speakers);
    }

    static Downmix ofVorbis(int channels) {
        return new Downmix(VORBIS_SPEAKERS[channels - 1]);
    }

    FloatBuffer mix(int frames, SampleSource source) {
        float[] stereo = new float[2 * frames];
        for (int frame = 0; frame < frames; frame++) {
            float left = 0;
            float right = 0;
            for (int channel = 0; channel < speakers.length; channel++) {
                float sample = clip(source.sample(frame, channel));
                left += sample * speakers[channel][0];
                right += sample * speakers[channel][1];
            }
            stereo[2 * frame] = clip(left * scale);
            stereo[2 * frame + 1] = clip(right * scale);
        }
        return FloatBuffer.wrap(stereo);
    }

    private static float clip(float sample) {
        return sample > 1 ? 1 : sample < -1 ? -1 : Float.isNaN(sample) ? 0 : sample;
    }
}
