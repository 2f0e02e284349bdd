package waggle.levels.play.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.SampleLevels;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightListener;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Launch;
import waggle.levels.model.Replay;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.CorridorLevels;
import waggle.levels.play.Display;
import waggle.levels.play.effect.ParticleEffects;
import waggle.levels.play.object.AnimationContext;
import waggle.levels.play.object.EventTimes;
import waggle.levels.play.sound.FlightSounds;

class FlightFeedbackTest {
    @ParameterizedTest
    @ValueSource(ints = {30, 60, 144, 240})
    void halfASecondOfNectarGivesTheSamePollenAtAnyFrameRate(int hertz) {
        Attempt attempt = CorridorLevels.attempt("");
        var particles = new ParticleEffects(() -> false);
        var times = new EventTimes(attempt);
        var feedback = new FlightFeedback(new AnimationContext(
                attempt, new Camera(9000, 600, Display.DESIGN), times, particles, (sound, notesUp) -> {}, () -> false));

        for (int frame = 0; frame < hertz / 2; frame++) {
            attempt.advance(1.0 / hertz);
            // A flower gives nectar in each tick, and a fast screen has frames with no tick.
            if ((frame + 1) * Flight.TICKS_PER_SECOND / hertz > frame * Flight.TICKS_PER_SECOND / hertz) {
                times.record(FlightEvent.NECTAR, FlightListener.EDGE);
            }
            feedback.update(1.0 / hertz);
        }

        assertThat(particles.particles()).hasSizeBetween(29, 30);
    }

    @Test
    void aFlightSoundsItsLaunchAndItsEndOnceAndThenWaitsForItsEffects() {
        var play = new AnimationFixture(
                new Attempt(LevelCompiler.compile(SampleLevels.board("")), (x, y) -> OptionalDouble.empty()));

        play.attempt.watch(Replay.of(Launch.of(10, 0, 0), List.of()));
        play.run(6.5);

        assertThat(play.sounds()).containsExactly(FlightSounds.LAUNCH, FlightSounds.LANDING, FlightSounds.WIN);
        assertThat(play.attempt.isReadyForResult()).isFalse();
        assertThat(play.run(1).attempt.isReadyForResult()).isTrue();
        assertThat(play.sounds()).hasSize(3);
    }
}
