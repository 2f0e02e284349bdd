package waggle.tooling.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * A named function of one text argument, usually a path. Made by {@link Engine#task} or {@link Engine#probe}.
 *
 * @param <R> its result
 */
public final class Task<R> {
    /**
     * The work of a task. It must give the same result whenever its context gives the same answers.
     *
     * @param <R> its result
     */
    @FunctionalInterface
    public interface Body<R> {
        R run(Context context, String argument) throws Exception;
    }

    final String name;
    final Body<R> body;
    final boolean probe;
    private final Codec<R> codec;

    Task(String name, Codec<R> codec, Body<R> body, boolean probe) {
        this.name = name;
        this.codec = codec;
        this.body = body;
        this.probe = probe;
    }

    byte[] encode(R value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        codec.write(value, new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    /** Decoded on first use, because a build that changes nothing needs only its last task's result. */
    @SuppressWarnings("unchecked") // A trace holds only results of the task whose name is in its key.
    R resultOf(Trace trace) throws IOException {
        Object value = trace.value;
        if (value == null) {
            value = codec.read(new DataInputStream(new ByteArrayInputStream(trace.result)));
            trace.value = value;
        }
        return (R) value;
    }
}
