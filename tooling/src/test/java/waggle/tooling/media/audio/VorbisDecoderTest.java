package waggle.tooling.media.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static waggle.tooling.media.audio.DecodedMusic.bytes;
import static waggle.tooling.media.audio.DecodedMusic.errorOf;
import static waggle.tooling.media.audio.DecodedMusic.fixture;
import static waggle.tooling.media.audio.DecodedMusic.join;

import com.jcraft.jogg.Packet;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VorbisDecoderTest {
    @ParameterizedTest
    @CsvSource({"stereo-44100.ogg,11025,660,0.5", "mono-8000.ogg,20000,440,0.5", "centre.ogg,11025,440,0.1464"})
    void aFileDecodesToExactlyItsLength(String name, int frames, int rightHertz, double amplitude) throws IOException {
        var music = new DecodedMusic(fixture(name));

        assertThat(errorOf(fixture(name))).isEmpty();
        assertThat(music.frames()).isEqualTo(frames);
        assertThat(music.differenceFromSine(0, 440, amplitude)).isLessThan(0.012);
        assertThat(music.differenceFromSine(1, rightHertz, amplitude)).isLessThan(0.012);
    }

    @Test
    void chainedStreamsPlayOneAfterTheOther() throws IOException {
        byte[] file = join(fixture("stereo-44100.ogg"), fixture("mono-8000.ogg"));

        assertThat(new DecodedMusic(file).frames()).isEqualTo(11025 + 20_000);
    }

    @Test
    void aCutOrAChangedByteIsNoticedAnywhere() throws IOException {
        byte[] whole = fixture("mono-8000.ogg");
        for (int at = 4; at < whole.length; at += 97) {
            byte[] changed = whole.clone();
            changed[at] ^= 1;

            assertThat(errorOf(Arrays.copyOf(whole, at))).as("cut at %d", at).endsWith("export it again");
            assertThat(errorOf(changed)).as("changed at %d", at).endsWith("export it again");
        }
    }

    @Test
    void opusIsNamed() throws IOException {
        assertThat(errorOf(fixture("opus.ogg"))).contains("Opus", "convert it to Ogg Vorbis");
    }

    @Test
    void aCodebookThatClaimsMillionsOfEntriesIsRefusedBeforeItIsAllocated() {
        var setup = new Packet();
        setup.packet_base = join(bytes("\5vorbis\0BCV\377\377\377\377\377"), new byte[99]);
        setup.bytes = setup.packet_base.length;

        assertThatThrownBy(() -> VorbisSetupHeader.prepare(setup, 2)).hasMessageContaining("oversized");
    }
}
