package waggle.tooling.download;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A response's body, read with a time limit, which the HTTP client's own stream does not have. */
final class ResponseBody implements Flow.Subscriber<List<ByteBuffer>>, AutoCloseable {
    private record BodyPart(
            List<ByteBuffer> buffers,
            boolean last,
            @Nullable Throwable failure) {}

    private final BlockingQueue<BodyPart> parts = new LinkedBlockingQueue<>();
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private boolean ended;

    boolean hasEnded() {
        return ended;
    }

    /** What has come within this time, which may be nothing. Throws if the connection was cut. */
    byte[] next(Duration wait) throws IOException, InterruptedException {
        BodyPart part = parts.poll(wait.toMillis(), TimeUnit.MILLISECONDS);
        if (part == null) {
            return new byte[0];
        } else if (part.failure() != null) {
            throw new IOException(part.failure());
        }
        ended = part.last();
        ByteBuffer bytes = ByteBuffer.allocate(
                part.buffers().stream().mapToInt(ByteBuffer::remaining).sum());
        part.buffers().forEach(bytes::put);
        subscription.join().request(1);
        return bytes.array();
    }

    @Override
    public void close() {
        var unused = subscription.thenAccept(Flow.Subscription::cancel);
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription.complete(given);
        given.request(1);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        parts.add(new BodyPart(buffers, false, null));
    }

    @Override
    public void onError(Throwable failure) {
        parts.add(new BodyPart(List.of(), true, failure));
    }

    @Override
    public void onComplete() {
        parts.add(new BodyPart(List.of(), true, null));
    }
}
