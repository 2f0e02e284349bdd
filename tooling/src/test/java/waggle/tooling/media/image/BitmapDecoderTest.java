package waggle.tooling.media.image;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.tooling.media.image.ImageSamples.AFTER_PNG_HEADER;
import static waggle.tooling.media.image.ImageSamples.BRICK;
import static waggle.tooling.media.image.ImageSamples.PNG_END_BYTES;
import static waggle.tooling.media.image.ImageSamples.assertNear;
import static waggle.tooling.media.image.ImageSamples.check;
import static waggle.tooling.media.image.ImageSamples.chunk;
import static waggle.tooling.media.image.ImageSamples.decode;
import static waggle.tooling.media.image.ImageSamples.deflate;
import static waggle.tooling.media.image.ImageSamples.encode;
import static waggle.tooling.media.image.ImageSamples.exif;
import static waggle.tooling.media.image.ImageSamples.insert;
import static waggle.tooling.media.image.ImageSamples.join;
import static waggle.tooling.media.image.ImageSamples.latin;
import static waggle.tooling.media.image.ImageSamples.noise;
import static waggle.tooling.media.image.ImageSamples.painted;
import static waggle.tooling.media.image.ImageSamples.png;
import static waggle.tooling.media.image.ImageSamples.resource;
import static waggle.tooling.media.image.ImageSamples.withSegment;
import static waggle.tooling.media.image.ImageSamples.withWebpChunk;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BitmapDecoderTest {
    private static final int RGB = BufferedImage.TYPE_INT_RGB;

    /** Each row has two pixels. Colours are premultiplied. */
    @ParameterizedTest
    @CsvSource({
        "0, 1, 80, , ffffffff, ff000000",
        "0, 2, 60, 0002, ff555555, 0",
        "0, 4, 4f, 000f, ff444444, 0",
        "0, 8, 4041, 0041, ff404040, 0",
        "0, 16, 40404041, 4041, ff404040, 0",
        "2, 8, 010203010204, 000100020004, ff010203, 0",
        "2, 16, 010102020303010102020304, 010102020304, ff010203, 0",
        "3, 1, 40, 00, 0, ff040506",
        "3, 2, 40, 00, ff040506, 0",
        "3, 4, 10, , ff040506, ff010203",
        "3, 8, 0102, , ff040506, ff000000",
        "4, 8, 40ff4080, , ff404040, 80202020",
        "4, 16, 4040ffff40408080, , ff404040, 80202020",
        "6, 8, 010203ff40608080, , ff010203, 80203040",
        "6, 16, 010102020303ffff4040606080808080, , ff010203, 80203040"
    })
    void everyPngColourTypeAndDepthIsExact(
            int type, int depth, String row, String transparent, String first, String second) throws IOException {
        HexFormat hex = HexFormat.of();
        byte[] file = png(
                2,
                1,
                type,
                depth,
                hex.parseHex("00" + row),
                type == 3 ? chunk("PLTE", hex.parseHex("010203040506")) : new byte[0],
                transparent == null ? new byte[0] : chunk("tRNS", hex.parseHex(transparent)));
        assertThat(check(file).warnings()).isEmpty();
        assertThat(Bitmaps.data(decode(file)))
                .containsExactly(HexFormat.fromHexDigits(first), HexFormat.fromHexDigits(second));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void aPngFilterIsUndoneAsTheJdkDoesIt(int filter) throws IOException {
        byte[] rows = new byte[20 * 61];
        new Random(1).nextBytes(rows);
        IntStream.range(0, 20).forEach(y -> rows[y * 61] = (byte) filter);
        byte[] file = png(20, 20, 2, 8, rows);
        assertThat(Bitmaps.data(decode(file))).isEqualTo(pixels(ImageIO.read(new ByteArrayInputStream(file))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif"})
    void interlacingChangesNothingAtAnySize(String format) throws IOException {
        for (int height = 1; height < 12; height++) {
            BufferedImage image = noise(BufferedImage.TYPE_BYTE_INDEXED, 12 - height, height);
            byte[] file = encode(format, true, image);
            assertThat(check(file).height()).isEqualTo(height);
            assertThat(Bitmaps.data(decode(file))).isEqualTo(pixels(image));
        }
    }

    @ParameterizedTest
    @CsvSource({"70, 203, false", "70, 203, true", "1500, 3, false", "1, 2000, true"})
    void aPngWhoseRowsAreInflatedInBatchesIsExact(int width, int height, boolean interlaced) throws IOException {
        BufferedImage image = noise(RGB, width, height);
        byte[] file = encode("png", interlaced, image);
        assertThat(check(file).height()).isEqualTo(height);
        assertThat(Bitmaps.data(decode(file))).isEqualTo(pixels(image));
    }

    /** The corners are those of the stored image, in reading order, as they should be seen. */
    @ParameterizedTest
    @CsvSource({"1, 0123", "2, 1032", "3, 3210", "4, 2301", "5, 0213", "6, 2031", "7, 3120", "8, 1302"})
    void everyOrientationComesUpright(int orientation, String corners) throws IOException {
        BufferedImage stored = painted(RGB, 32, 16, (x, y) -> (x / 16 + y / 8 * 2) * 0x505050);
        byte[] png = encode("png", false, stored);
        byte[] chunk = chunk("eXIf", exif(orientation, ByteOrder.BIG_ENDIAN));
        for (byte[] file : List.of(
                withSegment(
                        encode("jpeg", false, stored),
                        0xe1,
                        join(latin("Exif\0\0"), exif(orientation, ByteOrder.LITTLE_ENDIAN))),
                insert(png, AFTER_PNG_HEADER, chunk),
                insert(png, png.length - PNG_END_BYTES, chunk))) {
            BufferedImage shown = decode(file);
            assertThat(shown.getWidth())
                    .isEqualTo(orientation > 4 ? 16 : 32)
                    .isEqualTo(check(file).width());
            for (int i = 0; i < 4; i++) {
                assertNear(
                        shown.getRGB(i % 2 * (shown.getWidth() - 1), i / 2 * (shown.getHeight() - 1)),
                        0xff000000 | ((corners.charAt(i) - '0') * 0x505050));
            }
        }
    }

    @Test
    void aWebpIsTurnedToo() throws IOException {
        BufferedImage shown =
                decode(withWebpChunk(resource("lossy-alpha.webp"), "EXIF", exif(6, ByteOrder.BIG_ENDIAN)));
        assertNear(shown.getRGB(7, 0), BRICK);
        assertNear(shown.getRGB(0, 15), BRICK & 0x7fffffff);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lossless.webp", "lossy-alpha.webp", "lossy-raw-alpha.webp", "animated.webp"})
    void aWebpHasItsColoursAndAlpha(String name) throws IOException {
        BufferedImage shown = decode(resource(name));
        assertNear(shown.getRGB(1, 6), BRICK);
        assertNear(shown.getRGB(14, 6), BRICK & 0x7fffffff);
    }

    @Test
    void inksGiveTheirColour() throws IOException {
        assertNear(decode(resource("ycck.jpg")).getRGB(3, 3), BRICK);
    }

    @ParameterizedTest
    @ValueSource(ints = {ColorSpace.CS_LINEAR_RGB, ColorSpace.CS_GRAY})
    void anEmbeddedProfileCounts(int linearSpace) throws IOException {
        byte[] profile = ICC_Profile.getInstance(linearSpace).getData();
        var image = new BufferedImage(1, 1, linearSpace == ColorSpace.CS_GRAY ? BufferedImage.TYPE_BYTE_GRAY : RGB);
        image.getRaster().setPixel(0, 0, new int[] {64, 64, 64});
        byte[] jpeg = encode("jpeg", false, image);
        assertNear(decode(jpeg).getRGB(0, 0), 0xff404040);
        for (byte[] file : List.of(
                withSegment(jpeg, 0xe2, join(latin("ICC_PROFILE\0\1\1"), profile)),
                insert(
                        encode("png", false, image),
                        AFTER_PNG_HEADER,
                        chunk("iCCP", join(latin("p\0\0"), deflate(profile)))))) {
            assertThat(check(file).warnings()).isEmpty();
            assertNear(decode(file).getRGB(0, 0), 0xff898989);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "jpeg"})
    void aLargeImageIsAveragedDown(String format) throws IOException {
        BufferedImage lines =
                painted(BufferedImage.TYPE_BYTE_GRAY, 4096, 8, (x, y) -> x % 2 == 0 ? 0xff000000 : 0xffffffff);
        BufferedImage shown = decode(encode(format, false, lines));
        assertThat(shown.getWidth()).isEqualTo(2048);
        IntStream.of(Bitmaps.data(shown)).distinct().forEach(pixel -> assertNear(pixel, 0xff808080));
    }

    @Test
    void theColourOfTransparentPixelsDoesNotShowInAnAverage() throws IOException {
        byte[] file = png(2, 1, 6, 8, HexFormat.of().parseHex("00ff0000ff00ff0000"));
        assertThat(Bitmaps.data(
                        BitmapDecoder.read(new ByteArrayInputStream(file), 1).pixels()))
                .containsExactly(0x80800000);
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
