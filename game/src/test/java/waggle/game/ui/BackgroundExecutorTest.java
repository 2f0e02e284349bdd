package waggle.game.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class BackgroundExecutorTest {
    @Test
    void aJobThatAFrameWaitsForDoesNotQueueBehindSlowOnes() {
        var slow = new CompletableFuture<Boolean>();
        try {
            for (int job = 0; job < 8; job++) {
                BackgroundExecutor.execute(slow::join);
            }

            assertThat(BackgroundExecutor.supply(() -> "tile"))
                    .succeedsWithin(Duration.ofSeconds(10))
                    .isEqualTo("tile");
        } finally {
            slow.complete(true);
        }
    }
}
