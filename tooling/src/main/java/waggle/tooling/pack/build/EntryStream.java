package waggle.tooling.pack.build;

import java.io.Flushable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;

/** Buffers an output, and copies entries into it. Verifies each copied entry against its checksum. */
final class EntryStream implements Flushable {
    /** Small enough to stay in the CPU cache while it is read, checksummed and written. */
    private static final int BUFFER_BYTES = 1 << 18;

    private static final ThreadLocal<ByteBuffer> BUFFERS = ThreadLocal.withInitial(
            () -> ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN));

    private final Path root;
    private final WritableByteChannel out;
    private final LongConsumer onFlush;
    private final ByteBuffer buffer = BUFFERS.get().clear();
    private final CRC32 crc = new CRC32();
    private long flushed;

    /** Calls {@code onFlush} with the number of bytes written so far. */
    EntryStream(Path root, WritableByteChannel out, LongConsumer onFlush) {
        this.onFlush = onFlush;
        this.root = root;
        this.out = out;
    }

    long position() {
        return flushed + buffer.position();
    }

    void put(byte[] bytes) throws IOException {
        put(bytes, bytes.length);
    }

    void put(byte[] bytes, int length) throws IOException {
        for (int done = 0; done < length; ) {
            ensureCapacity(1);
            int chunk = Math.min(length - done, buffer.remaining());
            buffer.put(bytes, done, chunk);
            done += chunk;
        }
    }

    /** Copies an entry from an earlier output, if it is small and still intact there. */
    boolean tryCopy(PackEntry entry, FileChannel previous, long offset) throws IOException {
        if (entry.size > BUFFER_BYTES) {
            return false;
        }
        ensureCapacity((int) entry.size);
        int start = buffer.position();
        crc.reset();
        if (read(previous, offset, entry.size) == entry.size && (int) crc.getValue() == entry.crc) {
            return true;
        }
        buffer.position(start);
        return false;
    }

    /** Copies an entry from its source, which was hashed earlier and may have been saved again since. */
    void copy(PackEntry entry) throws IOException {
        try (FileChannel source = FileChannel.open(root.resolve(entry.source))) {
            crc.reset();
            for (long done = 0; done < entry.size; ) {
                ensureCapacity(1);
                int chunk = read(source, done, entry.size - done);
                if (chunk < 0) {
                    throw new SourceChangedException(entry.source);
                }
                done += chunk;
            }
        } catch (NoSuchFileException e) {
            throw new SourceChangedException(entry.source);
        }
        if ((int) crc.getValue() != entry.crc) {
            throw new SourceChangedException(entry.source);
        }
    }

    @Override
    public void flush() throws IOException {
        flushed += out.write(buffer.flip());
        buffer.clear();
        onFlush.accept(flushed);
    }

    private int read(FileChannel from, long offset, long maxBytes) throws IOException {
        int start = buffer.position();
        int count = from.read(buffer.limit((int) Math.min(BUFFER_BYTES, start + maxBytes)), offset);
        crc.update(buffer.flip().position(start));
        buffer.limit(BUFFER_BYTES);
        return count;
    }

    private void ensureCapacity(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
    }

    /** A source changed after it was hashed. The build must be retried. */
    static final class SourceChangedException extends IOException {
        private static final long serialVersionUID = 1;

        SourceChangedException(String source) {
            super(source + " changed while it was being packed");
        }
    }
}
