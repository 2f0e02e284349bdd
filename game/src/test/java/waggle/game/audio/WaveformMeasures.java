package waggle.game.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Measures what a mixer makes. */
final class WaveformMeasures {
    private WaveformMeasures() {}

    /** The left channel of the next so many seconds, from -1 to 1. */
    static double[] render(Mixer mixer, double seconds) {
        double[] left = new double[Math.max(1, Synth.count(seconds) / Mixer.BLOCK_FRAMES) * Mixer.BLOCK_FRAMES];
        for (int at = 0; at < left.length; at += Mixer.BLOCK_FRAMES) {
            ByteBuffer block = ByteBuffer.wrap(mixer.mix()).order(ByteOrder.LITTLE_ENDIAN);
            for (int frame = 0; frame < Mixer.BLOCK_FRAMES; frame++) {
                left[at + frame] = block.getShort(4 * frame) / (double) Short.MAX_VALUE;
            }
        }
        return left;
    }

    static double peak(double[] wave) {
        return Arrays.stream(wave).map(Math::abs).max().orElseThrow();
    }

    static double largestStep(double[] wave) {
        return IntStream.range(1, wave.length)
                .mapToDouble(i -> Math.abs(wave[i] - wave[i - 1]))
                .max()
                .orElseThrow();
    }

    static double hertz(double[] wave) {
        long rises = IntStream.range(1, wave.length)
                .filter(i -> wave[i - 1] < 0 && wave[i] >= 0)
                .count();
        return (double) rises * Synth.RATE / wave.length;
    }
}
