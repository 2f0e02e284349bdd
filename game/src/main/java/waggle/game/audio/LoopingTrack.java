package waggle.game.audio;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import waggle.tooling.media.audio.AudioDecoder;

/** Reads the chunks of a music file in an endless loop. */
final class LoopingTrack implements Closeable {
    /**
     * A track up to this long is kept in memory. Otherwise a file of a few samples would be opened many times per
     * block.
     */
    private static final int MAX_KEPT_SAMPLES = 1 << 20;

    private static final int MAX_KEPT_CHUNKS = 8192;

    private final Path file;
    private final List<AudioDecoder.SampleChunk> kept = new ArrayList<>();
    private AudioDecoder decoder;
    private long samplesRead;
    private boolean fitsMemory = true;
    private int nextKept = -1;

    LoopingTrack(Path file) throws IOException {
        this.file = file;
        decoder = AudioDecoder.open(file);
    }

    AudioDecoder.SampleChunk next() throws IOException {
        if (nextKept < 0) {
            AudioDecoder.SampleChunk chunk = decoder.next();
            if (chunk != null) {
                keep(chunk);
                return chunk;
            }
            decoder.close();
            if (kept.isEmpty()) {
                return restart();
            }
        }
        nextKept = (nextKept + 1) % kept.size();
        AudioDecoder.SampleChunk chunk = kept.get(nextKept);
        chunk.samples().rewind();
        return chunk;
    }

    private void keep(AudioDecoder.SampleChunk chunk) {
        samplesRead += chunk.samples().remaining();
        fitsMemory &= samplesRead <= MAX_KEPT_SAMPLES && kept.size() < MAX_KEPT_CHUNKS;
        if (fitsMemory) {
            kept.add(chunk);
        } else {
            kept.clear();
        }
    }

    private AudioDecoder.SampleChunk restart() throws IOException {
        decoder = AudioDecoder.open(file);
        AudioDecoder.SampleChunk first = decoder.next();
        if (first == null) {
            decoder.requireIntact();
            throw new IOException("it holds no sound");
        }
        return first;
    }

    @Override
    public void close() throws IOException {
        decoder.close();
    }
}
