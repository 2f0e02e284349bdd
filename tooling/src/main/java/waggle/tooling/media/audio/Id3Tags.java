package waggle.tooling.media.audio;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import waggle.tooling.media.AssetType;

/**
 * Skips ID3v2 tags without loading their pictures, and reads the gapless playback data that iTunes puts in a comment.
 */
final class Id3Tags {
    private static final int HEADER_BYTES = 10;
    private static final int HAS_EXTENDED_HEADER = 0x40;
    private static final int HAS_FOOTER = 0x10;
    private static final int MAX_COMMENT_BYTES = 1024;
    private static final Set<String> COMMENTS = Set.of("COM", "COMM", "TXX", "TXXX");
    private static final Pattern GAPLESS =
            Pattern.compile("iTunSMPB *\\p{XDigit}{8} (\\p{XDigit}{8}) (\\p{XDigit}{8}) 0{4}(\\p{XDigit}{12})");

    private Id3Tags() {}

    /** Skips the tags and zeros at the stream's position, if there are any. */
    static Mp3Trim skip(BufferedInputStream in) throws IOException {
        Mp3Trim trim = Mp3Trim.NONE;
        while (true) {
            skipZeros(in);
            in.mark(HEADER_BYTES);
            byte[] header = in.readNBytes(HEADER_BYTES);
            if (header.length < HEADER_BYTES || header[0] != 'I' || header[1] != 'D' || header[2] != '3') {
                in.reset();
                return trim;
            }
            trim = readFrames(in, header).orElse(trim);
            if (header[3] == 4 && (header[5] & HAS_FOOTER) != 0) {
                in.skipNBytes(HEADER_BYTES);
            }
        }
    }

    private static void skipZeros(BufferedInputStream in) throws IOException {
        int zeros = 0;
        do {
            in.mark(1);
        } while (in.read() == 0 && zeros++ < AssetType.MAX_LEADING_ZEROS);
        in.reset();
    }

    private static Optional<Mp3Trim> readFrames(InputStream in, byte[] tagHeader) throws IOException {
        int version = tagHeader[3];
        int idBytes = version == 2 ? 3 : 4;
        int headerBytes = version == 2 ? 6 : HEADER_BYTES;
        int sizeBits = version == 4 ? 7 : 8;
        long left = number(tagHeader, 6, 4, 7);
        if (version > 2 && (tagHeader[5] & HAS_EXTENDED_HEADER) != 0 && left >= 4) {
            long stated = number(HeaderBytes.read(in, 4), 0, 4, sizeBits) - (version == 4 ? 4 : 0);
            long size = Math.max(0, Math.min(stated, left - 4));
            in.skipNBytes(size);
            left -= 4 + size;
        }
        Optional<Mp3Trim> trim = Optional.empty();
        while (trim.isEmpty() && left >= headerBytes) {
            byte[] header = HeaderBytes.read(in, headerBytes);
            left -= headerBytes;
            long size = number(header, idBytes, idBytes, sizeBits);
            if (header[0] == 0 || size > left) {
                break;
            } else if (size <= MAX_COMMENT_BYTES
                    && COMMENTS.contains(new String(header, 0, idBytes, StandardCharsets.ISO_8859_1))) {
                trim = parseComment(HeaderBytes.read(in, (int) size));
            } else {
                in.skipNBytes(size);
            }
            left -= size;
        }
        in.skipNBytes(left);
        return trim;
    }

    private static Optional<Mp3Trim> parseComment(byte[] comment) {
        // The text is ASCII, so dropping all other bytes decodes it in any of ID3's encodings.
        Matcher match = GAPLESS.matcher(new String(comment, StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", ""));
        if (!match.find()) {
            return Optional.empty();
        }
        long delay = Long.parseLong(match.group(1), 16);
        long padding = Long.parseLong(match.group(2), 16);
        long length = Long.parseLong(match.group(3), 16);
        // An encoder adds a few frames at most. Larger values mean a wrong tag, which must not silence the music.
        return length == 0 || Math.max(delay, padding) > 8192
                ? Optional.empty()
                : Optional.of(Mp3Trim.of(delay, padding, delay + length + padding));
    }

    private static long number(byte[] bytes, int at, int count, int bitsPerByte) {
        long number = 0;
        for (int i = at; i < at + count; i++) {
            number = (number << bitsPerByte) | (bytes[i] & ((1 << bitsPerByte) - 1));
        }
        return number;
    }
}
