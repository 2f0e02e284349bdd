package waggle.tooling.pack;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.Path;
import java.util.Optional;
import waggle.tooling.asset.AssetCheck;
import waggle.tooling.media.AssetType;
import waggle.tooling.media.image.BitmapDecoder;
import waggle.tooling.media.image.Bitmaps;
import waggle.tooling.media.image.SheetGrid;
import waggle.tooling.media.svg.UserSvgLoader;

/** Draws a pack's cover. */
public final class PackCover {
    /** The cream colour of the menus, which shows through a transparent cover. */
    private static final Color BACKGROUND = new Color(0xfff8e3);

    private PackCover() {}

    /**
     * Draws the cover, cropped at its centre to fill an opaque image of this size. The result is empty if the pack has
     * no cover that can be drawn.
     */
    public static Optional<BufferedImage> draw(Pack pack, int width, int height) {
        try {
            return pack.cover().flatMap(file -> draw(file, width, height));
        } catch (ClosedFileSystemException e) {
            return Optional.empty();
        }
    }

    /** Draws any untrusted image in the same way, such as a catalog's preview. */
    public static Optional<BufferedImage> draw(Path file, int width, int height) {
        try {
            return Optional.of(fill(read(file, width, height), width, height));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /**
     * Decodes the image at no more than twice the target size, because the scaling that follows would skip pixels of a
     * larger image.
     */
    private static BufferedImage read(Path file, int width, int height) throws IOException {
        int longestSide = 2 * Math.max(width, height);
        return AssetCheck.safe(file) == AssetType.SVG
                ? UserSvgLoader.read(file).draw(longestSide)
                : BitmapDecoder.read(file, SheetGrid.WHOLE, longestSide).pixels();
    }

    private static BufferedImage fill(BufferedImage cover, int width, int height) {
        double scale = Math.max((double) width / cover.getWidth(), (double) height / cover.getHeight());
        BufferedImage pixels = Bitmaps.blank(width, height);
        Graphics2D g = Bitmaps.graphics(pixels);
        g.setColor(BACKGROUND);
        g.fillRect(0, 0, width, height);
        g.translate((width - scale * cover.getWidth()) / 2, (height - scale * cover.getHeight()) / 2);
        g.scale(scale, scale);
        g.drawImage(cover, 0, 0, null);
        g.dispose();
        return pixels;
    }
}
