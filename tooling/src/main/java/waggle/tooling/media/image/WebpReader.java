package waggle.tooling.media.image;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;

/**
 * Reads a WebP's first frame with TwelveMonkeys. This class checks the frame's true size against the limit, and then
 * gives the library only that frame, in a new container.
 */
final class WebpReader extends RasterReader {
    /** The limit is lower than for other formats, because the library holds the whole image and a copy of its alpha. */
    private static final int MAX_PIXELS = 4096 * 4096;

    private static final int RIFF_HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int FRAME_HEADER_BYTES = 16;
    private static final int EXTENDED_HEADER_BYTES = 10;
    private static final int ALPHA_FLAG = 0x10;

    private final byte[] bytes;
    private int frames;
    private int left;
    private int top;

    /** The pixel chunk and the alpha chunk both include their headers. */
    private @Nullable ByteBuffer pixelChunk;

    private @Nullable ByteBuffer alphaChunk;

    WebpReader(byte[] bytes) throws IOException {
        this.bytes = bytes;
        Dimension canvas = sizeIn(slice(RIFF_HEADER_BYTES, bytes.length));
        width = canvas.width;
        height = canvas.height;
        readChunks(RIFF_HEADER_BYTES, chunkEnd(0, bytes.length));
        animated = frames > 1;
    }

    /** The size that a VP8X, VP8L or VP8 chunk states, if it is within the limits. */
    static Dimension sizeIn(ByteBuffer chunk) throws AssetException {
        Dimension size;
        try {
            size = switch (chunk.get(3)) {
                case 'X' -> new Dimension(uint24(chunk, 12) + 1, uint24(chunk, 15) + 1);
                case 'L' -> new Dimension((chunk.getInt(9) & 0x3fff) + 1, (chunk.getInt(9) >> 14 & 0x3fff) + 1);
                default -> new Dimension(chunk.getChar(14) & 0x3fff, chunk.getChar(16) & 0x3fff);
            };
        } catch (IndexOutOfBoundsException e) {
            throw cutShort();
        }
        ImageHeaders.checkSize(size.width, size.height);
        if (size.width * size.height > MAX_PIXELS) {
            throw new AssetException(
                    ProblemCode.IMAGE_SIZE_OUT_OF_RANGE,
                    "is " + size.width + " x " + size.height
                            + " px; a WebP may have as many pixels as 4096 x 4096. Make it smaller, or convert it to PNG or JPEG");
        }
        return size;
    }

    private static int uint24(ByteBuffer data, int at) {
        return data.getChar(at) | (data.get(at + 2) & 0xff) << 16;
    }

    private ByteBuffer slice(int from, int to) {
        return ByteBuffer.wrap(bytes).slice(from, to - from).order(ByteOrder.LITTLE_ENDIAN);
    }

    private int chunkEnd(int at, int limit) throws AssetException {
        long end = at
                + CHUNK_HEADER_BYTES
                + Integer.toUnsignedLong(slice(at, limit).getInt(4));
        if (end > limit) {
            throw cutShort();
        }
        return (int) end;
    }

    private void readChunks(int from, int to) throws AssetException {
        for (int at = from; at + CHUNK_HEADER_BYTES <= to; ) {
            int start = at + CHUNK_HEADER_BYTES;
            int end = chunkEnd(at, to);
            switch (text(bytes, at, 4)) {
                case "VP8 ", "VP8L" -> pixelChunk = slice(at, end);
                case "ALPH" -> alphaChunk = slice(at, end);
                case "EXIF" -> orientation = ExifOrientation.of(slice(start, end));
                case "ICCP" -> profile = Arrays.copyOfRange(bytes, start, end);
                case "ANMF" -> {
                    if (frames++ == 0) {
                        left = 2 * uint24(slice(start, end), 0);
                        top = 2 * uint24(slice(start, end), 3);
                        readChunks(start + FRAME_HEADER_BYTES, end);
                    }
                }
                default -> {}
            }
            at = end + end % 2;
        }
    }

    @Override
    void decode(PixelRows rows) throws IOException {
        addImage(firstFrame(), left, top, rows);
    }

    @Override
    void verify() throws IOException {
        firstFrame();
    }

    private BufferedImage firstFrame() throws IOException {
        if (pixelChunk == null) {
            throw damaged("it has no pixels");
        }
        Dimension size = sizeIn(pixelChunk);
        if (left + size.width > width || top + size.height > height) {
            throw damaged("its pixels do not fit the size that it states");
        }
        boolean lossless = pixelChunk.get(3) == 'L';
        ByteBuffer alpha = lossless ? null : alphaChunk;
        boolean rawAlpha = alpha != null && (alpha.get(CHUNK_HEADER_BYTES) & 3) == 0;
        List<ByteBuffer> chunks = alpha == null || rawAlpha ? List.of(pixelChunk) : List.of(alpha, pixelChunk);
        try (var session = new ImageIoSession("webp", container(size, lossless || alpha != null, chunks))) {
            BufferedImage frame = session.reader.read(0);
            session.throwIfWarned();
            if (alpha != null && rawAlpha) {
                setRawAlpha(alpha, frame.getAlphaRaster());
            }
            return frame;
        }
    }

    private static byte[] container(Dimension size, boolean hasAlpha, List<ByteBuffer> chunks) {
        int length = RIFF_HEADER_BYTES + CHUNK_HEADER_BYTES + EXTENDED_HEADER_BYTES;
        for (ByteBuffer chunk : chunks) {
            length += chunk.limit() + chunk.limit() % 2;
        }
        ByteBuffer out = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        out.put("RIFF".getBytes(StandardCharsets.US_ASCII)).putInt(length - CHUNK_HEADER_BYTES);
        out.put("WEBPVP8X".getBytes(StandardCharsets.US_ASCII))
                .putInt(EXTENDED_HEADER_BYTES)
                .putInt(hasAlpha ? ALPHA_FLAG : 0);
        out.putChar((char) (size.width - 1))
                .put((byte) 0)
                .putChar((char) (size.height - 1))
                .put((byte) 0);
        for (ByteBuffer chunk : chunks) {
            out.put(chunk.duplicate()).put(new byte[chunk.limit() % 2]);
        }
        return out.array();
    }

    /** The library cannot decode uncompressed alpha, which encoders choose for tiny images. */
    private static void setRawAlpha(ByteBuffer chunk, WritableRaster alpha) {
        int filter = chunk.get(CHUNK_HEADER_BYTES) >> 2 & 3;
        int at = CHUNK_HEADER_BYTES + 1;
        for (int y = 0; y < alpha.getHeight(); y++) {
            for (int x = 0; x < alpha.getWidth(); x++) {
                alpha.setSample(x, y, 0, (chunk.get(at++) + predictedAlpha(filter, alpha, x, y)) & 0xff);
            }
        }
    }

    private static int predictedAlpha(int filter, WritableRaster alpha, int x, int y) {
        if (filter == 0 || x + y == 0) {
            return 0;
        } else if (y == 0 || (filter == 1 && x > 0)) {
            return alpha.getSample(x - 1, y, 0);
        } else if (x == 0 || filter == 2) {
            return alpha.getSample(x, y - 1, 0);
        }
        int gradient = alpha.getSample(x - 1, y, 0) + alpha.getSample(x, y - 1, 0) - alpha.getSample(x - 1, y - 1, 0);
        return Math.max(0, Math.min(255, gradient));
    }
}
