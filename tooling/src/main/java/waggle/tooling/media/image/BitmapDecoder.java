package waggle.tooling.media.image;

import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.AssetType;

/** Decodes a raster image to upright, premultiplied sRGB, in bounded memory. */
public final class BitmapDecoder {
    /** Older packs may hold JPEGs above the size limit, which are still shown if the heap has room for them. */
    private static final int MAX_FILE_BYTES = (int) Math.max(
            RasterReader.MAX_FILE_BYTES, Math.min(1 << 28, Runtime.getRuntime().maxMemory() / 4));

    /** The pixels, and the size of the upright image before it was reduced or cut. */
    public record DecodedBitmap(BufferedImage pixels, int fullWidth, int fullHeight) {}

    private interface ImageBytes {
        InputStream open() throws IOException;
    }

    private record DecodeAttempt(@Nullable DecodedBitmap bitmap, ExifOrientation orientation) {}

    private BitmapDecoder() {}

    /** Decodes an image without the grid's gaps, and downsamples it if a side is longer than {@code longestSide}. */
    public static DecodedBitmap read(Path file, SheetGrid grid, int longestSide) throws IOException {
        return read(() -> Files.newInputStream(file), grid, longestSide, null);
    }

    /** For an image that is small enough to hold in memory. */
    public static DecodedBitmap read(InputStream in, int longestSide) throws IOException {
        byte[] bytes = in.readAllBytes();
        return read(() -> new ByteArrayInputStream(bytes), SheetGrid.WHOLE, longestSide, null);
    }

    private static DecodedBitmap read(
            ImageBytes source, SheetGrid grid, int longestSide, @Nullable ExifOrientation known) throws IOException {
        DecodeAttempt attempt;
        try (var in = new BufferedInputStream(source.open())) {
            attempt = RasterReader.with(
                    AssetType.of(in), in, MAX_FILE_BYTES, reader -> decode(reader, grid, longestSide, known));
        }
        return attempt.bitmap() != null ? attempt.bitmap() : read(source, grid, longestSide, attempt.orientation());
    }

    /**
     * The result has no bitmap if the orientation came after the pixels, as it may in a PNG. The caller then decodes
     * again.
     */
    private static DecodeAttempt decode(
            RasterReader reader, SheetGrid grid, int longestSide, @Nullable ExifOrientation known) throws IOException {
        ExifOrientation assumed = known == null ? reader.orientation : known;
        reader.orientation = assumed;
        int width = reader.uprightWidth();
        int height = reader.uprightHeight();
        var reduced = new Downsampler(width, height, assumed, grid, longestSide);
        reader.decode(reader.colors.toSrgb(reader.profile, reader.width, reduced));
        return known == null && reader.orientation != assumed
                ? new DecodeAttempt(null, reader.orientation)
                : new DecodeAttempt(new DecodedBitmap(reduced.image(), width, height), assumed);
    }
}
