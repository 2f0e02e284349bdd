package waggle.tooling.media.image;

import com.twelvemonkeys.imageio.util.ProgressListenerBase;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Comparator;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import waggle.tooling.media.AssetException;

/**
 * Reads a GIF's first frame with the JDK's decoder. This class walks the blocks itself, because that decoder does not
 * notice a truncated file.
 */
final class GifReader extends RasterReader {
    private static final int SIGNATURE_BYTES = 6;
    private static final int EXTENSION = 0x21;
    private static final int FRAME = 0x2c;
    private static final int TRAILER = 0x3b;
    private static final int INTERLACE_FLAG = 0x40;

    private final byte[] bytes;
    private int frames;
    private int left;
    private int top;
    private boolean interlaced;
    private int rowsDecoded;

    GifReader(byte[] bytes) throws IOException {
        this.bytes = bytes;
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(SIGNATURE_BYTES);
        try {
            width = in.getChar();
            height = in.getChar();
            skip(in, paletteBytes(in.get()) + 2);
            for (int block = in.get(); block != TRAILER; block = in.get()) {
                readBlock(block, in);
            }
        } catch (BufferUnderflowException e) {
            throw cutShort();
        }
        if (frames == 0) {
            throw damaged("it has no pixels");
        }
        animated = frames > 1;
    }

    private void readBlock(int block, ByteBuffer in) throws AssetException {
        if (block == FRAME) {
            int x = in.getChar();
            int y = in.getChar();
            ImageHeaders.checkSize(in.getChar(), in.getChar());
            int flags = in.get();
            if (frames++ == 0) {
                left = x;
                top = y;
                interlaced = (flags & INTERLACE_FLAG) != 0;
                // The interlace flag is hidden from the JDK, which misplaces the rows of an interlaced frame under five
                // pixels high.
                in.put(in.position() - 1, (byte) (flags & ~INTERLACE_FLAG));
            }
            skip(in, paletteBytes(flags));
        } else if (block != EXTENSION) {
            throw damaged("it has an unknown block");
        }
        // This skips the code size or the extension's label, and then the data sub-blocks up to the empty one.
        for (int length = 1; length > 0; length = in.get() & 0xff) {
            skip(in, length);
        }
    }

    private static int paletteBytes(int flags) {
        return (flags & 0x80) == 0 ? 0 : 3 << ((flags & 7) + 1);
    }

    private static void skip(ByteBuffer in, int count) {
        in.position(Math.min(in.limit(), in.position() + count));
    }

    @Override
    void decode(PixelRows rows) throws IOException {
        BufferedImage frame = firstFrame();
        int[] places = rowPlaces(frame.getHeight());
        for (int y = 0; y < places.length; y++) {
            addImage(frame.getSubimage(0, y, frame.getWidth(), 1), left, top + places[y], rows);
        }
    }

    /**
     * Returns the y of each stored row. An interlaced frame stores every eighth row first, and each of three more
     * passes stores the rows halfway between those so far.
     */
    private int[] rowPlaces(int count) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingInt(y -> interlaced ? -Integer.numberOfTrailingZeros(y | 8) : 0))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    void verify() throws IOException {
        firstFrame();
    }

    private BufferedImage firstFrame() throws IOException {
        try (var session = new ImageIoSession("gif", bytes)) {
            session.reader.addIIOReadProgressListener(new ProgressListenerBase() {
                /** Called once for each row. */
                @Override
                public void imageProgress(ImageReader source, float percentage) {
                    rowsDecoded++;
                }
            });
            // The decoder's size is checked too, in case it finds a different frame than the walk over the blocks did.
            ImageHeaders.checkSize(session.reader.getWidth(0), session.reader.getHeight(0));
            BufferedImage frame = session.reader.read(0);
            session.throwIfWarned();
            if (rowsDecoded < frame.getHeight()) {
                throw damaged("its pixels end after " + rowsDecoded + " of " + frame.getHeight() + " rows");
            }
            return frame;
        }
    }
}
