package waggle.tooling.catalog.site;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes a site's pictures. */
final class SiteImages {
    private static final float JPEG_QUALITY = 0.88f;

    private SiteImages() {}

    static byte[] jpeg(BufferedImage opaque) throws IOException {
        var rgb = new BufferedImage(opaque.getWidth(), opaque.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D g = rgb.createGraphics();
        g.drawImage(opaque, 0, 0, null);
        g.dispose();
        return encode(rgb, "jpeg", JPEG_QUALITY);
    }

    static byte[] png(BufferedImage pixels) throws IOException {
        // For PNG, the lowest quality is the best compression.
        return encode(pixels, "png", 0);
    }

    private static byte[] encode(RenderedImage pixels, String format, float quality) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        var bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(quality);
            writer.setOutput(out);
            writer.write(null, new IIOImage(pixels, null, null), settings);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
