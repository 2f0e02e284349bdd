package waggle.game.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.game.TestLevels;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.EventTimes;
import waggle.game.entity.PixelBudget;
import waggle.game.entity.RenderContext;
import waggle.game.fxgl.Display;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Camera;
import waggle.game.particle.ParticleEffects;

class MechanicSoundsTest {
    private record PlayedSound(SoundEffect sound, int notesUp, double seconds) {}

    private final List<PlayedSound> played = new ArrayList<>();

    private void fly(String level, double dragLength) {
        Attempt attempt = TestLevels.attempt(level);
        var context = new RenderContext(
                attempt,
                new Camera(9000, 600, Display.DESIGN),
                new EventTimes(attempt),
                new ParticleEffects(1, () -> false),
                new PixelBudget(),
                () -> true);
        var feedback = new FlightFeedback(
                context, (sound, notesUp) -> played.add(new PlayedSound(sound, notesUp, attempt.seconds())));
        attempt.setListener(feedback);
        attempt.aim().drag(dragLength, 0);
        attempt.launch();
        for (int frame = 0; frame < 5 * 60; frame++) {
            attempt.advance(1.0 / 60);
            feedback.update(1.0 / 60);
        }
    }

    private List<PlayedSound> all(SoundEffect sound) {
        return played.stream().filter(each -> each.sound == sound).toList();
    }

    @Test
    void aTimerTicksFasterAndHigherUntilItsGateShuts() {
        fly(TestLevels.TIMED_GATE.replace("\"seconds\": 2", "\"seconds\": 3"), 0);

        List<PlayedSound> ticks = all(SoundEffect.TIMER_TICK);
        int last = ticks.size() - 1;
        assertThat(ticks)
                .extracting(PlayedSound::notesUp)
                .isSorted()
                .startsWith(0)
                .endsWith(5);
        assertThat(ticks.get(last).seconds - ticks.get(last - 1).seconds)
                .isLessThan(0.6 * (ticks.get(1).seconds - ticks.get(0).seconds));
        assertThat(played)
                .extracting(PlayedSound::sound)
                .filteredOn(sound -> sound != SoundEffect.TIMER_TICK)
                .containsExactly(SoundEffect.SWITCH_ON, SoundEffect.GATE, SoundEffect.TIMER_END, SoundEffect.GATE);
    }

    @Test
    void eachLinkOfAChainIsANoteHigherUntilAnotherSpeciesBreaksIt() {
        fly(TestLevels.CHAIN, 0);

        assertThat(all(SoundEffect.CHAIN)).extracting(PlayedSound::notesUp).containsExactly(0, 1, 2);
        assertThat(all(SoundEffect.CHAIN_BROKEN)).hasSize(1);
    }

    @Test
    void switchesSoundByWhatTheyDo() {
        fly(TestLevels.corridor("""
                {"type": "switch", "x": 250, "y": 300, "signal": "both"},
                {"type": "switch", "x": 450, "y": 300, "signal": "both"},
                {"type": "switch", "x": 650, "y": 300, "signal": "flip", "mode": "toggle"},
                {"type": "switch", "x": 850, "y": 300, "signal": "flip", "mode": "toggle"}"""), 0);

        assertThat(played)
                .extracting(PlayedSound::sound)
                .containsExactly(
                        SoundEffect.SWITCH_COUNT, SoundEffect.SWITCH_ON, SoundEffect.SWITCH_ON, SoundEffect.SWITCH_OFF);
    }

    @ParameterizedTest
    @CsvSource({"0, BOUNCE", "1000, SHATTER"})
    void aBrittleWallShattersOnlyForAFastBee(double dragLength, SoundEffect expected) {
        fly(TestLevels.BRITTLE_WALL, dragLength);

        assertThat(played.get(0).sound).isEqualTo(expected);
    }
}
