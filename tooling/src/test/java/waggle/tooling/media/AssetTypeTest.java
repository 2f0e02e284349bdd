package waggle.tooling.media;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AssetTypeTest {
    static Stream<Arguments> unsupported() {
        return Stream.of(
                Arguments.of("\0\0\0\34ftypM4A \0\0\2\0", "M4A"),
                Arguments.of("fLaC\0", "FLAC"),
                Arguments.of("OggS" + "\0".repeat(22) + "\1\23OpusHead", "Opus"),
                Arguments.of("\0\0\0\30ftypheic", "HEIC"),
                Arguments.of("\0\0\0\40ftypavif", "AVIF"),
                Arguments.of("II*\0\10", "TIFF"),
                Arguments.of("BM" + "\0".repeat(12) + "(\0\0\0", "BMP"),
                Arguments.of("8BPS\0\1", "PSD"),
                Arguments.of("<\1\0\0\340\245", "Aseprite"),
                Arguments.of("%PDF-1.7", "PDF"),
                Arguments.of("\37\213\10", "SVGZ"));
    }

    @ParameterizedTest
    @MethodSource("unsupported")
    void aFormatThatCannotBeUsedIsNamedWithARemedy(String start, String name) {
        var in = new BufferedInputStream(new ByteArrayInputStream(start.getBytes(StandardCharsets.ISO_8859_1)));
        assertThatThrownBy(() -> AssetType.of(in))
                .hasMessageContaining(name)
                .hasMessageMatching(".*; (convert|export|save) it .*");
    }
}
