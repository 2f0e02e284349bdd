package waggle.levels.asset;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.ProblemCode;

/** Checks that a file's content matches its extension, and that an image is not too large, without decoding it. */
public final class AssetHeaders {
    public static final int MAX_SIDE = 8192;

    private static final int HEADER_BYTES = 24;
    private static final int PNG_WIDTH_AT = 16;
    private static final int PNG_HEIGHT_AT = 20;
    private static final int JPEG_MARKER_PREFIX = 0xff;
    private static final int JPEG_START_OF_SCAN = 0xda;
    private static final Set<Integer> JPEG_START_OF_FRAME_MARKERS =
            Set.of(0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf);

    private AssetHeaders() {}

    /** Throws an {@link AssetException} if the file must not be used. */
    public static void check(Path file) throws IOException {
        AssetType type = AssetType.of(file.toString());
        try (InputStream in = Files.newInputStream(file)) {
            check(type, in);
        }
    }

    /** Reads an SVG to its end, and of the other types only as much as it needs. */
    public static void check(AssetType expected, InputStream content) throws IOException {
        byte[] header = content.readNBytes(HEADER_BYTES);
        AssetType found = detectType(header);
        if (found != expected && (found != null || expected != AssetType.SVG || header.length == 0)) {
            throw mismatch(expected, found, header);
        }
        InputStream fullContent = new SequenceInputStream(new ByteArrayInputStream(header), content);
        try {
            switch (expected) {
                case PNG -> checkPng(header);
                case JPEG -> checkJpeg(new DataInputStream(new BufferedInputStream(fullContent)));
                case SVG -> SvgValidator.check(fullContent);
                case WAV, MP3 -> {}
            }
        } catch (EOFException e) {
            throw new AssetException(ProblemCode.ASSET_DAMAGED, "is cut short");
        }
    }

    static void checkSize(long width, long height) throws AssetException {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new AssetException(
                    ProblemCode.IMAGE_SIZE_OUT_OF_RANGE,
                    "is " + width + " x " + height + " px; a side must be 1 to " + MAX_SIDE + " px");
        }
    }

    private static @Nullable AssetType detectType(byte[] header) {
        String text = new String(header, StandardCharsets.ISO_8859_1);
        if (text.startsWith("\211PNG\r\n\032\n")) {
            return AssetType.PNG;
        } else if (text.startsWith("\377\330\377")) {
            return AssetType.JPEG;
        } else if (text.startsWith("RIFF") && text.startsWith("WAVE", 8)) {
            return AssetType.WAV;
        }
        // Eleven set bits, any MPEG version, and layer III.
        boolean mp3Frame = header.length > 1 && header[0] == (byte) 0xff && (header[1] & 0xe6) == 0xe2;
        return mp3Frame || text.startsWith("ID3") ? AssetType.MP3 : null;
    }

    private static AssetException mismatch(AssetType expected, @Nullable AssetType found, byte[] header) {
        if (header.length == 0) {
            return new AssetException(ProblemCode.ASSET_EMPTY, "is empty");
        } else if (new String(header, StandardCharsets.ISO_8859_1).startsWith("version https://git-lfs")) {
            return new AssetException(ProblemCode.ASSET_LFS_POINTER, "is only a Git LFS pointer; run git lfs pull");
        }
        return new AssetException(
                ProblemCode.ASSET_CONTENT_MISMATCH,
                "is named as " + expected + ", but " + (found == null ? "holds something else" : "holds " + found));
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
