package waggle.tooling.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import waggle.levels.io.Ownership;

/**
 * The cache's binary format: a magic number, the tool version, outputs, sources, task records and a CRC-32. Each string
 * is written once, and then referred to by its index.
 */
final class CacheFormat {
    private static final int MAGIC_AND_VERSION = 0x57474301;
    private static final int BUFFER_BYTES = 1 << 16;

    private CacheFormat() {}

    /** A cache of any version starts with the same three letters. */
    static Ownership ownership() {
        return Ownership.provenByStart(
                Integer.BYTES,
                start -> start.length == Integer.BYTES
                        && ByteBuffer.wrap(start).getInt() >> 8 == MAGIC_AND_VERSION >> 8);
    }

    static void write(BuildCache cache, String version, OutputStream stream) throws IOException {
        CacheEncoder out = new CacheEncoder(stream);
        out.number(MAGIC_AND_VERSION);
        out.text(version);
        out.files(cache.outputs);
        out.number(cache.generation);
        out.files(cache.sources);
        out.number(cache.taskRecords.size());
        for (Map.Entry<TaskKey, TaskRecord> entry : cache.taskRecords.entrySet()) {
            out.taskRecord(entry.getKey(), entry.getValue());
        }
        out.flush();
        out.number((int) out.crc.getValue());
        out.flush();
    }

    /**
     * Reads a cache. If another version wrote it, only the list of outputs is kept, so that they can still be cleaned.
     *
     * @throws IOException if the bytes are damaged
     */
    static BuildCache read(byte[] bytes, String version) throws IOException {
        int length = bytes.length - Integer.BYTES;
        if (length < 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
            throw new IOException("its checksum is wrong");
        }
        try {
            CacheDecoder in = new CacheDecoder(ByteBuffer.wrap(bytes, 0, length));
            if (in.buffer.getInt() != MAGIC_AND_VERSION) {
                throw new IOException("it has another format");
            }
            boolean current = in.text().equals(version);
            BuildCache cache = new BuildCache();
            in.files(cache.outputs);
            if (current) {
                cache.generation = in.buffer.getInt();
                in.files(cache.sources);
                for (int remaining = in.count(); remaining > 0; remaining--) {
                    cache.taskRecords.put(in.key(), in.taskRecord());
                }
            }
            return cache;
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IOException("it is malformed", e);
        }
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    private static final class CacheEncoder {
        private final Map<String, Integer> stringTable = new HashMap<>();
        private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
        private final CRC32 crc = new CRC32();
        private final OutputStream stream;

        CacheEncoder(OutputStream stream) {
            this.stream = stream;
        }

        void files(Map<String, BuildCache.FileSnapshot> files) throws IOException {
            number(files.size());
            for (Map.Entry<String, BuildCache.FileSnapshot> file : files.entrySet()) {
                BuildCache.FileSnapshot snapshot = file.getValue();
                FileMetadata metadata = snapshot.metadata();
                text(file.getKey());
                ensureCapacity(4 * Long.BYTES).putLong(metadata.size()).putLong(metadata.modified());
                buffer.putLong(metadata.changed()).putLong(metadata.inode());
                text(snapshot.digest());
                flag(snapshot.metadataReliable());
            }
        }

        void taskRecord(TaskKey key, TaskRecord taskRecord) throws IOException {
            key(key);
            number(taskRecord.dependencies.size());
            for (Dependency dependency : taskRecord.dependencies) {
                key(dependency.key());
                text(dependency.fingerprint());
                flag(dependency.parallelWithPrevious());
            }
            bytes(taskRecord.result);
            text(taskRecord.fingerprint);
            number(taskRecord.lastUsed);
        }

        void key(TaskKey key) throws IOException {
            text(key.kind());
            text(key.argument());
        }

        void text(String text) throws IOException {
            Integer index = stringTable.putIfAbsent(text, stringTable.size());
            if (index != null) {
                number(~index);
            } else {
                bytes(text.getBytes(StandardCharsets.UTF_8));
            }
        }

        void flag(boolean flag) throws IOException {
            ensureCapacity(1).put((byte) (flag ? 1 : 0));
        }

        void number(int number) throws IOException {
            ensureCapacity(Integer.BYTES).putInt(number);
        }

        void flush() throws IOException {
            crc.update(buffer.array(), 0, buffer.position());
            stream.write(buffer.array(), 0, buffer.position());
            buffer.clear();
        }

        private void bytes(byte[] bytes) throws IOException {
            number(bytes.length);
            for (int done = 0; done < bytes.length; done += BUFFER_BYTES) {
                int chunk = Math.min(BUFFER_BYTES, bytes.length - done);
                ensureCapacity(chunk).put(bytes, done, chunk);
            }
        }

        private ByteBuffer ensureCapacity(int bytes) throws IOException {
            if (buffer.remaining() < bytes) {
                flush();
            }
            return buffer;
        }
    }

    private static final class CacheDecoder {
        private final List<String> stringTable = new ArrayList<>();
        private final ByteBuffer buffer;

        CacheDecoder(ByteBuffer buffer) {
            this.buffer = buffer;
        }

        void files(Map<String, BuildCache.FileSnapshot> files) {
            for (int remaining = count(); remaining > 0; remaining--) {
                String path = text();
                FileMetadata metadata =
                        new FileMetadata(buffer.getLong(), buffer.getLong(), buffer.getLong(), buffer.getLong());
                files.put(path, new BuildCache.FileSnapshot(metadata, text(), buffer.get() != 0));
            }
        }

        TaskRecord taskRecord() {
            int count = count();
            List<Dependency> dependencies = new ArrayList<>(count);
            while (dependencies.size() < count) {
                dependencies.add(new Dependency(key(), text(), buffer.get() != 0));
            }
            byte[] result = new byte[count()];
            buffer.get(result);
            return new TaskRecord(dependencies, result, text(), buffer.getInt());
        }

        TaskKey key() {
            return new TaskKey(text(), text());
        }

        String text() {
            int length = buffer.getInt();
            if (length < 0) {
                return stringTable.get(~length);
            }
            int start = buffer.position();
            buffer.position(start + checkLength(length));
            String text = new String(buffer.array(), buffer.arrayOffset() + start, length, StandardCharsets.UTF_8);
            stringTable.add(text);
            return text;
        }

        int count() {
            return checkLength(buffer.getInt());
        }

        private int checkLength(int count) {
            if (count < 0 || count > buffer.remaining()) {
                throw new BufferUnderflowException();
            }
            return count;
        }
    }
}
