package waggle.levels.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TickClockTest {
    private static final long MILLISECOND = 1_000_000;

    private final TickClock clock = new TickClock();

    @ParameterizedTest
    @ValueSource(ints = {30, 60, 144, 240})
    void theFirstSecondOfFramesCountsForASecond(int hertz) {
        double played = IntStream.rangeClosed(0, hertz)
                .mapToDouble(frame -> clock.frame(frame * 1000L * MILLISECOND / hertz))
                .sum();

        assertThat(played).isCloseTo(1, within(1e-6));
    }

    @Test
    void aStallIsNotCaughtUp() {
        clock.frame(0);
        clock.frame(16 * MILLISECOND);

        assertThat(clock.frame(516 * MILLISECOND)).isEqualTo(0.05);
        assertThat(clock.frame(532 * MILLISECOND)).isEqualTo(0.016);
    }

    @Test
    void aMachineThatIsAlwaysSlowStillPlaysInRealTime() {
        clock.frame(0);
        clock.frame(160 * MILLISECOND);

        assertThat(clock.frame(320 * MILLISECOND)).isEqualTo(0.16);
    }

    @Test
    void aPauseDoesNotCount() {
        clock.frame(0);
        clock.stop();

        assertThat(clock.frame(9000 * MILLISECOND)).isZero();
    }
}
