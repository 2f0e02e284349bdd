package waggle.game.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waggle.game.audio.WaveformMeasures.hertz;
import static waggle.game.audio.WaveformMeasures.peak;
import static waggle.game.audio.WaveformMeasures.render;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.play.sound.FlightSounds;

class MusicFileTest {
    private final List<String> problems = new ArrayList<>();
    private final Mixer mixer = new Mixer(problems::add);

    @TempDir
    Path folder;

    @AfterEach
    void closeTheFile() {
        mixer.setMusic(null);
    }

    @ParameterizedTest
    @CsvSource({"8000,8,1", "44100,16,2", "48000,24,2", "22050,16,6", "11025,16,1", "384000,32,2"})
    void aWavOfAnyShapeLoopsAtItsOwnPitch(int rate, int bits, int channels) throws IOException {
        mixer.setMusic(Music.FileMusic.of(wav(folder.resolve("tune.wav"), 440, rate, bits, channels)));

        assertThat(hertz(render(mixer, 2))).isCloseTo(440, within(3.0));
        assertThat(problems).isEmpty();
    }

    @Test
    void aToneTooHighForTheMixerIsNotFoldedDown() throws IOException {
        mixer.setMusic(Music.FileMusic.of(wav(folder.resolve("tune.wav"), 40_000, 96_000, 16, 1)));
        render(mixer, 0.1);

        assertThat(peak(render(mixer, 0.5))).isLessThan(0.002);
    }

    /** At the highest rate the file is too long to keep in memory. */
    @ParameterizedTest
    @ValueSource(ints = {8000, 44_100, 48_000, 768_000})
    void aLoopHasNoGapOrClick(int rate) throws IOException {
        mixer.setMusic(Music.FileMusic.of(wav(folder.resolve("tune.wav"), 440, rate, 16, 1)));
        render(mixer, 0.1);
        double[] wave = render(mixer, 1.5);

        // In a pure tone, each sample follows from the two before it.
        double factor = 2 * Math.cos(2 * Math.PI * 440 / Synth.RATE);
        assertThat(IntStream.range(2, wave.length)
                        .mapToDouble(i -> Math.abs(wave[i] - factor * wave[i - 1] + wave[i - 2]))
                        .max()
                        .orElseThrow())
                .isLessThan(0.002);
        assertThat(peak(wave)).isCloseTo(0.305, within(0.005));
    }

    @Test
    void anMp3PlaysFromInsideAZipAndLoops() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("pack.zip"), Map.of("create", true));
                InputStream tone = getClass().getResourceAsStream("tone.mp3")) {
            Files.copy(tone, zip.getPath("tone.mp3"));
            mixer.setMusic(Music.FileMusic.of(zip.getPath("tone.mp3")));
            render(mixer, 0.3);

            assertThat(hertz(render(mixer, 0.5))).isCloseTo(440, within(4.0));
            render(mixer, 2);
            assertThat(peak(render(mixer, 0.5))).isGreaterThan(0.2);
            assertThat(problems).isEmpty();
        }
    }

    @Test
    void aChangedFileIsReadAgain() throws IOException {
        Path file = folder.resolve("tune.wav");
        mixer.setMusic(Music.FileMusic.of(wav(file, 440, 8000, 16, 1)));
        render(mixer, 0.1);
        mixer.setMusic(Music.FileMusic.of(wav(file, 880, 16_000, 16, 1)));

        assertThat(hertz(render(mixer, 1))).isCloseTo(880, within(4.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "These are words and no music",
                "RIFF....WAVEbroken",
                "ID3\3\0\0\177\177\177\177a tag that claims 256 MB"
            })
    void aFileThatCannotBeDecodedIsReportedOnceAndEffectsGoOn(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.mp3"), content);
        for (int attempt = 0; attempt < 3; attempt++) {
            mixer.setMusic(Music.FileMusic.of(file));
            assertThat(peak(render(mixer, 0.1))).isZero();
        }

        assertThat(problems).singleElement().asString().startsWith("The music bad.mp3 cannot be played: ");
        assertThat(mixer.isSilent()).isTrue();
        mixer.play(FlightSounds.BOUNCE, 1);
        assertThat(peak(render(mixer, 0.1))).isGreaterThan(0.1);
    }

    /** Three quarters of a second of a sine. */
    private static Path wav(Path file, int hertz, int rate, int bits, int channels) throws IOException {
        int frames = rate * 3 / 4;
        ByteBuffer samples = ByteBuffer.allocate(frames * channels * Short.BYTES);
        for (int i = 0; i < frames * channels; i++) {
            int frame = i / channels;
            samples.putShort((short) (20_000 * Math.sin(2 * Math.PI * hertz * frame / rate)));
        }
        var sine = new AudioInputStream(
                new ByteArrayInputStream(samples.array()), new AudioFormat(rate, 16, channels, true, true), frames);
        AudioSystem.write(
                AudioSystem.getAudioInputStream(new AudioFormat(rate, bits, channels, bits > 8, false), sine),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        return file;
    }
}
