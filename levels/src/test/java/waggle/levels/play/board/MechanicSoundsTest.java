package waggle.levels.play.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import waggle.levels.play.CorridorLevels;
import waggle.levels.play.board.AnimationFixture.PlayedSound;
import waggle.levels.play.object.SwitchAnimator;
import waggle.levels.play.object.WallAnimator;
import waggle.levels.play.sound.FlightSounds;

class MechanicSoundsTest {
    private static AnimationFixture fly(String objects, double dragLength) {
        return new AnimationFixture(objects).launch(dragLength).run(5);
    }

    @Test
    void aTimerTicksFasterAndHigherUntilItsGateShuts() {
        AnimationFixture flown = fly(CorridorLevels.TIMED_GATE.replace("'seconds': 2", "'seconds': 3"), 0);
        List<PlayedSound> ticks = flown.all(SignalSounds.TIMER_TICKED);
        int last = ticks.size() - 1;

        assertThat(ticks)
                .extracting(PlayedSound::notesUp)
                .isSorted()
                .startsWith(0)
                .endsWith(5);
        assertThat(ticks.get(last).seconds() - ticks.get(last - 1).seconds())
                .isLessThan(0.6 * (ticks.get(1).seconds() - ticks.get(0).seconds()));
        assertThat(flown.sounds())
                .filteredOn(sound -> sound != SignalSounds.TIMER_TICKED)
                .containsExactly(
                        SwitchAnimator.TURNED_ON,
                        SignalSounds.GATE_MOVED,
                        SignalSounds.TIMER_ENDED,
                        SignalSounds.GATE_MOVED);
    }

    @Test
    void eachLinkOfAChainIsANoteHigherUntilAnotherSpeciesBreaksIt() {
        AnimationFixture flown = fly(CorridorLevels.CHAIN, 0);

        assertThat(flown.all(ChainFeedback.LINKED))
                .extracting(PlayedSound::notesUp)
                .containsExactly(0, 1, 2);
        assertThat(flown.all(ChainFeedback.BROKEN)).hasSize(1);
    }

    @Test
    void switchesSoundByWhatTheyDo() {
        AnimationFixture flown = fly("""
                {'type': 'switch', 'x': 250, 'y': 300, 'signal': 'both'},
                {'type': 'switch', 'x': 450, 'y': 300, 'signal': 'both'},
                {'type': 'switch', 'x': 650, 'y': 300, 'signal': 'flip', 'mode': 'toggle'},
                {'type': 'switch', 'x': 850, 'y': 300, 'signal': 'flip', 'mode': 'toggle'}""", 0);

        assertThat(flown.sounds())
                .containsExactly(
                        SwitchAnimator.COUNTED,
                        SwitchAnimator.TURNED_ON,
                        SwitchAnimator.TURNED_ON,
                        SwitchAnimator.TURNED_OFF);
    }

    @Test
    void aBrittleWallShattersOnlyForAFastBee() {
        assertThat(fly(CorridorLevels.BRITTLE_WALL, 0).sounds()).startsWith(FlightSounds.BOUNCE);
        assertThat(fly(CorridorLevels.BRITTLE_WALL, 1000).sounds()).startsWith(WallAnimator.SHATTERED);
    }
}
