package waggle.tooling.media.image;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Walks a PNG's chunks. When read as a stream, it gives the data of the current run of IDAT chunks. */
final class PngChunks extends InputStream {
    private static final int SIGNATURE_BYTES = 8;

    private final DataInputStream in;
    private final CRC32 crc = new CRC32();
    private String type = "";
    private int remaining;
    private @Nullable String firstDamaged;

    /** Starts in the first chunk. */
    PngChunks(InputStream in) throws IOException {
        this.in = new DataInputStream(in);
        in.skipNBytes(SIGNATURE_BYTES);
        start();
    }

    String type() {
        return type;
    }

    /**
     * The type of the first chunk so far that affects the pixels and has a wrong checksum, or null if there is none.
     */
    @Nullable
    String firstDamaged() {
        return firstDamaged;
    }

    /** Reads up to {@code maxBytes} of the current chunk's data. */
    byte[] data(int maxBytes) throws IOException {
        int length = Math.min(remaining, maxBytes);
        byte[] data = in.readNBytes(length);
        if (data.length < length) {
            throw new EOFException();
        }
        crc.update(data);
        remaining -= length;
        return data;
    }

    void next() throws IOException {
        while (remaining > 0) {
            data(1 << 13);
        }
        boolean needed = Character.isUpperCase(type.charAt(0)) || type.equals("tRNS");
        if (in.readInt() != (int) crc.getValue() && needed && firstDamaged == null) {
            firstDamaged = type;
        }
        start();
    }

    private void start() throws IOException {
        remaining = in.readInt();
        if (remaining < 0) {
            throw RasterReader.damaged("a chunk has an impossible length");
        }
        byte[] name = new byte[4];
        in.readFully(name);
        type = RasterReader.text(name, 0, name.length);
        crc.reset();
        crc.update(name);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        while (type.equals("IDAT") && remaining == 0) {
            next();
        }
        if (!type.equals("IDAT")) {
            return -1;
        }
        int count = Math.min(length, remaining);
        in.readFully(buffer, offset, count);
        crc.update(buffer, offset, count);
        remaining -= count;
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }
}
