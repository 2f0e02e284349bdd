package waggle.game.art;

import com.github.weisj.jsvg.SVGDocument;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A level's PNG, JPEG or SVG file. Its pixels are kept at a few sizes in a bounded cache, and read again when they have
 * been pushed out, so a level may use any number of large images.
 */
final class ImageFile implements Picture.Source {
    private static final long CACHE_BYTES = 48L << 20;
    private static final int LARGEST_SIDE = 2048;
    private static final int FIRST_SIDE = 128;

    private record Size(ImageFile file, int longestSide) {}

    private static final Cache<Size, BufferedImage> PIXELS = new Cache<>(CACHE_BYTES, Raster::bytes);

    private final Path file;
    private final boolean vector;
    private final Consumer<IOException> onFailure;
    private final double width;
    private final double height;
    private volatile boolean failed;

    /**
     * Draws the file once, so that a damaged one is known at once.
     *
     * @param onFailure told if the file cannot be read again later
     */
    ImageFile(Path file, Consumer<IOException> onFailure) throws IOException {
        this.file = file;
        this.onFailure = onFailure;
        vector = !Bitmaps.isBitmap(file);
        if (vector) {
            SVGDocument document = ForeignSvg.read(file);
            width = document.size().width;
            height = document.size().height;
            ForeignSvg.draw(document, FIRST_SIDE);
        } else {
            Bitmaps.Decoded decoded = Bitmaps.read(file, FIRST_SIDE);
            width = decoded.fullWidth();
            height = decoded.fullHeight();
        }
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double height() {
        return height;
    }

    @Override
    public @Nullable BufferedImage pixels(double wantedWidth) {
        double longest = Math.max(width, height);
        int wanted = (int) Math.max(
                2, Math.min(LARGEST_SIDE, Math.min(wantedWidth * longest / width, vector ? LARGEST_SIDE : longest)));
        try {
            return failed ? null : PIXELS.get(new Size(this, Integer.highestOneBit(wanted - 1) * 2), this::read);
        } catch (UncheckedIOException e) {
            failed = true;
            onFailure.accept(new IOException(e.getMessage(), e));
            return null;
        }
    }

    private BufferedImage read(Size size) {
        try {
            return vector
                    ? ForeignSvg.draw(ForeignSvg.read(file), size.longestSide())
                    : Bitmaps.read(file, size.longestSide()).pixels();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
