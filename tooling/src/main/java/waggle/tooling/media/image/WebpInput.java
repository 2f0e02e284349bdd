package waggle.tooling.media.image;

import javax.imageio.stream.ImageInputStreamImpl;

/**
 * The input stream for the WebP library. It reports no length, because the library would otherwise refuse a plain image
 * for compressing too well. Reading well past the end throws an unchecked exception, because the library treats the end
 * of a damaged file as endless zeros.
 */
final class WebpInput extends ImageInputStreamImpl {
    /** The library reads a few bytes ahead of those that it needs. */
    private static final int PADDING = 32;

    private final byte[] bytes;

    WebpInput(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public int read() {
        if (streamPos >= bytes.length + PADDING) {
            throw new IllegalStateException("Read past the end");
        }
        bitOffset = 0;
        int at = (int) streamPos++;
        return at < bytes.length ? bytes[at] & 0xff : 0;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        for (int i = 0; i < length; i++) {
            buffer[offset + i] = (byte) read();
        }
        return length;
    }
}
