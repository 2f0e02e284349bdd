package waggle.game.art.asset;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.game.art.draw.LruCache;
import waggle.tooling.asset.AssetCheck;
import waggle.tooling.media.AssetType;
import waggle.tooling.media.image.BitmapDecoder;
import waggle.tooling.media.image.Bitmaps;
import waggle.tooling.media.image.Downsampler;
import waggle.tooling.media.image.SheetGrid;
import waggle.tooling.media.svg.SvgPicture;
import waggle.tooling.media.svg.UserSvgLoader;

/**
 * One of a level's image files, with the gaps between its frames removed. Its pixels are kept at a few sizes in a
 * bounded cache, and are read again after eviction, so a level may use any number of large images.
 */
final class ImageFile implements ImageFrame.PixelSource {
    private static final long CACHE_BYTES = 48L << 20;
    private static final int LARGEST_SIDE = 2048;

    private record SizedImageKey(ImageFile file, int longestSide) {}

    private static final LruCache<SizedImageKey, BufferedImage> PIXELS = new LruCache<>(CACHE_BYTES, Bitmaps::bytes);

    private final Path file;
    private final SheetGrid grid;
    private final boolean vector;
    private final Consumer<IOException> onFailure;
    private final double width;
    private final double height;
    private boolean failed;

    /** The parsed SVG is kept, because parsing a large file takes seconds and each size needs the result. */
    private SoftReference<@Nullable SvgPicture> parsed = new SoftReference<>(null);

    /**
     * Draws the file once, so that damage is found at once. Its header must already have been checked.
     *
     * @param onFailure is told if the file cannot be read again later
     */
    ImageFile(Path file, SheetGrid grid, Consumer<IOException> onFailure) throws IOException {
        this.file = file;
        this.grid = grid;
        this.onFailure = onFailure;
        vector = AssetType.of(file) == AssetType.SVG;
        if (vector) {
            SvgPicture picture = picture();
            width = grid.columns() * grid.frameWidth(picture.width());
            height = grid.rows() * grid.frameHeight(picture.height());
        } else {
            BitmapDecoder.DecodedBitmap decoded = BitmapDecoder.read(file, grid, LARGEST_SIDE);
            width = grid.columns() * Math.floor(grid.frameWidth(decoded.fullWidth()));
            height = grid.rows() * Math.floor(grid.frameHeight(decoded.fullHeight()));
            PIXELS.get(new SizedImageKey(this, LARGEST_SIDE), size -> decoded.pixels());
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
    public synchronized @Nullable BufferedImage pixels(double wantedWidth) {
        int wanted = (int) Math.max(2, Math.min(LARGEST_SIDE, wantedWidth * Math.max(width, height) / width));
        try {
            return failed ? null : atLeast(wanted);
        } catch (UncheckedIOException e) {
            failed = true;
            onFailure.accept(Objects.requireNonNull(e.getCause()));
            return null;
        } catch (ClosedFileSystemException e) {
            // The file's pack was closed while a worker was still painting.
            return null;
        }
    }

    /** Returns an image that is less than twice the wanted size, because interpolation skips pixels of a larger one. */
    private BufferedImage atLeast(int wantedSide) {
        int side = Integer.highestOneBit(wantedSide - 1) * 2;
        BufferedImage pixels = PIXELS.get(new SizedImageKey(this, side), this::read);
        boolean tooLarge = !vector && Math.max(pixels.getWidth(), pixels.getHeight()) >= 2 * wantedSide;
        return tooLarge ? PIXELS.get(new SizedImageKey(this, side / 2), this::read) : pixels;
    }

    private BufferedImage read(SizedImageKey size) {
        try {
            if (!vector && size.longestSide() < LARGEST_SIDE) {
                BufferedImage larger = PIXELS.get(new SizedImageKey(this, 2 * size.longestSide()), this::read);
                int longest = Math.max(larger.getWidth(), larger.getHeight());
                return longest < 2 * size.longestSide()
                        ? larger
                        : Downsampler.reduce(larger, grid.withoutGaps(), (longest + 1) / 2);
            }
            // The file may have changed since it was first checked.
            AssetCheck.safe(file);
            return vector
                    ? draw(picture(), size.longestSide())
                    : BitmapDecoder.read(file, grid, size.longestSide()).pixels();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private SvgPicture picture() throws IOException {
        SvgPicture picture = parsed.get();
        if (picture == null) {
            picture = UserSvgLoader.read(file);
            parsed = new SoftReference<>(picture);
        }
        return picture;
    }

    /**
     * A sprite sheet is drawn at a whole multiple of its size if possible, so that its frames start on whole pixels.
     */
    private BufferedImage draw(SvgPicture picture, int longestSide) throws IOException {
        if (grid.equals(SheetGrid.WHOLE)) {
            return picture.draw(longestSide);
        }
        double longest = Math.max(picture.width(), picture.height());
        double most = LARGEST_SIDE / longest;
        double factor = most < 1 ? most : Math.min(Math.floor(most), Math.ceil(longestSide / longest));
        BufferedImage whole = picture.draw((int) Math.round(longest * factor));
        return Downsampler.reduce(whole, grid.scaled(factor), 2 * longestSide);
    }
}
