package waggle.game.audio;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decodes a music file into 16-bit samples, a chunk at a time. */
interface AudioDecoder extends Closeable {
    /** Interleaved samples, which reading consumes. */
    record SampleChunk(ShortBuffer samples, int channels, double rate) {
        boolean isExhausted() {
            return samples.remaining() < channels;
        }
    }

    /** The next chunk, valid until the next call; null at the end of the file. */
    @Nullable
    SampleChunk next() throws IOException;

    /** Chooses the decoder by content, since the file's extension may be wrong. */
    static AudioDecoder open(Path file) throws IOException {
        var in = new BufferedInputStream(Files.newInputStream(file));
        try {
            in.mark(12);
            String header = new String(in.readNBytes(12), StandardCharsets.ISO_8859_1);
            in.reset();
            return header.startsWith("RIFF") && header.endsWith("WAVE") ? new WavDecoder(in) : new Mp3Decoder(in);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }
}
