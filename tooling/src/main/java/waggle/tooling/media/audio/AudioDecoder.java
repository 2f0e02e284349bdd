package waggle.tooling.media.audio;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.AssetException;

/** Decodes a music file to stereo, a chunk at a time. It skips damaged parts and decodes the rest. */
public interface AudioDecoder extends Closeable {
    int MIN_RATE = 1_000;
    int MAX_RATE = 768_000;

    /** At least one pair of left and right samples, from -1 to 1. The rate may change from chunk to chunk. */
    record SampleChunk(FloatBuffer samples, int rate) {}

    /** The next chunk, or null at the end of the file. */
    @Nullable
    SampleChunk next() throws IOException;

    /** Throws if anything so far was skipped as damaged, or if the file ended early. */
    void requireIntact() throws AssetException;

    /** Chooses the decoder by content, since the file's extension may be wrong. */
    static AudioDecoder open(Path file) throws IOException {
        InputStream in = Files.newInputStream(file);
        try {
            return open(in);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** Closing the decoder closes the stream. */
    static AudioDecoder open(InputStream content) throws IOException {
        var in = new BufferedInputStream(content, 1 << 15);
        try {
            Mp3Trim trim = Id3Tags.skip(in);
            String header = HeaderBytes.peek(in, 12);
            if (header.startsWith("RIFF") && header.startsWith("WAVE", 8)) {
                return new WavDecoder(in);
            } else if (header.startsWith("OggS")) {
                return new VorbisDecoder(in);
            }
            return new Mp3Decoder(in, trim, header);
        } catch (EOFException e) {
            throw AudioErrors.cutShort();
        }
    }
}
