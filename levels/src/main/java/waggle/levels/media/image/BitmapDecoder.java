package waggle.levels.media.image;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a PNG or JPEG whose header has been checked, in bounded memory. */
public final class BitmapDecoder {

    public record DecodedBitmap(BufferedImage pixels, int fullWidth, int fullHeight) {}

    private BitmapDecoder() {}

    /** The image, from only every so many pixels if a side is longer than {@code longestSide}. */
    public static DecodedBitmap read(Path file, int longestSide) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, longestSide);
        }
    }

    public static DecodedBitmap read(InputStream in, int longestSide) throws IOException {
        try (var stream = new MemoryCacheImageInputStream(new BufferedInputStream(in))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            ImageReader reader = readers.next();
            try {
                reader.setInput(stream, true, true);
                return decode(reader, longestSide);
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException e) {
            throw new IOException("it is damaged, or a kind of image that is not supported", e);
        }
    }

    private static DecodedBitmap decode(ImageReader reader, int longestSide) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);

        ImageReadParam options = reader.getDefaultReadParam();
        int step = (Math.max(width, height) - 1) / longestSide + 1;
        options.setSourceSubsampling(step, step, 0, 0);
        BufferedImage decoded = reader.read(0, options);
        return new DecodedBitmap(resized(decoded, decoded.getWidth(), decoded.getHeight()), width, height);
    }

    /** A premultiplied copy. It is smooth down to half the size. */
    public static BufferedImage resized(BufferedImage image, int width, int height) {
        BufferedImage resized = Bitmaps.blank(width, height);
        Graphics2D g = Bitmaps.graphics(resized);
        g.drawImage(image, 0, 0, width, height, null);
        g.dispose();
        return resized;
    }
}
