package waggle.game.audio;

import java.io.IOException;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Loops a level's own music file, resampled to the mixer's rate and to two channels. */
final class FileMusicStream implements MusicStream {
    private static final double MIN_RATE = 1_000;
    private static final double MAX_RATE = 384_000;

    /** Recorded music is mastered far louder than the tunes, and would drown the effects. */
    private static final float GAIN = 0.5f / Short.MAX_VALUE;

    private final Path file;
    private final float[] previousFrame = new float[2];
    private final float[] nextFrame = new float[2];
    private AudioDecoder decoder;
    private AudioDecoder.SampleChunk chunk;

    private double frameFraction;

    FileMusicStream(Path file) throws IOException {
        this.file = file;
        decoder = AudioDecoder.open(file);
        chunk = new AudioDecoder.SampleChunk(ShortBuffer.allocate(0), 1, Synth.RATE);
    }

    @Override
    public void read(float[] block) throws IOException {
        for (int i = 0; i < block.length; i += 2) {
            for (frameFraction += chunk.rate() / Synth.RATE; frameFraction >= 1; frameFraction--) {
                advance();
            }
            block[i] = previousFrame[0] + (nextFrame[0] - previousFrame[0]) * (float) frameFraction;
            block[i + 1] = previousFrame[1] + (nextFrame[1] - previousFrame[1]) * (float) frameFraction;
        }
    }

    private void advance() throws IOException {
        if (chunk.isExhausted()) {
            chunk = nextChunk();
        }
        System.arraycopy(nextFrame, 0, previousFrame, 0, 2);
        ShortBuffer samples = chunk.samples();
        int at = samples.position();
        nextFrame[0] = GAIN * samples.get(at);
        nextFrame[1] = GAIN * samples.get(at + Math.min(1, chunk.channels() - 1));
        samples.position(at + chunk.channels());
    }

    private AudioDecoder.SampleChunk nextChunk() throws IOException {
        AudioDecoder.SampleChunk next = nextNonEmptyChunk();
        if (next == null) {
            decoder.close();
            decoder = AudioDecoder.open(file);
            next = nextNonEmptyChunk();
        }
        if (next == null) {
            throw new IOException("it holds no WAV or MP3 sound");
        }
        if (!(next.rate() >= MIN_RATE && next.rate() <= MAX_RATE)) {
            throw new IOException("its sample rate is " + Math.round(next.rate()) + " Hz");
        }
        return next;
    }

    /** An MP3's first frames may decode to nothing. */
    private AudioDecoder.@Nullable SampleChunk nextNonEmptyChunk() throws IOException {
        AudioDecoder.SampleChunk next = decoder.next();
        while (next != null && next.isExhausted()) {
            next = decoder.next();
        }
        return next;
    }

    @Override
    public void close() throws IOException {
        decoder.close();
    }
}
