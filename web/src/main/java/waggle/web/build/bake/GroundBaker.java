package waggle.web.build.bake;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.PaintDepth;
import waggle.game.art.draw.DevicePixels;
import waggle.game.art.theme.Ground;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.tooling.media.image.Bitmaps;
import waggle.tooling.web.SiteImages;
import waggle.web.data.Picture;

/**
 * Paints a level's ground and static objects as JPEG tiles. The board and its fence get most of the pixels. What lies
 * further out fades into the dark, so it is one image at a low resolution.
 */
final class GroundBaker {
    /** Pixels for each board pixel on a small board, which is about what a phone shows. */
    private static final double LARGEST_SCALE = 1.5;

    /** A board gets about this many pixels, but no fewer than one for each board pixel, up to {@link #MOST_PIXELS}. */
    private static final double USUAL_PIXELS = 2_400_000;

    /** A phone's browser can hold this many decoded. */
    private static final double MOST_PIXELS = 16_000_000;

    private static final float QUALITY = 0.56f;
    private static final float OUTSIDE_QUALITY = 0.45f;

    /** How far beyond the board the tiles reach, in board pixels. */
    private static final double FENCE_DEPTH = 40;

    private static final double OUTSIDE_SCALE = 0.5;
    private static final double MOST_OUTSIDE_PIXELS = 4_000_000;

    /** The outside reaches this many of its pixels under the tiles, so that no gap shows between them. */
    private static final int OVERLAP = 4;

    private static final int TILE = 2560;

    /** Painting has a limit on its work for each call, which suits windows of up to about this size. */
    private static final int WINDOW = 512;

    private final Bounds board;
    private final BoardArt art;
    private final LevelImages images;
    private final List<Picture> pictures = new ArrayList<>();

    private GroundBaker(Level level, BoardArt art, LevelImages images) {
        board = new Bounds(0, 0, level.width(), level.height());
        this.art = art;
        this.images = images;
    }

    /** From the bottom up. */
    static List<Picture> bake(Level level, BoardArt art, LevelImages images) {
        var baker = new GroundBaker(level, art, images);
        baker.bakeOutside();
        baker.bakeBoard();
        return baker.pictures;
    }

    private void bakeBoard() {
        Bounds fenced = board.grown(FENCE_DEPTH);
        double area = fenced.width() * fenced.height();
        double scale = Math.min(
                Math.min(LARGEST_SCALE, Math.sqrt(MOST_PIXELS / area)), Math.max(1, Math.sqrt(USUAL_PIXELS / area)));
        Rectangle all = DevicePixels.covering(fenced, scale);
        for (Rectangle tile : squares(all, TILE)) {
            int image = addImage(tile, scale, List.of(tile), QUALITY);
            pictures.add(picture(image, tile, tile, scale));
        }
    }

    /** The page draws only the four bands round the board, so that no pixel of the screen is filled twice. */
    private void bakeOutside() {
        Bounds outside = board.grown(Ground.OUTSIDE_DEPTH);
        double scale = Math.min(OUTSIDE_SCALE, Math.sqrt(MOST_OUTSIDE_PIXELS / (outside.width() * outside.height())));
        Rectangle all = DevicePixels.covering(outside, scale);
        Rectangle hole = DevicePixels.covering(board.grown(FENCE_DEPTH - OVERLAP / scale), scale);
        int holeRight = hole.x + hole.width;
        int holeBottom = hole.y + hole.height;
        List<Rectangle> bands = List.of(
                new Rectangle(all.x, all.y, all.width, hole.y - all.y),
                new Rectangle(all.x, holeBottom, all.width, all.y + all.height - holeBottom),
                new Rectangle(all.x, hole.y, hole.x - all.x, hole.height),
                new Rectangle(holeRight, hole.y, all.x + all.width - holeRight, hole.height));
        int image = addImage(all, scale, bands, OUTSIDE_QUALITY);
        bands.forEach(band -> pictures.add(picture(image, all, band, scale)));
    }

    /** Adds an image of {@code area} in which only {@code parts} are painted. */
    private int addImage(Rectangle area, double scale, List<Rectangle> parts, float quality) {
        BufferedImage image = Bitmaps.blank(area.width, area.height);
        parts.stream().flatMap(part -> squares(part, WINDOW).stream()).toList().parallelStream()
                .forEach(window -> {
                    int[] painted = Bitmaps.data(
                            art.paint(PaintDepth.HINTS, scale, window.x, window.y, window.width, window.height));
                    for (int row = 0; row < window.height; row++) {
                        int start = (window.y - area.y + row) * area.width + window.x - area.x;
                        System.arraycopy(painted, row * window.width, Bitmaps.data(image), start, window.width);
                    }
                });
        return images.add("ground", "jpg", SiteImages.smallJpeg(image, quality));
    }

    private static Picture picture(int image, Rectangle area, Rectangle part, double scale) {
        return new Picture(
                image,
                part.x - area.x,
                part.y - area.y,
                part.width,
                part.height,
                part.x / scale,
                part.y / scale,
                part.width / scale,
                part.height / scale);
    }

    private static List<Rectangle> squares(Rectangle area, int side) {
        List<Rectangle> squares = new ArrayList<>();
        for (int y = area.y; y < area.y + area.height; y += side) {
            for (int x = area.x; x < area.x + area.width; x += side) {
                squares.add(new Rectangle(x, y, side, side).intersection(area));
            }
        }
        return squares;
    }
}
