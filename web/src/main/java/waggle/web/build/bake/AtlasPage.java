package waggle.web.build.bake;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.Figure;
import waggle.tooling.media.image.Bitmaps;
import waggle.tooling.web.SiteImages;

/** Figures that are painted side by side into one image, without their transparent margins. */
final class AtlasPage {
    /** Every browser can hold an image of this size as one texture. */
    private static final int LARGEST_SIDE = 2048;

    /** Each picture's edge is repeated round it, because a browser that scales it also samples the pixels beside it. */
    private static final int GUTTER = 1;

    /**
     * Where a figure is in the image.
     *
     * @param left of the picture from the figure's centre, in pixels, like {@code top}
     */
    record AtlasSlot(int x, int y, int width, int height, int left, int top) {}

    private record TrimmedFigure(Figure figure, BufferedImage pixels, Rectangle visible) {}

    private final Map<Figure, AtlasSlot> slots = new HashMap<>();
    private final byte[] png;

    private AtlasPage(Map<TrimmedFigure, AtlasSlot> placed, boolean allColors) {
        int width = placed.values().stream()
                        .mapToInt(slot -> slot.x + slot.width)
                        .max()
                        .orElseThrow()
                + GUTTER;
        int height = placed.values().stream()
                        .mapToInt(slot -> slot.y + slot.height)
                        .max()
                        .orElseThrow()
                + GUTTER;
        BufferedImage image = Bitmaps.blank(width, height);
        placed.forEach((picture, slot) -> {
            copy(picture, slot, image);
            slots.put(picture.figure, slot);
        });
        png = SiteImages.quickPng(allColors ? image : ColorPalette.reduce(image));
    }

    /**
     * Paints distinct figures into as many pages as they need.
     *
     * @param allColors false to reduce each page to 256 colours, which the game's own art does not suffer from
     */
    static List<AtlasPage> paint(List<Figure> figures, boolean allColors) {
        List<TrimmedFigure> tallestFirst = figures.stream()
                .map(AtlasPage::trimmed)
                .sorted(Comparator.comparingInt(picture -> -picture.visible.height))
                .toList();
        double area = tallestFirst.stream()
                .mapToDouble(
                        picture -> (picture.visible.getWidth() + 2 * GUTTER) * (picture.visible.height + 2 * GUTTER))
                .sum();
        double rowWidth = Math.min(LARGEST_SIDE, 1.2 * Math.sqrt(area));
        List<AtlasPage> pages = new ArrayList<>();
        Map<TrimmedFigure, AtlasSlot> placed = new HashMap<>();
        int x = 0;
        int y = 0;
        int rowHeight = 0;
        for (TrimmedFigure picture : tallestFirst) {
            Rectangle box = picture.visible;
            if (x > 0 && x + box.width + 2 * GUTTER > rowWidth) {
                x = 0;
                y += rowHeight;
                rowHeight = 0;
            }
            if (y > 0 && y + box.height + 2 * GUTTER > LARGEST_SIDE) {
                pages.add(new AtlasPage(placed, allColors));
                placed.clear();
                y = 0;
            }
            placed.put(
                    picture,
                    new AtlasSlot(
                            x + GUTTER,
                            y + GUTTER,
                            box.width,
                            box.height,
                            box.x - picture.pixels.getWidth() / 2,
                            box.y - picture.pixels.getHeight() / 2));
            x += box.width + 2 * GUTTER;
            rowHeight = Math.max(rowHeight, box.height + 2 * GUTTER);
        }
        if (!placed.isEmpty()) {
            pages.add(new AtlasPage(placed, allColors));
        }
        return pages;
    }

    Map<Figure, AtlasSlot> slots() {
        return slots;
    }

    byte[] png() {
        return png;
    }

    /** One transparent pixel of margin stays, so that the picture's edge is smooth when it is rotated. */
    private static TrimmedFigure trimmed(Figure figure) {
        BufferedImage pixels = CachedBitmap.of(figure).pixels();
        int[] data = Bitmaps.data(pixels);
        int width = pixels.getWidth();
        int left = width;
        int right = 0;
        int top = -1;
        int bottom = 0;
        for (int y = 0; y < pixels.getHeight(); y++) {
            for (int x = 0; x < width; x++) {
                if (data[y * width + x] != 0) {
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                    top = top < 0 ? y : top;
                    bottom = y;
                }
            }
        }
        Rectangle visible = top < 0
                ? new Rectangle(1, 1)
                : new Rectangle(left - 1, top - 1, right - left + 3, bottom - top + 3)
                        .intersection(new Rectangle(width, pixels.getHeight()));
        return new TrimmedFigure(figure, pixels, visible);
    }

    private static void copy(TrimmedFigure picture, AtlasSlot slot, BufferedImage image) {
        int[] from = Bitmaps.data(picture.pixels);
        int[] to = Bitmaps.data(image);
        for (int y = -GUTTER; y < slot.height + GUTTER; y++) {
            int source = (picture.visible.y + Math.max(0, Math.min(slot.height - 1, y))) * picture.pixels.getWidth()
                    + picture.visible.x;
            int target = (slot.y + y) * image.getWidth() + slot.x;
            System.arraycopy(from, source, to, target, slot.width);
            Arrays.fill(to, target - GUTTER, target, from[source]);
            Arrays.fill(to, target + slot.width, target + slot.width + GUTTER, from[source + slot.width - 1]);
        }
    }
}
