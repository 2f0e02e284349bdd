package waggle.tooling.media.audio;

import java.io.ByteArrayInputStream;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;
import org.jspecify.annotations.Nullable;

/** Decodes a run of matching frames with JLayer, which needs no codec from the system. */
final class Mp3FrameDecoder {
    /** A stream that ends after each frame, so that JLayer cannot read ahead. */
    private static final class FrameInput extends ByteArrayInputStream {
        FrameInput() {
            super(new byte[0]);
        }

        void set(byte[] frame) {
            buf = frame;
            pos = 0;
            count = frame.length;
        }
    }

    private final FrameInput input = new FrameInput();
    private final Bitstream bitstream = new Bitstream(input);
    private final Decoder decoder = new Decoder();
    private boolean started;

    /** Returns interleaved samples, or null if the frame is damaged. After a null, do not use this decoder again. */
    short @Nullable [] decode(Mp3FrameHeader header, byte[] frame) {
        input.set(frame);
        try {
            Header parsed = bitstream.readFrame();
            if (parsed == null) {
                return null;
            }
            SampleBuffer decoded = started ? decodeFrame(parsed) : decodeFirstFrame(parsed);
            bitstream.closeFrame();
            // A frame that needs data from before the file's start decodes to nothing, and counts as silence.
            short[] samples = new short[header.samples() * header.channels()];
            System.arraycopy(decoded.getBuffer(), 0, samples, 0, decoded.getBufferLength());
            return samples;
        } catch (JavaLayerException | RuntimeException e) {
            return null;
        }
    }

    /**
     * This takes a lock, because JLayer fills its static tables on first use without one, and assets are checked in
     * parallel.
     */
    private SampleBuffer decodeFirstFrame(Header header) throws JavaLayerException {
        started = true;
        synchronized (Mp3FrameDecoder.class) {
            return decodeFrame(header);
        }
    }

    private SampleBuffer decodeFrame(Header header) throws JavaLayerException {
        return (SampleBuffer) decoder.decodeFrame(header, bitstream);
    }
}
