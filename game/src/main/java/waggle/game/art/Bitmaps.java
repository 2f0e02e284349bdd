package waggle.game.art;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a stranger's PNG or JPEG in bounded memory. */
final class Bitmaps {
    static final int LARGEST_SIDE = 8192;

    /** Larger images are decoded from every second or fourth pixel. */
    private static final int LARGEST_DECODED_SIDE = 2048;

    record Decoded(BufferedImage pixels, int fullWidth, int fullHeight) {}

    private Bitmaps() {}

    static boolean isBitmap(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            int first = in.read();
            return first == 0x89 || (first == 0xff && in.read() == 0xd8);
        }
    }

    /** The image, halved until its longest side is at most {@code longestSide}. */
    static Decoded read(Path file, int longestSide) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, longestSide);
        }
    }

    static Decoded read(InputStream in, int longestSide) throws IOException {
        try (var stream = new MemoryCacheImageInputStream(new BufferedInputStream(in))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            if (reader == null
                    || !Set.of("png", "jpeg").contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                throw new IOException("it is not a PNG, JPEG or SVG image");
            }
            try {
                reader.setInput(stream, true, true);
                return decode(reader, longestSide);
            } finally {
                reader.dispose();
            }
        } catch (RuntimeException e) {
            throw new IOException("it is damaged", e);
        }
    }

    private static Decoded decode(ImageReader reader, int longestSide) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        checkSize(width, height);
        ImageReadParam options = reader.getDefaultReadParam();
        // Skipping pixels is rough, so the last two halvings are left to be done smoothly.
        int step = (Math.max(width, height) - 1) / Math.min(LARGEST_DECODED_SIDE, 4 * longestSide) + 1;
        options.setSourceSubsampling(step, step, 0, 0);
        BufferedImage decoded = reader.read(0, options);
        BufferedImage pixels = resized(decoded, decoded.getWidth(), decoded.getHeight());
        while (Math.max(pixels.getWidth(), pixels.getHeight()) >= 2 * longestSide) {
            pixels = resized(pixels, (pixels.getWidth() + 1) / 2, (pixels.getHeight() + 1) / 2);
        }
        return new Decoded(pixels, width, height);
    }

    static void checkSize(double width, double height) throws IOException {
        if (!(width > 0 && height > 0 && width <= LARGEST_SIDE && height <= LARGEST_SIDE)) {
            throw new IOException("it is " + Math.round(width) + " by " + Math.round(height)
                    + " px, and a side must be from 1 to " + LARGEST_SIDE);
        }
    }

    private static BufferedImage resized(BufferedImage image, int width, int height) {
        BufferedImage resized = Raster.blank(width, height);
        Graphics2D g = Raster.graphics(resized);
        g.drawImage(image, 0, 0, width, height, null);
        g.dispose();
        return resized;
    }
}
