package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import waggle.game.system.job.JobFailure;

class GameFailureHandlerTest implements GameFailureHandler.RecoverableGame {
    private final JobFailure failure = JobFailure.logged(new IOException("it broke"));
    private final List<String> messages = new ArrayList<>();
    private final List<JobFailure> stops = new ArrayList<>();
    private long now;
    private final GameFailureHandler handler = new GameFailureHandler(this, messages::add, stops::add, () -> now);
    private boolean inLevel = true;
    private boolean menuBroken;

    @Override
    public boolean isLevelUsable() {
        return inLevel;
    }

    @Override
    public void resetToMainMenu() {
        inLevel = false;
        if (menuBroken) {
            throw new IllegalStateException("no menu");
        }
    }

    private void failOnUiThread(int times, Duration apart) {
        for (int i = 0; i < times; i++) {
            now += apart.toNanos();
            handler.uiThreadFailed(failure);
        }
    }

    @Test
    void backgroundFailuresAndOccasionalOnesAreToldAndEndNoFlight() {
        for (int i = 0; i < GameFailureHandler.REPEATS_TO_STOP; i++) {
            handler.backgroundThreadFailed(failure);
        }
        failOnUiThread(GameFailureHandler.REPEATS_TO_STOP, Duration.ofSeconds(2));

        assertThat(inLevel).isTrue();
        assertThat(stops).isEmpty();
        assertThat(messages)
                .containsOnly("Something failed in the background. It broke.", "Something went wrong. It broke.");
    }

    @Test
    void aFailureInEveryFrameLeavesTheLevelAndStopsTheGameOnlyIfThatIsNoCure() {
        failOnUiThread(GameFailureHandler.REPEATS_TO_LEAVE_LEVEL, Duration.ofMillis(16));
        assertThat(inLevel).isFalse();
        assertThat(stops).isEmpty();

        failOnUiThread(GameFailureHandler.REPEATS_TO_STOP, Duration.ofMillis(16));
        assertThat(stops).contains(failure);
    }

    @Test
    void theGameStopsIfEvenTheMenuCannotBeShown() {
        inLevel = false;
        menuBroken = true;
        failOnUiThread(1, Duration.ZERO);
        assertThat(stops).map(stop -> stop.cause().getMessage()).containsExactly("no menu");
    }
}
