package waggle.tooling.media.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waggle.tooling.media.audio.DecodedMusic.bytes;
import static waggle.tooling.media.audio.DecodedMusic.errorOf;
import static waggle.tooling.media.audio.DecodedMusic.join;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.tooling.asset.AssetCheck;
import waggle.tooling.media.AssetType;

class WavDecoderTest {
    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] chunk(String id, int statedSize, byte[] content) {
        return join(bytes(id), buffer(4).putInt(statedSize).array(), content);
    }

    /** Extensible if there is a mask. */
    private static byte[] header(int tag, int channels, int bits, int mask) {
        byte[] fields = new byte[mask == 0 ? 16 : 40];
        ByteBuffer format = ByteBuffer.wrap(fields)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putChar(0, (char) (mask == 0 ? tag : 0xfffe))
                .putChar(2, (char) channels)
                .putInt(4, 8000)
                .putChar(14, (char) bits);
        if (mask != 0) {
            format.putInt(20, mask).putChar(24, (char) tag);
        }
        return join(bytes("RIFF\0\0\0\0WAVE"), chunk("fmt ", fields.length, fields));
    }

    private static byte[] wav(int tag, int channels, int bits, int mask, byte[] data) {
        return join(header(tag, channels, bits, mask), chunk("data", data.length, data));
    }

    @ParameterizedTest
    @CsvSource({
        "1,8,40,-0.5",
        "1,12,00c0,-0.5",
        "1,16,0040,0.5",
        "1,24,8000c0,-0.49998474",
        "1,32,00000040,0.5",
        "1,64,00000000000000c0,-0.5",
        "3,32,0000003f,0.5",
        "3,64,000000000000e0bf,-0.5",
        "3,32,0000c03f,1",
        "3,32,000080ff,-1",
        "3,32,0000c07f,0",
        "3,64,0000000000000040,1",
        "6,8,aa,0.984375",
        "6,8,55,-0.00024414",
        "7,8,00,-0.98034668",
        "7,8,ff,0"
    })
    void everyEncodingIsReadAndPeaksAreClipped(int tag, int bits, String sample, float expected) throws IOException {
        for (int mask : new int[] {0, 4}) {
            byte[] file = wav(tag, 1, bits, mask, HexFormat.of().parseHex(sample));

            assertThat(new DecodedMusic(file).stereo).containsExactly(new float[] {expected, expected}, within(1e-6f));
            assertThat(errorOf(file)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "6,0x3f,2,0.2929,0.2929", "6,0,2,0.2929,0.2929", "6,0x3f,3,0,0", "6,0x60f,5,0,0.2929",
        "4,0x33,2,0.4142,0", "4,0x107,2,0.3204,0.3204", "2,0,1,0,1", "3,0x3,2,0.4142,0.4142"
    })
    void aChannelGoesWhereTheMaskPutsIt(int channels, int mask, int loud, float left, float right) throws IOException {
        byte[] frame = buffer(4 * channels).putFloat(4 * loud, 1).array();

        assertThat(new DecodedMusic(wav(3, channels, 32, mask, frame)).stereo)
                .containsExactly(new float[] {left, right}, within(1e-3f));
    }

    @ParameterizedTest
    @ValueSource(strings = {"odd", "odd\0"})
    void otherChunksAreNotSound(String odd) throws IOException {
        byte[] other = chunk("LIST", 3, bytes(odd));
        byte[] file = join(header(1, 1, 8, 0), other, chunk("data", 3, bytes("abc\0")), other);

        assertThat(new DecodedMusic(file).frames()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, 0x7ffff000})
    void aStreamedFileIsReadToItsEnd(int statedSize) throws IOException {
        byte[] file = join(header(1, 1, 16, 0), chunk("data", statedSize, new byte[9000]));

        assertThat(new DecodedMusic(file).frames()).isEqualTo(4500);
        assertThat(errorOf(file)).isEmpty();
    }

    @Test
    void aCutFileIsAnErrorThatStillInstallsAndPlays() throws IOException {
        byte[] file = join(header(1, 1, 16, 0), chunk("data", 9000, new byte[100]));

        assertThat(errorOf(file)).startsWith("is cut short");
        assertThat(AssetCheck.safe(new ByteArrayInputStream(file))).isEqualTo(AssetType.WAV);
        assertThat(new DecodedMusic(file).frames()).isEqualTo(50);
    }

    @Test
    void whatCannotBePlayedIsRefusedWithItsCause() throws IOException {
        assertThat(errorOf(wav(0x11, 1, 4, 0, new byte[8]))).contains("IMA ADPCM", "convert it to");
        assertThat(errorOf(wav(1, 0, 16, 0, new byte[8]))).contains("0 channels");
        assertThat(errorOf(wav(3, 1, 16, 0, new byte[8]))).contains("16 bits");
        assertThat(errorOf(wav(1, 1, 16, 0, new byte[0]))).startsWith("holds no sound");
    }
}
