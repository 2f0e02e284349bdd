package waggle.tooling.media.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static waggle.tooling.media.image.ImageSamples.AFTER_PNG_HEADER;
import static waggle.tooling.media.image.ImageSamples.PNG_END_BYTES;
import static waggle.tooling.media.image.ImageSamples.check;
import static waggle.tooling.media.image.ImageSamples.chunk;
import static waggle.tooling.media.image.ImageSamples.decode;
import static waggle.tooling.media.image.ImageSamples.deflate;
import static waggle.tooling.media.image.ImageSamples.encode;
import static waggle.tooling.media.image.ImageSamples.insert;
import static waggle.tooling.media.image.ImageSamples.join;
import static waggle.tooling.media.image.ImageSamples.latin;
import static waggle.tooling.media.image.ImageSamples.noise;
import static waggle.tooling.media.image.ImageSamples.png;
import static waggle.tooling.media.image.ImageSamples.resource;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.ProblemCode;
import waggle.tooling.asset.AssetCheck;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetReport;
import waggle.tooling.media.AssetWarning;

class ImageCheckTest {
    private final BufferedImage image = noise(BufferedImage.TYPE_BYTE_INDEXED, 12, 9);

    private byte[] sample(String name) throws IOException {
        return name.contains(".") ? resource(name) : encode(name, true, image);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "lossless.webp", "lossy-alpha.webp"})
    void aFileThatIsCutAnywhereIsRefused(String name) throws IOException {
        byte[] file = sample(name);
        // The last four bytes of a PNG are a constant checksum.
        for (int length = 20; length < file.length - (name.equals("png") ? 4 : 0); length++) {
            byte[] cut = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> check(cut))
                    .isInstanceOf(AssetException.class)
                    .hasMessageStartingWith("is cut short");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "lossless.webp", "lossy-alpha.webp"})
    void aChangedFileIsRefusedOrDecodes(String name) throws IOException {
        var random = new Random(7);
        byte[] whole = sample(name);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            byte[] file = whole.clone();
            file[random.nextInt(file.length)] ^= (byte) (1 << random.nextInt(8));
            AssetReport report;
            try {
                report = check(file);
            } catch (AssetException e) {
                refused++;
                continue;
            }
            assertThat(BitmapDecoder.read(new ByteArrayInputStream(file), 512).fullWidth())
                    .isEqualTo(report.width());
        }
        assertThat(refused).isPositive();
    }

    /** The checksums are right, so only the rows can tell. */
    @Test
    void verifyingAPngAgreesWithDecodingIt() throws IOException {
        var random = new Random(3);
        Set<Boolean> outcomes = new HashSet<>();
        for (int trial = 0; trial < 300; trial++) {
            byte[] rows = new byte[12 + random.nextInt(8)];
            rows[random.nextInt(rows.length)] = (byte) random.nextInt(9);
            byte[] file = png(1, 4, 2, 8, rows);
            boolean passes = catchThrowable(() -> check(file)) == null;
            assertThat(catchThrowable(() -> decode(file)) == null).isEqualTo(passes);
            outcomes.add(passes);
        }
        assertThat(outcomes).hasSize(2);
    }

    @Test
    void damageThatLeavesAPictureIsRefusedButIsStillSafeAndShown() throws IOException {
        byte[] png = sample("png");
        png[png.length - PNG_END_BYTES - 1]++;
        byte[] jpeg = encode("jpeg", false, image);
        byte[] cut = Arrays.copyOf(jpeg, jpeg.length - 20);
        for (byte[] file : List.of(png, cut, join(cut, latin("\377\331")))) {
            assertThatThrownBy(() -> check(file))
                    .isInstanceOfSatisfying(
                            AssetException.class, e -> assertThat(e.code()).isEqualTo(ProblemCode.ASSET_DAMAGED));
            assertThat(AssetCheck.safe(new ByteArrayInputStream(file)).isImage())
                    .isTrue();
            assertThat(decode(file).getWidth()).isEqualTo(12);
        }
    }

    @Test
    void aGifWithTooFewPixelsIsRefused() throws IOException {
        byte[] gif = encode("gif", false, image);
        gif[new String(gif, StandardCharsets.ISO_8859_1).indexOf(",\0\0\0\0\14\0\11") + 7] = 20;
        assertThatThrownBy(() -> check(gif)).hasMessageContaining("9 of 20 rows");
    }

    @Test
    void anAnimationIsSaidToStandStill() throws IOException {
        byte[] apng = insert(sample("png"), AFTER_PNG_HEADER, chunk("acTL", new byte[] {0, 0, 0, 2, 0, 0, 0, 0}));
        for (byte[] file : List.of(apng, encode("gif", false, image, image), resource("animated.webp"))) {
            assertThat(check(file).warnings())
                    .extracting(AssetWarning::code)
                    .containsExactly(ProblemCode.IMAGE_ANIMATED);
        }
    }

    @Test
    void aDamagedProfileIsIgnoredWithAWarning() throws IOException {
        byte[] file =
                insert(sample("png"), AFTER_PNG_HEADER, chunk("iCCP", join(latin("p\0\0"), deflate(new byte[200]))));
        assertThat(check(file).warnings())
                .extracting(AssetWarning::code)
                .containsExactly(ProblemCode.IMAGE_PROFILE_IGNORED);
        assertThat(decode(file).getRGB(0, 0)).isEqualTo(image.getRGB(0, 0));
    }

    @Test
    void aWebpCannotHideItsSizeBehindASmallCanvas() throws IOException {
        byte[] file = resource("lossy-alpha.webp");
        int frame = new String(file, StandardCharsets.ISO_8859_1).indexOf("VP8 ");
        ByteBuffer.wrap(file)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putChar(frame + 14, (char) 4097)
                .putChar(frame + 16, (char) 4096);
        assertThatThrownBy(() -> decode(file)).hasMessageStartingWith("is 4097 x 4096 px");
    }
}
