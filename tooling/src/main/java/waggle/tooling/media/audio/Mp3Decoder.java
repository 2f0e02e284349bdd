package waggle.tooling.media.audio;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.UnsupportedFormats;

/** Reads MP3. It trims the encoder delay and padding that the header states, so that the music loops with no gap. */
final class Mp3Decoder implements AudioDecoder {
    /** The sample value that JLayer uses for full scale. */
    private static final float FULL_SCALE = 32_700;

    /** Bounds the time spent on a file of frames that give no sound. */
    private static final int MAX_SILENT_FRAMES = 1000;

    private final InputStream in;
    private final String firstBytes;
    private final Mp3FrameReader frames;
    private Mp3FrameDecoder decoder = new Mp3FrameDecoder();
    private @Nullable Mp3FrameHeader previous;
    private Mp3Trim trim;
    private long statedSamples;
    private long position;
    private @Nullable AssetException defect;

    /** @param firstBytes the bytes after the tags, which are used to name the format if the file is not MP3 */
    Mp3Decoder(BufferedInputStream in, Mp3Trim tagTrim, String firstBytes) {
        this.firstBytes = firstBytes;
        this.in = in;
        frames = new Mp3FrameReader(in);
        trim = tagTrim;
    }

    @Override
    public @Nullable SampleChunk next() throws IOException {
        for (int i = 0; i < MAX_SILENT_FRAMES; i++) {
            byte[] frame = frames.next();
            if (frame == null) {
                finish();
                return null;
            }
            var header = new Mp3FrameHeader(ByteBuffer.wrap(frame).getInt());
            SampleChunk chunk = decode(header, frame);
            previous = header;
            if (chunk != null) {
                return chunk;
            }
        }
        defect = AudioErrors.damaged("has damaged MP3 frames");
        return null;
    }

    private void finish() throws AssetException {
        if (previous == null) {
            if (!firstBytes.isEmpty()) {
                UnsupportedFormats.refuseIfKnown(firstBytes);
            }
            throw AudioErrors.damaged("holds no WAV, Ogg Vorbis or MP3 sound of a standard bit rate");
        } else if (position + previous.samples() < statedSamples) {
            // One frame may be missing, because some encoders count the header frame.
            defect = AudioErrors.cutShort();
        }
    }

    private @Nullable SampleChunk decode(Mp3FrameHeader header, byte[] frame) {
        Mp3Trim stated = Mp3Trim.ofHeaderFrame(header, frame);
        if (previous != null && (stated != null || !previous.matches(header))) {
            // Another file was appended.
            decoder = new Mp3FrameDecoder();
            trim = Mp3Trim.NONE;
            statedSamples = 0;
            position = 0;
        }
        if (stated != null) {
            trim = stated.start() > 0 ? stated : trim;
            statedSamples = stated.total();
            return null;
        }
        short[] samples = decoder.decode(header, frame);
        int from = trim.leading(position, header.samples());
        int to = trim.beforePadding(position, header.samples());
        position += header.samples();
        if (samples == null) {
            decoder = new Mp3FrameDecoder();
            defect = AudioErrors.damaged("has a damaged MP3 frame at " + position / header.rate() + " s");
            return null;
        } else if (from >= to) {
            return null;
        }
        int channels = header.channels();
        return new SampleChunk(
                Downmix.ofWav(channels, 0)
                        .mix(to - from, (at, channel) -> samples[(from + at) * channels + channel] / FULL_SCALE),
                header.rate());
    }

    @Override
    public void requireIntact() throws AssetException {
        if (defect != null) {
            throw defect;
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
