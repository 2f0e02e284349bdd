package waggle.tooling.media.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.AssetException;

/**
 * Reads uncompressed WAV. The JDK's reader is not used, because it overflows on float samples beyond full scale and
 * does not expose the channel mask.
 */
final class WavDecoder implements AudioDecoder {
    private static final int FRAMES_PER_CHUNK = 2048;
    private static final int MAX_CHANNELS = 32;
    private static final int MAX_HEADER_CHUNKS = 1000;
    private static final int EXTENSIBLE = 0xfffe;
    private static final int PLAIN_FORMAT_BYTES = 16;
    private static final int EXTENSIBLE_FORMAT_BYTES = 40;

    /** A program that writes to a pipe cannot know the size, and states 0 or about 2 or 4 GB. */
    private static final long SMALLEST_PLACEHOLDER_SIZE = 0x7fff_0000L;

    private final InputStream in;
    private final WavEncoding encoding;
    private final Downmix downmix;
    private final int rate;
    private final int sampleBytes;
    private final int frameBytes;
    private final boolean streamed;
    private final byte[] bytes;
    private final ByteBuffer data;
    private long bytesLeft;
    private boolean cutShort;

    WavDecoder(InputStream in) throws IOException {
        this.in = in;
        in.skipNBytes(12);
        long formatSize = skipTo("fmt ");
        if (formatSize < PLAIN_FORMAT_BYTES) {
            throw damagedHeader();
        }
        ByteBuffer format = read((int) Math.min(formatSize, EXTENSIBLE_FORMAT_BYTES));
        in.skipNBytes(padded(formatSize) - format.limit());
        int tag = format.getChar(0);
        int mask = 0;
        if (tag == EXTENSIBLE) {
            if (formatSize < EXTENSIBLE_FORMAT_BYTES) {
                throw damagedHeader();
            }
            mask = format.getInt(20);
            tag = format.getChar(24);
        }
        int channels = format.getChar(2);
        int bits = format.getChar(14);
        rate = format.getInt(4);
        encoding = WavEncoding.of(tag, bits);
        AudioErrors.checkRateAndChannels(Integer.toUnsignedLong(rate), channels, MAX_CHANNELS);
        downmix = Downmix.ofWav(channels, mask);
        sampleBytes = (bits + 7) / 8;
        frameBytes = sampleBytes * channels;
        bytes = new byte[FRAMES_PER_CHUNK * frameBytes];
        data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);

        long size = skipTo("data");
        streamed = size >= SMALLEST_PLACEHOLDER_SIZE || (size == 0 && !tagsFollow());
        bytesLeft = streamed ? Long.MAX_VALUE : size;
    }

    /** Whether an empty data chunk is followed by tags, which are not sound. */
    private boolean tagsFollow() throws IOException {
        String next = HeaderBytes.peek(in, 4);
        return Set.of("LIST", "id3 ", "ID3 ").contains(next);
    }

    /** Moves to the content of a chunk, and returns its size. */
    private long skipTo(String id) throws IOException {
        for (int i = 0; i < MAX_HEADER_CHUNKS; i++) {
            ByteBuffer header = read(8);
            long size = Integer.toUnsignedLong(header.getInt(4));
            if (StandardCharsets.ISO_8859_1.decode(header.limit(4)).toString().equals(id)) {
                return size;
            }
            in.skipNBytes(size);
            if (size != padded(size)) {
                skipPadByte();
            }
        }
        throw damagedHeader();
    }

    /** Some programs leave out the byte that should follow a chunk of odd size. */
    private void skipPadByte() throws IOException {
        String next = HeaderBytes.peek(in, 4);
        if (!Set.of("fmt ", "data", "fact", "LIST").contains(next)) {
            in.skipNBytes(1);
        }
    }

    private static long padded(long size) {
        return size + (size & 1);
    }

    private static AssetException damagedHeader() {
        return AudioErrors.damaged("has a damaged WAV header");
    }

    private ByteBuffer read(int count) throws IOException {
        return ByteBuffer.wrap(HeaderBytes.read(in, count)).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public @Nullable SampleChunk next() throws IOException {
        int wanted = (int) Math.min(bytesLeft, data.capacity());
        int read = in.readNBytes(bytes, 0, wanted);
        bytesLeft -= read;
        cutShort |= read < wanted && !streamed && bytesLeft >= frameBytes;
        if (read < frameBytes) {
            return null;
        }
        return new SampleChunk(
                downmix.mix(
                        read / frameBytes,
                        (frame, channel) ->
                                encoding.read(data, frame * frameBytes + channel * sampleBytes, sampleBytes)),
                rate);
    }

    @Override
    public void requireIntact() throws AssetException {
        if (cutShort) {
            throw AudioErrors.cutShort();
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
