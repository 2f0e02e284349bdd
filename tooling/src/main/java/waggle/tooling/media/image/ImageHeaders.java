package waggle.tooling.media.image;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetType;

/** Checks that a raster image is not too large, without decoding it. */
public final class ImageHeaders {
    public static final int MAX_SIDE = 8192;

    private static final int HEADER_BYTES = 24;
    private static final int PNG_WIDTH_AT = 16;
    private static final int PNG_HEIGHT_AT = 20;
    private static final int GIF_WIDTH_AT = 6;
    private static final int WEBP_FIRST_CHUNK_AT = 12;
    private static final int JPEG_MARKER_PREFIX = 0xff;
    static final int JPEG_START_OF_SCAN = 0xda;
    static final Set<Integer> JPEG_START_OF_FRAME_MARKERS =
            Set.of(0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf);

    private ImageHeaders() {}

    /** Throws an {@link AssetException} unless the stream starts a raster image that is safe to decode. */
    public static void check(InputStream content) throws IOException {
        var in = new BufferedInputStream(content);
        try {
            switch (AssetType.of(in)) {
                case PNG -> checkPng(in.readNBytes(HEADER_BYTES));
                case JPEG -> checkJpeg(new DataInputStream(in));
                case GIF -> checkGif(new DataInputStream(in));
                case WEBP -> checkWebp(in);
                default -> throw new AssetException(ProblemCode.ASSET_CONTENT_MISMATCH, "is not a raster image");
            }
        } catch (EOFException e) {
            throw new AssetException(ProblemCode.ASSET_DAMAGED, "is cut short");
        }
    }

    public static void checkSize(long width, long height) throws AssetException {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new AssetException(
                    ProblemCode.IMAGE_SIZE_OUT_OF_RANGE,
                    "is " + width + " x " + height + " px; a side must be 1 to " + MAX_SIDE + " px");
        }
    }

    private static void checkPng(byte[] header) throws IOException {
        if (header.length < HEADER_BYTES) {
            throw new EOFException();
        } else if (!new String(header, StandardCharsets.ISO_8859_1).startsWith("IHDR", PNG_WIDTH_AT - 4)) {
            throw new AssetException(ProblemCode.ASSET_DAMAGED, "has a damaged PNG header");
        }
        ByteBuffer buffer = ByteBuffer.wrap(header);
        checkSize(
                Integer.toUnsignedLong(buffer.getInt(PNG_WIDTH_AT)),
                Integer.toUnsignedLong(buffer.getInt(PNG_HEIGHT_AT)));
    }

    private static void checkGif(DataInputStream in) throws IOException {
        in.skipNBytes(GIF_WIDTH_AT);
        checkSize(Character.reverseBytes(in.readChar()), Character.reverseBytes(in.readChar()));
    }

    private static void checkWebp(InputStream in) throws IOException {
        in.skipNBytes(WEBP_FIRST_CHUNK_AT);
        WebpReader.sizeIn(ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN));
    }

    private static void checkJpeg(DataInputStream in) throws IOException {
        in.skipNBytes(2);
        while (in.readUnsignedByte() == JPEG_MARKER_PREFIX) {
            int segment = JPEG_MARKER_PREFIX;
            while (segment == JPEG_MARKER_PREFIX) {
                segment = in.readUnsignedByte();
            }
            int length = in.readUnsignedShort();
            if (JPEG_START_OF_FRAME_MARKERS.contains(segment)) {
                in.skipNBytes(1);
                int height = in.readUnsignedShort();
                checkSize(in.readUnsignedShort(), height);
                return;
            } else if (segment == JPEG_START_OF_SCAN || length < 2) {
                break;
            }
            in.skipNBytes(length - 2);
        }
        throw new AssetException(ProblemCode.ASSET_DAMAGED, "has a damaged JPEG header");
    }
}
