package waggle.game.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecoveringOutputTest {
    private static final byte[] BLOCK = new byte[4 * Mixer.BLOCK_FRAMES];
    private static final Duration RETRY = Duration.ofSeconds(2);

    enum LineState {
        PLAYS,
        WRITES_SHORT,
        RETURNS_AT_ONCE,
        NEVER_HAS_ROOM
    }

    private final List<String> problems = new ArrayList<>();
    private LineState state = LineState.PLAYS;
    private long now;
    private int openLines;
    private final RecoveringOutput output =
            new RecoveringOutput(new SystemAudioOutput(this::openLine, 0), problems::add, RETRY, () -> now);

    private SourceDataLine openLine() {
        openLines++;
        return (SourceDataLine) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {SourceDataLine.class},
                (line, method, arguments) -> switch (method.getName()) {
                    case "getBufferSize" -> BLOCK.length;
                    case "available" -> state == LineState.NEVER_HAS_ROOM ? 0 : BLOCK.length;
                    case "write" -> write();
                    case "close" -> openLines--;
                    default -> throw new AssertionError(method);
                });
    }

    private int write() {
        now += state == LineState.PLAYS ? 1_000_000_000L * Mixer.BLOCK_FRAMES / Synth.RATE : 1000;
        return state == LineState.WRITES_SHORT ? 0 : BLOCK.length;
    }

    private boolean playsOn() {
        return IntStream.range(0, 2 * RecoveringOutput.WINDOW_BLOCKS).allMatch(block -> output.play(BLOCK));
    }

    @ParameterizedTest
    @EnumSource(names = "PLAYS", mode = EnumSource.Mode.EXCLUDE)
    void aLostDeviceIsClosedLeftAloneForAWhileAndReportedOnceEachTime(LineState lost) {
        for (int outage = 1; outage <= 2; outage++) {
            state = LineState.PLAYS;
            assertThat(playsOn()).isTrue();

            state = lost;
            for (int attempt = 0; attempt < 3; attempt++) {
                assertThat(playsOn()).isFalse();
                assertThat(openLines).isZero();
                assertThat(output.nanosUntilRetry()).isEqualTo(RETRY.toNanos());
                now += RETRY.toNanos();
            }
            assertThat(problems).hasSize(outage);
        }
    }
}
