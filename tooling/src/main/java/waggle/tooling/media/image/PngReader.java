package waggle.tooling.media.image;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.AssetException;

/**
 * Streams a PNG a row at a time. Verifying runs the same code as decoding, but skips unfiltering and pixel conversion.
 */
final class PngReader extends RasterReader {
    private static final int HEADER_BYTES = 13;
    private static final int MAX_EXIF_BYTES = 1 << 16;
    private static final int MAX_COLORS = 256;
    private static final int LAST_FILTER = 4;
    private static final int BATCH_BYTES = 1 << 12;

    /** A subset of the pixels, which starts at (x, y) and steps by {@code across} columns and {@code down} rows. */
    private record InterlacePass(int x, int y, int across, int down) {}

    private static final List<InterlacePass> PLAIN = List.of(new InterlacePass(0, 0, 1, 1));
    private static final List<InterlacePass> ADAM7 = List.of(
            new InterlacePass(0, 0, 8, 8),
            new InterlacePass(4, 0, 8, 8),
            new InterlacePass(0, 4, 4, 8),
            new InterlacePass(2, 0, 4, 4),
            new InterlacePass(0, 2, 2, 4),
            new InterlacePass(1, 0, 2, 2),
            new InterlacePass(0, 1, 1, 2));

    private final PngChunks chunks;
    private final PngPixelFormat format;
    private final List<InterlacePass> passes;

    PngReader(InputStream in) throws IOException {
        chunks = new PngChunks(in);
        ByteBuffer header = ByteBuffer.wrap(chunks.data(HEADER_BYTES));
        if (!chunks.type().equals("IHDR") || header.limit() < HEADER_BYTES) {
            throw damaged("it has no PNG header");
        }
        width = header.getInt();
        height = header.getInt();
        ImageHeaders.checkSize(Integer.toUnsignedLong(width), Integer.toUnsignedLong(height));
        int depth = header.get();
        format = new PngPixelFormat(header.get(), depth);
        colors = format.colors();
        if (header.getShort() != 0 || (header.get(HEADER_BYTES - 1) & 0xff) > 1) {
            throw damaged("its header names an unknown method");
        }
        passes = header.get() == 1 ? ADAM7 : PLAIN;
        for (chunks.next(); !chunks.type().equals("IDAT"); chunks.next()) {
            readChunk();
        }
        if (format.lacksPalette()) {
            throw damaged("its palette is missing");
        }
    }

    private void readChunk() throws IOException {
        switch (chunks.type()) {
            case "PLTE" -> format.palette = chunks.data(3 * MAX_COLORS);
            case "tRNS" -> format.transparency = chunks.data(MAX_COLORS);
            case "eXIf" -> readExif();
            case "iCCP" ->
                profile = profile == null ? inflateProfile(chunks.data(PixelColors.MAX_PROFILE_BYTES)) : profile;
            case "acTL" -> animated = !Arrays.equals(chunks.data(4), new byte[] {0, 0, 0, 1});
            case "IEND" -> throw damaged("it has no pixels");
            default -> {}
        }
    }

    private void readExif() throws IOException {
        orientation = ExifOrientation.of(ByteBuffer.wrap(chunks.data(MAX_EXIF_BYTES)));
    }

    /**
     * The chunk holds a name, two zero bytes and the compressed profile. A damaged profile is returned as an empty
     * array.
     */
    private static byte[] inflateProfile(byte[] chunk) {
        int start = text(chunk, 0, chunk.length).indexOf('\0') + 2;
        try (var in =
                new InflaterInputStream(new ByteArrayInputStream(chunk, start, Math.max(0, chunk.length - start)))) {
            return in.readNBytes(PixelColors.MAX_PROFILE_BYTES + 1);
        } catch (IOException e) {
            return new byte[0];
        }
    }

    @Override
    void decode(PixelRows rows) throws IOException {
        readRows(rows);
        try {
            readTrailingChunks();
        } catch (EOFException | AssetException ignored) {
            // Damage after the pixels is ignored, because the whole image has been read.
        }
    }

    @Override
    void verify() throws IOException {
        readRows(null);
        readTrailingChunks();
        if (chunks.firstDamaged() != null) {
            throw damaged("the checksum of its " + chunks.firstDamaged() + " chunk is wrong");
        }
    }

    /** Some programs write the orientation after the pixels. */
    private void readTrailingChunks() throws IOException {
        for (; !chunks.type().equals("IEND"); chunks.next()) {
            if (chunks.type().equals("eXIf")) {
                readExif();
            }
        }
    }

    private void readRows(@Nullable PixelRows rows) throws IOException {
        var inflater = new Inflater();
        try {
            var data = new DataInputStream(new InflaterInputStream(chunks, inflater, BATCH_BYTES));
            for (InterlacePass pass : passes) {
                readPass(data, pass, rows);
            }
        } finally {
            inflater.end();
        }
    }

    private void readPass(DataInputStream data, InterlacePass pass, @Nullable PixelRows rows) throws IOException {
        int count = (width - pass.x() + pass.across() - 1) / pass.across();
        if (count == 0) {
            return;
        }
        byte[] row = new byte[format.bytes(count)];
        byte[] above = new byte[row.length];
        int[] pixels = new int[count];
        int stride = 1 + row.length;
        int passRows = (height - pass.y() + pass.down() - 1) / pass.down();
        // Short rows are inflated several at once, since each call of the inflater has a cost.
        int batchRows = Math.min(passRows, Math.max(1, BATCH_BYTES / stride));
        byte[] batch = new byte[batchRows * stride];
        for (int index = 0, y = pass.y(); y < height; index++, y += pass.down()) {
            int at = index % batchRows * stride;
            if (at == 0) {
                data.readFully(batch, 0, Math.min(batchRows, passRows - index) * stride);
            }
            if ((batch[at] & 0xff) > LAST_FILTER) {
                throw damaged("row " + y + " has an unknown filter");
            } else if (rows != null) {
                unfilter(batch, at, above, row, format.bytes(1));
                format.toArgb(row, pixels, count);
                rows.add(y, pass.x(), pass.across(), pixels, count);
                System.arraycopy(row, 0, above, 0, row.length);
            }
        }
    }

    private static void unfilter(byte[] filtered, int at, byte[] above, byte[] row, int pixelBytes) {
        for (int i = 0; i < row.length; i++) {
            int left = i < pixelBytes ? 0 : row[i - pixelBytes] & 0xff;
            int up = above[i] & 0xff;
            int predicted =
                    switch (filtered[at]) {
                        case 0 -> 0;
                        case 1 -> left;
                        case 2 -> up;
                        case 3 -> (left + up) / 2;
                        default -> paeth(left, up, i < pixelBytes ? 0 : above[i - pixelBytes] & 0xff);
                    };
            row[i] = (byte) (filtered[at + 1 + i] + predicted);
        }
    }

    private static int paeth(int left, int up, int corner) {
        int toLeft = Math.abs(up - corner);
        int toUp = Math.abs(left - corner);
        int toCorner = Math.abs(left + up - 2 * corner);
        return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
    }
}
