package waggle.game.audio;

import java.io.IOException;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Streams a level's own music round and round, brought to the mixer's rate and to two channels. */
final class FileMusicStream implements MusicStream {
    private static final double LOWEST_RATE = 1_000;
    private static final double HIGHEST_RATE = 384_000;

    /** Recorded music is mastered far louder than the tunes, and would drown the effects. */
    private static final float GAIN = 0.5f / Short.MAX_VALUE;

    private final Path file;
    private final float[] earlier = new float[2];
    private final float[] later = new float[2];
    private AudioDecoder decoder;
    private AudioDecoder.SampleChunk piece;

    private double between;

    FileMusicStream(Path file) throws IOException {
        this.file = file;
        decoder = AudioDecoder.open(file);
        piece = new AudioDecoder.SampleChunk(ShortBuffer.allocate(0), 1, Synth.RATE);
    }

    @Override
    public void read(float[] block) throws IOException {
        for (int i = 0; i < block.length; i += 2) {
            for (between += piece.rate() / Synth.RATE; between >= 1; between--) {
                advance();
            }
            block[i] = earlier[0] + (later[0] - earlier[0]) * (float) between;
            block[i + 1] = earlier[1] + (later[1] - earlier[1]) * (float) between;
        }
    }

    private void advance() throws IOException {
        if (piece.isUsedUp()) {
            piece = nextPiece();
        }
        System.arraycopy(later, 0, earlier, 0, 2);
        ShortBuffer samples = piece.samples();
        int at = samples.position();
        later[0] = GAIN * samples.get(at);
        later[1] = GAIN * samples.get(at + Math.min(1, piece.channels() - 1));
        samples.position(at + piece.channels());
    }

    private AudioDecoder.SampleChunk nextPiece() throws IOException {
        AudioDecoder.SampleChunk next = nextSounding();
        if (next == null) {
            decoder.close();
            decoder = AudioDecoder.open(file);
            next = nextSounding();
        }
        if (next == null) {
            throw new IOException("it holds no WAV or MP3 sound");
        }
        if (!(next.rate() >= LOWEST_RATE && next.rate() <= HIGHEST_RATE)) {
            throw new IOException("its sample rate is " + Math.round(next.rate()) + " Hz");
        }
        return next;
    }

    /** An MP3's first frames may decode to nothing. */
    private AudioDecoder.@Nullable SampleChunk nextSounding() throws IOException {
        AudioDecoder.SampleChunk next = decoder.next();
        while (next != null && next.isUsedUp()) {
            next = decoder.next();
        }
        return next;
    }

    @Override
    public void close() throws IOException {
        decoder.close();
    }
}
