package waggle.tooling.pack.build;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;

/**
 * Counts and checksums the bytes that are read through it. Closing does nothing, so that the rest of the file can be
 * read after a decoder has closed the stream. It reports no bytes as available, because asking the file would cost two
 * system calls.
 */
final class ChecksumStream extends InputStream {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final ThreadLocal<byte[]> BUFFERS = ThreadLocal.withInitial(() -> new byte[BUFFER_BYTES]);

    private final InputStream in;
    private final CRC32 crc = new CRC32();
    private long size;

    ChecksumStream(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        if (count > 0) {
            crc.update(bytes, offset, count);
            size += count;
        }
        return count;
    }

    void readRest() throws IOException {
        byte[] buffer = BUFFERS.get();
        for (int count = 0; count >= 0; ) {
            count = read(buffer);
        }
    }

    long size() {
        return size;
    }

    int crc() {
        return (int) crc.getValue();
    }
}
