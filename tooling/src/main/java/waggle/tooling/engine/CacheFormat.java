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

/**
 * The cache as bytes: a mark, the tool's version, outputs, sources and traces, and a CRC-32 of all that. A text is
 * spelled out once, and is its number from then on.
 */
final class CacheFormat {
    private static final int MARK_AND_FORMAT = 0x57474301;
    private static final int BUFFER_BYTES = 1 << 16;

    private CacheFormat() {}

    static void write(BuildCache cache, String version, OutputStream stream) throws IOException {
        Writer out = new Writer(stream);
        out.number(MARK_AND_FORMAT);
        out.text(version);
        out.files(cache.outputs);
        out.number(cache.generation);
        out.files(cache.sources);
        out.number(cache.traces.size());
        for (Map.Entry<TaskKey, TaskRecord> entry : cache.traces.entrySet()) {
            out.trace(entry.getKey(), entry.getValue());
        }
        out.flush();
        out.number((int) out.crc.getValue());
        out.flush();
    }

    /**
     * Of another version's cache only the list of outputs is kept, so that they can still be cleaned.
     *
     * @throws IOException if the bytes are damaged
     */
    static BuildCache read(byte[] bytes, String version) throws IOException {
        int length = bytes.length - Integer.BYTES;
        if (length < 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
            throw new IOException("its checksum is wrong");
        }
        try {
            Reader in = new Reader(ByteBuffer.wrap(bytes, 0, length));
            if (in.buffer.getInt() != MARK_AND_FORMAT) {
                throw new IOException("it has another format");
            }
            boolean current = in.text().equals(version);
            BuildCache cache = new BuildCache();
            in.files(cache.outputs);
            if (current) {
                cache.generation = in.buffer.getInt();
                in.files(cache.sources);
                for (int left = in.count(); left > 0; left--) {
                    cache.traces.put(in.key(), in.trace());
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

    private static final class Writer {
        private final Map<String, Integer> texts = new HashMap<>();
        private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
        private final CRC32 crc = new CRC32();
        private final OutputStream stream;

        Writer(OutputStream stream) {
            this.stream = stream;
        }

        void files(Map<String, BuildCache.Seen> files) throws IOException {
            number(files.size());
            for (Map.Entry<String, BuildCache.Seen> file : files.entrySet()) {
                BuildCache.Seen seen = file.getValue();
                FileMetadata stamp = seen.stamp();
                text(file.getKey());
                room(4 * Long.BYTES).putLong(stamp.size()).putLong(stamp.modified());
                buffer.putLong(stamp.changed()).putLong(stamp.inode());
                text(seen.digest());
                flag(seen.trusted());
            }
        }

        void trace(TaskKey key, TaskRecord trace) throws IOException {
            key(key);
            number(trace.inputs.size());
            for (Dependency input : trace.inputs) {
                key(input.key());
                text(input.answer());
                flag(input.withPrevious());
            }
            bytes(trace.result);
            text(trace.answer);
            number(trace.lastUsed);
        }

        void key(TaskKey key) throws IOException {
            text(key.kind());
            text(key.argument());
        }

        void text(String text) throws IOException {
            Integer known = texts.putIfAbsent(text, texts.size());
            if (known != null) {
                number(~known);
            } else {
                bytes(text.getBytes(StandardCharsets.UTF_8));
            }
        }

        void flag(boolean flag) throws IOException {
            room(1).put((byte) (flag ? 1 : 0));
        }

        void number(int number) throws IOException {
            room(Integer.BYTES).putInt(number);
        }

        void flush() throws IOException {
            crc.update(buffer.array(), 0, buffer.position());
            stream.write(buffer.array(), 0, buffer.position());
            buffer.clear();
        }

        private void bytes(byte[] bytes) throws IOException {
            number(bytes.length);
            for (int done = 0; done < bytes.length; done += BUFFER_BYTES) {
                int step = Math.min(BUFFER_BYTES, bytes.length - done);
                room(step).put(bytes, done, step);
            }
        }

        private ByteBuffer room(int bytes) throws IOException {
            if (buffer.remaining() < bytes) {
                flush();
            }
            return buffer;
        }
    }

    private static final class Reader {
        private final List<String> texts = new ArrayList<>();
        private final ByteBuffer buffer;

        Reader(ByteBuffer buffer) {
            this.buffer = buffer;
        }

        void files(Map<String, BuildCache.Seen> files) {
            for (int left = count(); left > 0; left--) {
                String path = text();
                FileMetadata stamp =
                        new FileMetadata(buffer.getLong(), buffer.getLong(), buffer.getLong(), buffer.getLong());
                files.put(path, new BuildCache.Seen(stamp, text(), buffer.get() != 0));
            }
        }

        TaskRecord trace() {
            int count = count();
            List<Dependency> inputs = new ArrayList<>(count);
            while (inputs.size() < count) {
                inputs.add(new Dependency(key(), text(), buffer.get() != 0));
            }
            byte[] result = new byte[count()];
            buffer.get(result);
            return new TaskRecord(inputs, result, text(), buffer.getInt());
        }

        TaskKey key() {
            return new TaskKey(text(), text());
        }

        String text() {
            int length = buffer.getInt();
            if (length < 0) {
                return texts.get(~length);
            }
            int start = buffer.position();
            buffer.position(start + fitting(length));
            String text = new String(buffer.array(), buffer.arrayOffset() + start, length, StandardCharsets.UTF_8);
            texts.add(text);
            return text;
        }

        int count() {
            return fitting(buffer.getInt());
        }

        private int fitting(int count) {
            if (count < 0 || count > buffer.remaining()) {
                throw new BufferUnderflowException();
            }
            return count;
        }
    }
}
