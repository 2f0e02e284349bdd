package waggle.game.audio;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import waggle.tooling.media.audio.AudioDecoder;

/** Loops a level's own music file, resampled to the mixer's rate by a windowed sinc filter. */
final class FileMusicStream implements MusicStream {
    /** Recorded music is mastered far louder than the tunes, and would drown the effects. */
    private static final float GAIN = 0.5f;

    private static final int ZERO_CROSSINGS = 12;
    private static final int STEPS_PER_CROSSING = 1024;
    private static final float[] KERNEL = kernel();

    /** The most frames that the filter reads on each side of a position. */
    private static final int MAX_REACH = ZERO_CROSSINGS * (AudioDecoder.MAX_RATE / Synth.RATE + 1);

    private final LoopingTrack track;
    private final float[] frames = new float[2 * 16 * MAX_REACH];
    private FloatBuffer samples;
    private int frameCount = MAX_REACH;
    private double position = MAX_REACH;

    /** The number of the file's frames per frame of the mixer. */
    private double step = 1;

    FileMusicStream(Path file) throws IOException {
        track = new LoopingTrack(file);
        samples = FloatBuffer.allocate(0);
    }

    /** One half of a sinc function, multiplied by a Blackman window. */
    private static float[] kernel() {
        float[] kernel = new float[ZERO_CROSSINGS * STEPS_PER_CROSSING + 1];
        kernel[0] = 1;
        for (int i = 1; i < kernel.length; i++) {
            double x = Math.PI * i / STEPS_PER_CROSSING;
            double window = 0.42 + 0.5 * Math.cos(x / ZERO_CROSSINGS) + 0.08 * Math.cos(2 * x / ZERO_CROSSINGS);
            kernel[i] = (float) (window * Math.sin(x) / x);
        }
        return kernel;
    }

    @Override
    public void read(float[] block) throws IOException {
        for (int i = 0; i < block.length; i += 2) {
            while (frameCount <= position + MAX_REACH) {
                append();
            }
            if (step == 1) {
                block[i] = GAIN * frames[2 * (int) position];
                block[i + 1] = GAIN * frames[2 * (int) position + 1];
            } else {
                interpolate(block, i);
            }
            position += step;
        }
    }

    private void interpolate(float[] block, int at) {
        // A wider kernel removes frequencies that are too high for the mixer's rate, which would cause aliasing.
        double width = Math.max(1, step);
        double reach = ZERO_CROSSINGS * width;
        double stepsPerFrame = STEPS_PER_CROSSING / width;
        float left = 0;
        float right = 0;
        for (int frame = (int) Math.ceil(position - reach); frame <= position + reach; frame++) {
            float weight = KERNEL[(int) (Math.abs(frame - position) * stepsPerFrame + 0.5)];
            left += weight * frames[2 * frame];
            right += weight * frames[2 * frame + 1];
        }
        block[at] = (float) (GAIN * left / width);
        block[at + 1] = (float) (GAIN * right / width);
    }

    private void append() throws IOException {
        if (2 * frameCount == frames.length) {
            int dropped = (int) position - MAX_REACH;
            frameCount -= dropped;
            position -= dropped;
            System.arraycopy(frames, 2 * dropped, frames, 0, 2 * frameCount);
        }
        if (!samples.hasRemaining()) {
            AudioDecoder.SampleChunk chunk = track.next();
            samples = chunk.samples();
            step = (double) chunk.rate() / Synth.RATE;
        }
        int count = Math.min(samples.remaining(), frames.length - 2 * frameCount);
        samples.get(frames, 2 * frameCount, count);
        frameCount += count / 2;
    }

    @Override
    public void close() throws IOException {
        track.close();
    }
}
