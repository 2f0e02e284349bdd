package waggle.tooling.web;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes a site's pictures. */
public final class SiteImages {
    private static final float JPEG_QUALITY = 0.88f;

    /** This gives deflate's level 6. */
    private static final float QUICK_PNG_QUALITY = 0.3f;

    private SiteImages() {}

    /** A catalog knows its backdrop by the header that these settings give, so they must not change. */
    public static byte[] jpeg(BufferedImage opaque) {
        return encode(withoutAlpha(opaque), "jpeg", JPEG_QUALITY, false);
    }

    /** Takes longer than {@link #jpeg}, to fit the file's codes to the picture. {@code quality} is from 0 to 1. */
    public static byte[] smallJpeg(BufferedImage opaque, float quality) {
        return encode(withoutAlpha(opaque), "jpeg", quality, true);
    }

    public static byte[] png(BufferedImage pixels) {
        // For PNG, the lowest quality is the best compression.
        return encode(pixels, "png", 0, false);
    }

    /** Hardly larger than {@link #png}'s, in a fraction of the time. */
    public static byte[] quickPng(BufferedImage pixels) {
        return encode(pixels, "png", QUICK_PNG_QUALITY, false);
    }

    private static BufferedImage withoutAlpha(BufferedImage opaque) {
        var rgb = new BufferedImage(opaque.getWidth(), opaque.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D g = rgb.createGraphics();
        g.drawImage(opaque, 0, 0, null);
        g.dispose();
        return rgb;
    }

    private static byte[] encode(RenderedImage pixels, String format, float quality, boolean fitCodes) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        var bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(quality);
            if (settings instanceof JPEGImageWriteParam jpeg) {
                jpeg.setOptimizeHuffmanTables(fitCodes);
            }
            writer.setOutput(out);
            writer.write(null, new IIOImage(pixels, null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
