package waggle.game.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waggle.game.audio.WaveformMeasures.hertz;
import static waggle.game.audio.WaveformMeasures.largestStep;
import static waggle.game.audio.WaveformMeasures.peak;
import static waggle.game.audio.WaveformMeasures.render;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import waggle.levels.model.Kind;
import waggle.levels.model.Theme;
import waggle.levels.play.object.ObjectAnimators;
import waggle.levels.play.sound.FlightSounds;
import waggle.levels.play.sound.Sound;

class MixerTest {
    private final List<String> problems = new ArrayList<>();
    private final Mixer mixer = new Mixer(problems::add);

    /** Every sound that a constant holds. Each kind's are in its animator, or in a base class of that. */
    static List<Named<Sound>> sounds() throws ReflectiveOperationException {
        Set<Class<?>> owners = new LinkedHashSet<>(List.of(
                FlightSounds.class,
                MenuSounds.class,
                Class.forName("waggle.levels.play.board.ChainFeedback"),
                Class.forName("waggle.levels.play.board.SignalSounds")));
        for (Kind kind : Kind.values()) {
            Stream.<Class<?>>iterate(
                            ObjectAnimators.of(kind.create("", 0, 0)).getClass(),
                            Objects::nonNull,
                            Class::getSuperclass)
                    .forEach(owners::add);
        }
        List<Named<Sound>> sounds = new ArrayList<>();
        for (Class<?> owner : owners) {
            for (Field field : owner.getDeclaredFields()) {
                if (field.getType() == Sound.class) {
                    field.setAccessible(true);
                    sounds.add(Named.of(owner.getSimpleName() + "." + field.getName(), (Sound) field.get(null)));
                }
            }
        }
        assertThat(sounds).hasSizeGreaterThanOrEqualTo(29);
        return sounds;
    }

    @ParameterizedTest
    @MethodSource("sounds")
    void anEffectIsHeardAndStartsAndEndsInSilence(Sound sound) {
        mixer.play(sound, 1);
        float[] samples = Synth.render(sound);
        double[] wave = render(mixer, 0.1 + (double) samples.length / Synth.RATE);

        assertThat(peak(wave)).isBetween(0.1, 0.7);
        assertThat(samples[0]).isCloseTo(0, within(0.001f));
        assertThat(samples[samples.length - 1]).isCloseTo(0, within(0.001f));
        assertThat(mixer.isSilent()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aTuneLoopsWithoutAGapOrAClick(Theme theme) {
        Tune tune = Tune.of(theme);
        mixer.setMusic(new Music.ThemeMusic(theme));
        double[] wave = render(mixer, (tune.bars().size() + 1.0) * tune.samplesPerBar() / Synth.RATE);

        assertThat(problems).isEmpty();
        assertThat(largestStep(wave)).isLessThan(0.08);
        for (int at = 0; at + Synth.RATE <= wave.length; at += Synth.RATE) {
            assertThat(peak(Arrays.copyOfRange(wave, at, at + Synth.RATE))).isBetween(0.01, 0.5);
        }
    }

    @Test
    void twiceThePitchIsAnOctaveUp() {
        mixer.play(MenuSounds.MOVE, 2);

        assertThat(hertz(render(mixer, 0.04))).isCloseTo(2 * 784, within(60.0));
    }

    @Test
    void halfTheVolumeIsAQuarterOfTheAmplitude() {
        mixer.play(FlightSounds.NECTAR, 1);
        double full = peak(render(mixer, 1));
        mixer.setEffectsVolume(0.5);
        mixer.play(FlightSounds.NECTAR, 1);

        assertThat(peak(render(mixer, 1))).isCloseTo(full / 4, within(0.005));
    }

    @Test
    void everythingAtOnceDoesNotClip() throws Exception {
        for (Named<Sound> sound : sounds()) {
            mixer.play(sound.getPayload(), 1);
        }

        assertThat(peak(render(mixer, 1))).isBetween(0.7, 0.99);
    }

    @Test
    void oneEffectManyTimesInATickIsNoLouder() {
        for (int i = 0; i < 10; i++) {
            mixer.play(MenuSounds.MOVE, 1);
        }

        assertThat(peak(render(mixer, 0.2))).isLessThan(0.15);
    }

    @Test
    void mutingFadesOutWithinABlockAndLeavesNothingToMix() {
        mixer.setMusic(new Music.ThemeMusic(Theme.AUTUMN));
        mixer.play(FlightSounds.LANDING, 1);
        double[] before = render(mixer, 0.06);
        mixer.setMuted(true);
        double[] fade = render(mixer, 0);
        mixer.play(FlightSounds.WIN, 1);

        assertThat(fade[0]).isEqualTo(before[before.length - 1]).isNotZero();
        assertThat(largestStep(fade)).isLessThan(0.002);
        assertThat(mixer.isSilent()).isTrue();

        mixer.setMuted(false);
        assertThat(peak(render(mixer, 0.5))).isGreaterThan(0.05);
    }

    @Test
    void requestingTheSameMusicDoesNotRestartIt() {
        var undisturbed = new Mixer(problems::add);
        for (Mixer each : List.of(mixer, undisturbed)) {
            each.setMusic(new Music.ThemeMusic(Theme.MEADOW));
            render(each, 0.5);
        }
        mixer.setMusic(new Music.ThemeMusic(Theme.MEADOW));

        assertThat(render(mixer, 0.1)).isEqualTo(render(undisturbed, 0.1));
    }
}
