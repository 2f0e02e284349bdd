package waggle.tooling.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import waggle.levels.io.Sha256;

/**
 * A named function of one text argument, usually a path. Made by {@link Engine#task} or {@link Engine#probe}.
 *
 * @param <R> its result
 */
public final class Task<R> {
    /**
     * The work of a task. It must be deterministic: the same values from its context give the same result.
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

    /** A probe's result is not hashed, because probes run in every build and hashing would slow an up-to-date one. */
    String fingerprintOf(byte[] result) {
        return probe ? "=" + new String(result, StandardCharsets.ISO_8859_1) : Sha256.of(result);
    }

    /** Decoded on first use, because a build that changes nothing needs only its last task's result. */
    @SuppressWarnings("unchecked") // A record holds only results of the task whose name is in its key.
    R resultOf(TaskRecord taskRecord) throws IOException {
        Object value = taskRecord.value;
        if (value == null) {
            // Codecs trust the lengths that they read, so the stored bytes are verified before a codec gets them.
            if (!fingerprintOf(taskRecord.result).equals(taskRecord.fingerprint)) {
                throw new IOException("the stored result of " + name + " is damaged");
            }
            value = codec.read(new DataInputStream(new ByteArrayInputStream(taskRecord.result)));
            taskRecord.value = value;
        }
        return (R) value;
    }
}
