package waggle.tooling.media.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import waggle.tooling.asset.AssetCheck;
import waggle.tooling.media.AssetReport;

/**
 * Makes image files. The resources beside it are 16 x 8 px of the colour {@link #BRICK}, in encodings that Java cannot
 * write. The right half of each WebP is half transparent.
 */
final class ImageSamples {
    static final int BRICK = 0xffc83214;
    static final int AFTER_PNG_HEADER = 33;
    static final int PNG_END_BYTES = 12;

    private ImageSamples() {}

    static byte[] resource(String name) throws IOException {
        try (InputStream in = ImageSamples.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    static BufferedImage painted(int type, int width, int height, IntBinaryOperator color) {
        var image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                image.setRGB(x, y, color.applyAsInt(x, y));
            }
        }
        return image;
    }

    static BufferedImage noise(int type, int width, int height) {
        var random = new Random(1);
        return painted(type, width, height, (x, y) -> random.nextInt() | 0xff000000);
    }

    static byte[] encode(String format, boolean interlaced, BufferedImage... frames) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setProgressiveMode(interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            if (frames.length == 1) {
                writer.write(null, new IIOImage(frames[0], null, null), options);
            } else {
                writer.prepareWriteSequence(null);
                for (BufferedImage frame : frames) {
                    writer.writeToSequence(new IIOImage(frame, null, null), options);
                }
                writer.endWriteSequence();
            }
        }
        return bytes.toByteArray();
    }

    /** @param rows each with its filter byte */
    static byte[] png(int width, int height, int colorType, int depth, byte[] rows, byte[]... chunks)
            throws IOException {
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put((byte) depth)
                .put((byte) colorType)
                .array();
        return join(
                latin("\211PNG\r\n\032\n"),
                chunk("IHDR", header),
                join(chunks),
                chunk("IDAT", deflate(rows)),
                chunk("IEND", new byte[0]));
    }

    static byte[] chunk(String type, byte[] data) {
        byte[] body = join(latin(type), data);
        var crc = new CRC32();
        crc.update(body);
        return ByteBuffer.allocate(body.length + 8)
                .putInt(data.length)
                .put(body)
                .putInt((int) crc.getValue())
                .array();
    }

    static byte[] withSegment(byte[] jpeg, int marker, byte[] data) {
        return insert(
                jpeg,
                2,
                ByteBuffer.allocate(data.length + 4)
                        .put((byte) 0xff)
                        .put((byte) marker)
                        .putChar((char) (data.length + 2))
                        .put(data)
                        .array());
    }

    static byte[] withWebpChunk(byte[] webp, String type, byte[] data) {
        byte[] longer = join(webp, latin(type), new byte[4], data);
        return ByteBuffer.wrap(longer)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(4, longer.length - 8)
                .putInt(webp.length + 4, data.length)
                .array();
    }

    static byte[] exif(int orientation, ByteOrder order) {
        ByteBuffer tiff =
                ByteBuffer.allocate(26).order(order).put(latin(order.equals(ByteOrder.BIG_ENDIAN) ? "MM" : "II"));
        tiff.putChar((char) 42)
                .putInt(8)
                .putChar((char) 1)
                .putChar((char) 0x112)
                .putChar((char) 3)
                .putInt(1);
        return tiff.putChar((char) orientation).array();
    }

    static byte[] deflate(byte[] data) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(bytes)) {
            out.write(data);
        }
        return bytes.toByteArray();
    }

    static byte[] insert(byte[] file, int at, byte[] part) {
        return join(Arrays.copyOf(file, at), part, Arrays.copyOfRange(file, at, file.length));
    }

    static byte[] join(byte[]... parts) {
        var out = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            out.writeBytes(part);
        }
        return out.toByteArray();
    }

    static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static BufferedImage decode(byte[] file) throws IOException {
        return BitmapDecoder.read(new ByteArrayInputStream(file), 2048).pixels();
    }

    static AssetReport check(byte[] file) throws IOException {
        return AssetCheck.usable(new ByteArrayInputStream(file));
    }

    static void assertNear(int argb, int expected) {
        for (int shift = 0; shift < 32; shift += 8) {
            assertThat(argb >> shift & 0xff)
                    .as("%08x for %08x", argb, expected)
                    .isBetween((expected >> shift & 0xff) - 4, (expected >> shift & 0xff) + 4);
        }
    }
}
