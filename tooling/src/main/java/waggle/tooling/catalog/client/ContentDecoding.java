package waggle.tooling.catalog.client;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Decodes a response according to its Content-Encoding. OkHttp itself decodes only gzip. */
final class ContentDecoding {
    static final String ACCEPTED = "gzip, deflate";

    /** Other values are ignored, as they are in browsers, because some servers put a character set in this header. */
    private static final Set<String> COMPRESSIONS = Set.of("gzip", "x-gzip", "deflate", "br", "zstd", "compress");

    private static final int MAX_LAYERS = 3;
    private static final int BUFFER_BYTES = 1 << 16;

    private final List<String> layers;

    ContentDecoding(List<String> headers) {
        layers = Stream.of(String.join(",", headers).toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
                .filter(COMPRESSIONS::contains)
                .toList();
    }

    boolean isCompressed() {
        return !layers.isEmpty();
    }

    /** This stream and its reads throw a {@link ZipException} for what cannot be decoded. */
    InputStream decode(InputStream body) throws IOException {
        if (layers.size() > MAX_LAYERS) {
            throw new ZipException("it is compressed " + layers.size() + " times");
        }
        InputStream in = body;
        for (int i = layers.size() - 1; i >= 0; i--) {
            in = switch (layers.get(i)) {
                case "gzip", "x-gzip" -> new GZIPInputStream(in, BUFFER_BYTES);
                case "deflate" -> inflate(in);
                default -> throw new ZipException("Waggle did not ask for " + layers.get(i));
            };
        }
        return in;
    }

    /** The standard asks for a zlib header, but some servers leave it out. */
    private static InputStream inflate(InputStream body) throws IOException {
        var in = new PushbackInputStream(body, 2);
        byte[] start = in.readNBytes(2);
        in.unread(start);
        boolean hasHeader = start.length == 2
                && (start[0] & 0x0f) == 8
                && ((Byte.toUnsignedInt(start[0]) << 8) | Byte.toUnsignedInt(start[1])) % 31 == 0;
        return new InflaterInputStream(in, new Inflater(!hasHeader), BUFFER_BYTES);
    }
}
