package waggle.tooling.media.image;

import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.ClosedFileSystemException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.zip.ZipException;
import javax.imageio.IIOException;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetType;

/**
 * A single-use reader of one image, with a subclass for each format. The constructor reads the header into the fields.
 */
abstract class RasterReader {
    /** The size limit for formats that are read whole into memory, which is all of them except PNG. */
    static final int MAX_FILE_BYTES = 64 << 20;

    /** Work that takes more memory than this is done by one thread at a time. */
    private static final int LARGE_BYTES = 4 << 20;

    private static final ReentrantLock LARGE_WORK = new ReentrantLock();

    /** The width and height are as stored, before the orientation is applied. */
    int width;

    int height;
    ExifOrientation orientation = ExifOrientation.UPRIGHT;
    PixelColors colors = PixelColors.RGB;
    byte @Nullable [] profile;
    boolean animated;

    interface RasterWork<T> {
        T run(RasterReader reader) throws IOException;
    }

    /**
     * Sends the first frame to {@code rows}. It tolerates damage where it can, so that packs that were built with a
     * damaged image still show it.
     */
    abstract void decode(PixelRows rows) throws IOException;

    /** Throws unless the file is whole and {@link #decode} gives the right pixels. */
    abstract void verify() throws IOException;

    int uprightWidth() {
        return orientation.swapsAxes ? height : width;
    }

    int uprightHeight() {
        return orientation.swapsAxes ? width : height;
    }

    /** Opens a reader for the stream and runs the work. Any fault in the content is thrown as an AssetException. */
    static <T> T with(AssetType type, BufferedInputStream in, int maxFileBytes, RasterWork<T> work) throws IOException {
        try {
            RasterReader reader = type == AssetType.PNG ? new PngReader(in) : open(type, readAll(in, maxFileBytes));
            lockIfLarge(4L * reader.width * reader.height);
            return work.run(reader);
        } catch (EOFException e) {
            throw cutShort();
        } catch (IIOException | ZipException e) {
            throw damaged(String.valueOf(e.getMessage()));
        } catch (ClosedFileSystemException e) {
            throw e;
        } catch (RuntimeException e) {
            // The libraries do not check every index and length that they read.
            throw damaged("its " + type + " data cannot be decoded");
        } catch (OutOfMemoryError e) {
            throw new IOException("there is not enough memory to decode it", e);
        } finally {
            if (LARGE_WORK.isHeldByCurrentThread()) {
                LARGE_WORK.unlock();
            }
        }
    }

    private static RasterReader open(AssetType type, byte[] bytes) throws IOException {
        ImageHeaders.check(new ByteArrayInputStream(bytes));
        return switch (type) {
            case JPEG -> new JpegReader(bytes);
            case GIF -> new GifReader(bytes);
            default -> new WebpReader(bytes);
        };
    }

    private static byte[] readAll(InputStream in, int maxBytes) throws IOException {
        byte[] start = in.readNBytes(LARGE_BYTES + 1);
        if (start.length <= LARGE_BYTES) {
            return start;
        }
        lockIfLarge(start.length);
        byte[] bytes = new SequenceInputStream(new ByteArrayInputStream(start), in).readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw new AssetException(
                    ProblemCode.FILE_TOO_LARGE,
                    "is larger than " + (maxBytes >> 20) + " MB, the limit for its type; save it smaller");
        }
        return bytes;
    }

    @SuppressWarnings("LockNotBeforeTry") // Released when the reader's work ends.
    private static void lockIfLarge(long bytes) {
        if (bytes > LARGE_BYTES && !LARGE_WORK.isHeldByCurrentThread()) {
            LARGE_WORK.lock();
        }
    }

    static AssetException cutShort() {
        return new AssetException(ProblemCode.ASSET_DAMAGED, "is cut short; copy or export it again");
    }

    static AssetException damaged(String cause) {
        return new AssetException(ProblemCode.ASSET_DAMAGED, "is damaged (" + cause + "); export it again");
    }

    /** Returns bytes as ISO 8859-1 text, stopping early at the end of the array. */
    static String text(byte[] bytes, int at, int length) {
        return new String(bytes, at, Math.min(length, bytes.length - at), StandardCharsets.ISO_8859_1);
    }

    /**
     * Sends a library's image to {@code rows}, placed at ({@code left}, {@code top}) and clipped to this image's size.
     */
    final void addImage(BufferedImage image, int left, int top, PixelRows rows) {
        int count = Math.min(image.getWidth(), width - left);
        int[] row = new int[width];
        for (int y = 0; count > 0 && y < Math.min(image.getHeight(), height - top); y++) {
            rows.add(top + y, left, 1, image.getRGB(0, y, count, 1, row, 0, count), count);
        }
    }
}
