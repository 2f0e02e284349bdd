package waggle.tooling.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/**
 * Stores a task's result in the cache. Two results count as the same when they are written as the same bytes.
 *
 * @param <R> the result, which must not be changed once a task has returned it
 */
public interface Codec<R> {
    /** Text of any length. */
    Codec<String> TEXT = new Codec<>() {
        @Override
        public void write(String value, DataOutput out) throws IOException {
            byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }

        @Override
        public String read(DataInput in) throws IOException {
            byte[] bytes = new byte[in.readInt()];
            in.readFully(bytes);
            return new String(bytes, StandardCharsets.UTF_8);
        }
    };

    void write(R value, DataOutput out) throws IOException;

    R read(DataInput in) throws IOException;
}
