package waggle.game.audio;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ShortBuffer;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;
import org.jspecify.annotations.Nullable;

/** Reads MP3 with JLayer, which needs no codec from the system. */
final class Mp3Decoder implements AudioDecoder {
    private static final int TAG_HEADER_BYTES = 10;

    private final InputStream file;
    private final Bitstream frames;
    private final javazoom.jl.decoder.Decoder decoder = new javazoom.jl.decoder.Decoder();

    Mp3Decoder(BufferedInputStream file) throws IOException {
        this.file = file;
        skipTags(file);
        frames = new Bitstream(file);
    }

    /** JLayer would allocate whatever size an ID3 tag claims, up to 256 MB. */
    private static void skipTags(BufferedInputStream file) throws IOException {
        while (true) {
            file.mark(TAG_HEADER_BYTES);
            byte[] header = file.readNBytes(TAG_HEADER_BYTES);
            if (header.length < TAG_HEADER_BYTES) {
                throw new IOException("it is cut short");
            }
            if (header[0] != 'I' || header[1] != 'D' || header[2] != '3') {
                file.reset();
                return;
            }
            long size = 0;
            for (int i = 6; i < TAG_HEADER_BYTES; i++) {
                size = size << 7 | (header[i] & 0x7f);
            }
            file.skipNBytes(size);
        }
    }

    @Override
    public @Nullable SampleChunk next() throws IOException {
        try {
            Header header = frames.readFrame();
            if (header == null) {
                return null;
            }
            var decoded = (SampleBuffer) decoder.decodeFrame(header, frames);
            frames.closeFrame();
            return new SampleChunk(
                    ShortBuffer.wrap(decoded.getBuffer(), 0, decoded.getBufferLength()),
                    decoded.getChannelCount(),
                    decoded.getSampleFrequency());
        } catch (JavaLayerException | RuntimeException e) {
            throw new IOException("it is damaged, or neither WAV nor MP3", e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
