package waggle.benchmarks.fuzz;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import javax.imageio.ImageIO;
import waggle.tooling.asset.AssetCheck;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.image.BitmapDecoder;
import waggle.tooling.media.image.Bitmaps;

/** The seeds for the raster formats, and the rules that their decoders must obey. */
final class FuzzedImages {
    private FuzzedImages() {}

    static byte[] seed(String format) throws IOException {
        if (format.equals("webp")) {
            try (InputStream in = Objects.requireNonNull(FuzzedImages.class.getResourceAsStream("seed.webp"))) {
                return in.readAllBytes();
            }
        }
        var image = new BufferedImage(9, 7, BufferedImage.TYPE_INT_RGB);
        Arrays.setAll(Bitmaps.data(image), i -> i % 5 * 0x302010);
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    /** The game also decodes images that the check refuses, because a built pack's images need only be safe. */
    static void read(byte[] input) throws IOException {
        boolean passed = false;
        try {
            passed = AssetCheck.usable(new ByteArrayInputStream(input)).width() > 0;
        } catch (AssetException ignored) {
            // A refusal is an allowed outcome.
        }
        try {
            BitmapDecoder.read(new ByteArrayInputStream(input), 512);
        } catch (AssetException error) {
            if (passed) {
                throw new AssertionError("the check passed an image that does not decode", error);
            }
        }
    }
}
