package waggle.benchmarks.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.audio.AudioDecoder;

/** Feeds the music decoders. Each seed is a short tone. */
final class MusicFuzzing {
    private static final int PAGE_HEADER_BYTES = 27;
    private static final int CHECKSUM_AT = 22;

    private MusicFuzzing() {}

    static byte[] seed(String extension) throws IOException {
        try (InputStream in = Objects.requireNonNull(MusicFuzzing.class.getResourceAsStream("seed." + extension))) {
            return in.readAllBytes();
        }
    }

    /** Keeps reading after damaged data, as the game does. */
    static void read(byte[] input) throws IOException {
        try (AudioDecoder decoder = AudioDecoder.open(new ByteArrayInputStream(input))) {
            for (var chunk = decoder.next(); chunk != null; chunk = decoder.next()) {
                boolean valid = chunk.samples().hasRemaining()
                        && chunk.rate() >= AudioDecoder.MIN_RATE
                        && chunk.rate() <= AudioDecoder.MAX_RATE;
                while (chunk.samples().hasRemaining()) {
                    valid &= Math.abs(chunk.samples().get()) <= 1;
                }
                if (!valid) {
                    throw new AssertionError("a chunk is empty or out of range");
                }
            }
            decoder.requireIntact();
        } catch (AssetException error) {
            Objects.requireNonNull(error.getMessage(), "refused without a cause");
        }
    }

    /** Gives each Ogg page a correct checksum, or the decoder would reject every mutation. */
    static byte[] withOggChecksums(byte[] input) {
        byte[] file = input.clone();
        ByteBuffer fields = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int start = 0;
        while (start + PAGE_HEADER_BYTES <= file.length) {
            int table = start + PAGE_HEADER_BYTES;
            int segments = file[table - 1] & 0xff;
            int end = table + segments;
            for (int i = table; i < Math.min(table + segments, file.length); i++) {
                end += file[i] & 0xff;
            }
            fields.putInt(start + CHECKSUM_AT, 0);
            int checksum = 0;
            for (int i = start; i < Math.min(end, file.length); i++) {
                checksum ^= file[i] << 24;
                for (int bit = 0; bit < Byte.SIZE; bit++) {
                    checksum = (checksum << 1) ^ (checksum < 0 ? 0x04c11db7 : 0);
                }
            }
            fields.putInt(start + CHECKSUM_AT, checksum);
            start = end;
        }
        return file;
    }
}
