package waggle.game.art.object;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.Figure;
import waggle.levels.model.Kind;
import waggle.levels.model.Theme;
import waggle.levels.play.object.SpriteState;
import waggle.tooling.media.image.Bitmaps;

/** The average colour of each kind's own art. */
final class FlatColors {
    private static final Map<ThemedKind, Integer> COLORS = new ConcurrentHashMap<>();

    private record ThemedKind(Kind kind, Theme theme) {}

    private FlatColors() {}

    /** Opaque, as 0xffrrggbb. */
    static int of(Kind kind, ArtContext art) {
        return COLORS.computeIfAbsent(
                new ThemedKind(kind, art.theme()),
                unknown -> average(ObjectViews.of(kind)
                        .builtInSprite(art, SpriteState.NORMAL, 0.5)
                        .figure(0, 0)));
    }

    private static int average(Figure figure) {
        int[] pixels = Bitmaps.data(CachedBitmap.of(figure).pixels());
        long alpha = Math.max(1, sum(pixels, 24));
        int color = 0xff000000;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            color |= (int) Math.min(255, 255 * sum(pixels, shift) / alpha) << shift;
        }
        return color;
    }

    private static long sum(int[] pixels, int shift) {
        return Arrays.stream(pixels).mapToLong(pixel -> pixel >> shift & 0xff).sum();
    }
}
