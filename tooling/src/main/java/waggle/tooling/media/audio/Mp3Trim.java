package waggle.tooling.media.audio;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The silence that an encoder added at both ends, as positions in the decoded samples of one channel.
 *
 * @param start where the music starts
 * @param end where the music ends
 * @param total where the padding ends, or 0 if the length is not stated. Any samples after that were appended later,
 *     and are played
 */
record Mp3Trim(long start, long end, long total) {
    static final Mp3Trim NONE = new Mp3Trim(0, 0, 0);

    /** Every decoder's filters delay the sound by this many samples, which the delay in a header does not include. */
    private static final int DECODER_DELAY = 529;

    static Mp3Trim of(long delay, long padding, long total) {
        return new Mp3Trim(delay + DECODER_DELAY, total - padding + DECODER_DELAY, total);
    }

    /** Returns the trim that a Xing, Info or VBRI frame states, or null for an ordinary audio frame. */
    static @Nullable Mp3Trim ofHeaderFrame(Mp3FrameHeader header, byte[] frame) {
        int at = header.mainDataOffset();
        if (!startsWith(frame, at, "Xing") && !startsWith(frame, at, "Info")) {
            return startsWith(frame, 36, "VBRI") ? NONE : null;
        }
        // Padded, so that a field beyond a short frame reads as 0.
        ByteBuffer fields = ByteBuffer.wrap(Arrays.copyOfRange(frame, at, at + 144));
        int flags = fields.getInt(4);
        long total = (flags & 1) == 0 ? 0 : Integer.toUnsignedLong(fields.getInt(8)) * header.samples();
        int encoderAt = 8 + 4 * Integer.bitCount(flags & 0b1011) + ((flags & 4) == 0 ? 0 : 100);
        for (String encoder : List.of("LAME", "Lavf", "Lavc", "L3.9")) {
            if (startsWith(frame, at + encoderAt, encoder)) {
                int delayAndPadding = fields.getInt(encoderAt + 20);
                return of((delayAndPadding >> 12) & 0xfff, delayAndPadding & 0xfff, total);
            }
        }
        return new Mp3Trim(0, total, total);
    }

    private static boolean startsWith(byte[] frame, int at, String text) {
        return at + text.length() <= frame.length
                && new String(frame, at, text.length(), StandardCharsets.ISO_8859_1).equals(text);
    }

    /** Returns how many of the {@code samples} samples at {@code position} come before the music starts. */
    int leading(long position, int samples) {
        return (int) Math.max(0, Math.min(samples, start - position));
    }

    /** Returns how many of the {@code samples} samples at {@code position} come before the padding. */
    int beforePadding(long position, int samples) {
        return position >= total ? samples : (int) Math.max(0, Math.min(samples, end - position));
    }
}
