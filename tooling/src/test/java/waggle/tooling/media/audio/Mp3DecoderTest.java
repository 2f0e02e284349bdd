package waggle.tooling.media.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.tooling.media.audio.DecodedMusic.bytes;
import static waggle.tooling.media.audio.DecodedMusic.errorOf;
import static waggle.tooling.media.audio.DecodedMusic.fixture;
import static waggle.tooling.media.audio.DecodedMusic.join;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Mp3DecoderTest {
    private static byte[] id3(String frameId, byte[] content) {
        int size = content.length + 10;
        byte[] tagSize = {
            (byte) (size >> 21), (byte) ((size >> 14) & 127), (byte) ((size >> 7) & 127), (byte) (size & 127)
        };
        byte[] frameSize = ByteBuffer.allocate(6).putInt(content.length).array();
        return join(bytes("ID3\3\0\0"), tagSize, bytes(frameId), frameSize, content);
    }

    @ParameterizedTest
    @CsvSource({"stereo-44100.mp3,11025,660", "mono-22050.mp3,5513,440", "mono-8000.mp3,2000,440"})
    void theDelayAndPaddingAreTrimmedToTheSample(String name, int frames, int rightHertz) throws IOException {
        var music = new DecodedMusic(fixture(name));

        assertThat(music.frames()).isEqualTo(frames);
        assertThat(music.differenceFromSine(0, 440, 0.475)).isLessThan(0.012);
        assertThat(music.differenceFromSine(1, rightHertz, 0.475)).isLessThan(0.012);
    }

    @Test
    void anITunesCommentStatesThemToo() throws IOException {
        String comment = "\0engiTunSMPB\0 00000000 00000240 0000042F 0000000000002B11 00000000";
        var music = new DecodedMusic(join(id3("COMM", bytes(comment)), fixture("headerless.mp3")));

        assertThat(music.frames()).isEqualTo(11025);
        assertThat(music.differenceFromSine(0, 440, 0.475)).isLessThan(0.012);
    }

    @Test
    void zerosAndTagsAtEitherEndChangeNothing() throws IOException {
        byte[] plain = fixture("stereo-44100.mp3");
        byte[] picture = new byte[3 << 20];
        new Random(1).nextBytes(picture);
        for (byte[] file : List.of(
                join(new byte[5000], plain),
                join(id3("APIC", picture), new byte[77], plain),
                join(plain, bytes("TAG"), new byte[125]),
                join(plain, bytes("APETAGEX"), picture))) {
            assertThat(errorOf(file)).isEmpty();
            assertThat(new DecodedMusic(file).stereo).isEqualTo(new DecodedMusic(plain).stereo);
        }
    }

    @Test
    void joinedFilesPlayOneAfterTheOther() throws IOException {
        byte[] file = join(fixture("stereo-44100.mp3"), fixture("mono-8000.mp3"));

        assertThat(new DecodedMusic(file).frames()).isEqualTo(11025 + 2000);
    }

    @Test
    void aCutFileIsAnErrorThatStillPlays() throws IOException {
        byte[] file = Arrays.copyOf(fixture("stereo-44100.mp3"), 2000);

        assertThat(errorOf(file)).startsWith("is cut short");
        assertThat(new DecodedMusic(file).frames()).isPositive();
    }

    @Test
    void anotherFormatBehindATagIsNamed() throws IOException {
        assertThat(errorOf(join(id3("TIT2", new byte[9]), bytes("fLaC"), new byte[99])))
                .contains("FLAC", "convert");
    }
}
