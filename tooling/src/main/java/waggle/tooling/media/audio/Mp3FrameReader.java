package waggle.tooling.media.audio;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds the frames of an MP3 among padding and tags. JLayer's own search loses the frame that comes before a tag. */
final class Mp3FrameReader {
    /** Bounds the search in a file that is not MP3. */
    private static final int MAX_SKIPPED_BYTES = 16 << 20;

    /** Other data can look like a header, so a frame is accepted as the first only if it starts a run of this many. */
    private static final int FRAMES_IN_A_RUN = 3;

    private static final int MAX_FRAME_BYTES = 2881;

    private final BufferedInputStream in;
    private @Nullable Mp3FrameHeader previous;
    private int skipped;

    Mp3FrameReader(BufferedInputStream in) {
        this.in = in;
    }

    /** The next whole frame, with its header; null at the end. */
    byte @Nullable [] next() throws IOException {
        try {
            for (; skipped < MAX_SKIPPED_BYTES; skipped++) {
                in.mark(Mp3FrameHeader.BYTES);
                Mp3FrameHeader header = readHeader();
                in.reset();
                if (header.isValid() && ((previous != null && previous.matches(header)) || startsRun(header))) {
                    previous = header;
                    byte[] frame = in.readNBytes(header.frameBytes());
                    return frame.length == header.frameBytes() ? frame : null;
                }
                previous = null;
                in.skipNBytes(1);
            }
            return null;
        } catch (EOFException e) {
            return null;
        }
    }

    private boolean startsRun(Mp3FrameHeader first) throws IOException {
        in.mark(FRAMES_IN_A_RUN * MAX_FRAME_BYTES);
        try {
            for (int i = 0; i < FRAMES_IN_A_RUN; i++) {
                Mp3FrameHeader header = readHeader();
                if (!first.matches(header)) {
                    return false;
                } else if (i < FRAMES_IN_A_RUN - 1) {
                    in.skipNBytes(header.frameBytes() - Mp3FrameHeader.BYTES);
                }
            }
            return true;
        } catch (EOFException e) {
            // A run that is cut short by the end of the file is accepted only if no bytes were skipped before it.
            return skipped == 0;
        } finally {
            in.reset();
        }
    }

    private Mp3FrameHeader readHeader() throws IOException {
        int bits = 0;
        for (int i = 0; i < Mp3FrameHeader.BYTES; i++) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            bits = (bits << 8) | next;
        }
        return new Mp3FrameHeader(bits);
    }
}
