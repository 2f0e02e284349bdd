package waggle.tooling.media.image;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageReadParam;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;

/**
 * Reads a JPEG with the JDK's decoder, in strips if it is large. This class handles orientation, CMYK and ICC profiles.
 */
final class JpegReader extends RasterReader {
    private static final int STRIP_BYTES = 40 << 20;
    private static final int PROGRESSIVE_FRAME = 0xc2;
    private static final int END_OF_IMAGE = 0xd9;
    private static final int EXIF_SEGMENT = 0xe1;
    private static final int PROFILE_SEGMENT = 0xe2;
    private static final int ADOBE_SEGMENT = 0xee;
    private static final int UNUSED_SEGMENT = 0xef;
    private static final int ADOBE_TRANSFORM_AT = 11;
    private static final int YCCK_TRANSFORM = 2;
    private static final String PROFILE_PREFIX = "ICC_PROFILE\0";

    private final byte[] bytes;
    private final Map<Integer, byte[]> profileParts = new TreeMap<>();
    private final int firstScan;
    private int channels;
    private boolean commonCoding;
    private boolean hasExif;
    private int adobeTransform = -1;

    JpegReader(byte[] bytes) throws IOException {
        this.bytes = bytes;
        int at = nextMarker(2);
        for (; marker(at) != ImageHeaders.JPEG_START_OF_SCAN; at = nextMarker(segmentEnd(at))) {
            readSegment(at, segmentEnd(at));
        }
        firstScan = at;
        ImageHeaders.checkSize(width, height);
        colors = channels == 1 ? PixelColors.GREY : channels == 4 ? PixelColors.CMYK : PixelColors.RGB;
        if (!profileParts.isEmpty()) {
            var whole = new ByteArrayOutputStream();
            profileParts.values().forEach(whole::writeBytes);
            profile = whole.toByteArray();
        }
    }

    /** Finds the next segment marker, skipping entropy-coded data, padding and restart markers. */
    private int nextMarker(int from) throws AssetException {
        for (int at = from; at + 1 < bytes.length; at++) {
            if (bytes[at] == (byte) 0xff && marker(at) >= 0xc0 && marker(at) < 0xff && (marker(at) & 0xf8) != 0xd0) {
                return at;
            }
        }
        throw cutShort();
    }

    private int marker(int at) {
        return bytes[at + 1] & 0xff;
    }

    private int segmentEnd(int at) throws AssetException {
        int end = at + 4 > bytes.length
                ? Integer.MAX_VALUE
                : at + 2 + Math.max(2, ByteBuffer.wrap(bytes).getChar(at + 2));
        if (end > bytes.length) {
            throw cutShort();
        }
        return end;
    }

    private void readSegment(int at, int end) {
        int start = at + 4;
        ByteBuffer data = ByteBuffer.wrap(bytes).slice(start, end - start);
        String name = text(bytes, start, Math.min(end - start, PROFILE_PREFIX.length() + 2));
        int marker = marker(at);
        if (ImageHeaders.JPEG_START_OF_FRAME_MARKERS.contains(marker) && channels == 0) {
            height = data.getChar(1);
            width = data.getChar(3);
            channels = data.get(5);
            commonCoding = marker <= PROGRESSIVE_FRAME && data.get(0) == Byte.SIZE;
        } else if (marker == EXIF_SEGMENT && name.startsWith(ExifOrientation.EXIF_PREFIX) && !hasExif) {
            orientation = ExifOrientation.of(data);
            hasExif = true;
        } else if (marker == ADOBE_SEGMENT && name.startsWith("Adobe") && data.limit() > ADOBE_TRANSFORM_AT) {
            adobeTransform = data.get(ADOBE_TRANSFORM_AT);
        } else if (marker == PROFILE_SEGMENT && name.startsWith(PROFILE_PREFIX)) {
            profileParts.put(
                    data.get(PROFILE_PREFIX.length()) & 0xff, Arrays.copyOfRange(bytes, start + name.length(), end));
            // The profile is hidden from the JDK, which applies only some profiles and fails on others.
            bytes[at + 1] = (byte) UNUSED_SEGMENT;
        }
    }

    @Override
    void verify() throws IOException {
        if (!commonCoding || channels < 1 || channels == 2 || channels > 4) {
            throw new AssetException(
                    ProblemCode.ASSET_UNSUPPORTED,
                    "is an arithmetic, lossless, 12-bit or two-channel JPEG, which cannot be used; save it as an ordinary JPEG or as PNG");
        }
        for (int at = firstScan; marker(at) != END_OF_IMAGE; ) {
            at = nextMarker(segmentEnd(at));
        }
        try (var session = new ImageIoSession("jpeg", bytes)) {
            ImageReadParam options = session.reader.getDefaultReadParam();
            // The decoder still decodes every row, but stores only the first column.
            options.setSourceRegion(new Rectangle(1, height));
            read(session, options);
            session.throwIfWarned();
        }
    }

    @Override
    void decode(PixelRows rows) throws IOException {
        int stripRows = STRIP_BYTES / (width * Math.max(1, channels));
        for (int top = 0; top < height; top += stripRows) {
            decodeStrip(new Rectangle(0, top, width, Math.min(stripRows, height - top)), rows);
        }
    }

    private void decodeStrip(Rectangle area, PixelRows rows) throws IOException {
        try (var session = new ImageIoSession("jpeg", bytes)) {
            ImageReadParam options = session.reader.getDefaultReadParam();
            options.setSourceRegion(area);
            Raster strip = read(session, options);
            byte[] samples = new byte[width * channels];
            int[] pixels = new int[width];
            for (int y = 0; y < area.height; y++) {
                strip.getDataElements(0, y, width, 1, samples);
                for (int x = 0; x < width; x++) {
                    pixels[x] = pixel(samples, x * channels);
                }
                rows.add(area.y + y, 0, 1, pixels, width);
            }
        }
    }

    /** CMYK samples are read raw, because each JDK converts them differently, or not at all. */
    private Raster read(ImageIoSession session, ImageReadParam options) throws IOException {
        return colors == PixelColors.CMYK
                ? session.reader.readRaster(0, options)
                : session.reader.read(0, options).getRaster();
    }

    private int pixel(byte[] samples, int at) {
        int first = samples[at] & 0xff;
        if (colors == PixelColors.GREY) {
            return 0xff000000 | (first * 0x010101);
        }
        int second = samples[at + 1] & 0xff;
        int third = samples[at + 2] & 0xff;
        int three = first << 16 | second << 8 | third;
        if (colors == PixelColors.RGB) {
            return 0xff000000 | three;
        }
        // CMYK is stored inverted, following Photoshop. YCCK inverts cyan, magenta and yellow once more.
        return (adobeTransform == YCCK_TRANSFORM ? fromYcc(first, second - 128, third - 128) : ~three) << 8
                | (~samples[at + 3] & 0xff);
    }

    private static int fromYcc(int luma, int blue, int red) {
        return level(luma + 1.402 * red) << 16
                | level(luma - 0.344136 * blue - 0.714136 * red) << 8
                | level(luma + 1.772 * blue);
    }

    private static int level(double value) {
        return Math.max(0, Math.min(255, (int) (value + 0.5)));
    }
}
