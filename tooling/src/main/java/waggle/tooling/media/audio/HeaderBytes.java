package waggle.tooling.media.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Reads the few bytes of a header from a stream. */
final class HeaderBytes {
    private HeaderBytes() {}

    /** Returns up to {@code count} bytes as ISO 8859-1 text, without consuming them. The stream must support marks. */
    static String peek(InputStream in, int count) throws IOException {
        in.mark(count);
        String text = new String(in.readNBytes(count), StandardCharsets.ISO_8859_1);
        in.reset();
        return text;
    }

    /** Reads exactly {@code count} bytes, or throws an {@link EOFException}. */
    static byte[] read(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return bytes;
    }
}
