package waggle.game.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class GameJobsTest {
    @Test
    void aJobThatAFrameWaitsForDoesNotQueueBehindSlowOnes() {
        var slow = new CompletableFuture<Boolean>();
        try {
            for (int job = 0; job < 8; job++) {
                GameJobs.GENERAL.run(slow::join, failure -> {});
            }

            assertThat(GameJobs.AWAITED.supply(() -> "tile", failure -> {}))
                    .succeedsWithin(Duration.ofSeconds(10))
                    .isEqualTo(Optional.of("tile"));
        } finally {
            slow.complete(true);
        }
    }
}
