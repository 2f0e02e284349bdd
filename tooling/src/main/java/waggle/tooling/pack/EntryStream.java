package waggle.tooling.pack;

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

/** Buffers an output, and copies entries into it. No byte gets through that does not match its entry's checksum. */
final class EntryStream implements Flushable {
    /** Small enough to stay in the processor's cache between being read, summed and written. */
    private static final int BUFFER_BYTES = 1 << 18;

    private static final ThreadLocal<ByteBuffer> BUFFERS = ThreadLocal.withInitial(
            () -> ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN));

    private final Path root;
    private final WritableByteChannel out;
    private final LongConsumer onFlush;
    private final ByteBuffer buffer = BUFFERS.get().clear();
    private final CRC32 crc = new CRC32();
    private long flushed;

    /** Tells {@code onFlush} how many bytes it has written so far. */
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
            makeRoom(1);
            int step = Math.min(length - done, buffer.remaining());
            buffer.put(bytes, done, step);
            done += step;
        }
    }

    /** Copies an entry from an earlier output, if it is small and still intact there. */
    boolean tryCopy(PackEntry entry, FileChannel earlier, long offset) throws IOException {
        if (entry.size > BUFFER_BYTES) {
            return false;
        }
        makeRoom((int) entry.size);
        int start = buffer.position();
        crc.reset();
        if (read(earlier, offset, entry.size) == entry.size && (int) crc.getValue() == entry.crc) {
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
                makeRoom(1);
                int step = read(source, done, entry.size - done);
                if (step < 0) {
                    throw new SourceChanged(entry.source);
                }
                done += step;
            }
        } catch (NoSuchFileException e) {
            throw new SourceChanged(entry.source);
        }
        if ((int) crc.getValue() != entry.crc) {
            throw new SourceChanged(entry.source);
        }
    }

    @Override
    public void flush() throws IOException {
        flushed += out.write(buffer.flip());
        buffer.clear();
        onFlush.accept(flushed);
    }

    private int read(FileChannel from, long offset, long most) throws IOException {
        int start = buffer.position();
        int count = from.read(buffer.limit((int) Math.min(BUFFER_BYTES, start + most)), offset);
        crc.update(buffer.flip().position(start));
        buffer.limit(BUFFER_BYTES);
        return count;
    }

    private void makeRoom(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
    }

    /** A source no longer holds the bytes that were hashed. Building again mends it. */
    static final class SourceChanged extends IOException {
        private static final long serialVersionUID = 1;

        SourceChanged(String source) {
            super(source + " changed while it was being packed");
        }
    }
}
