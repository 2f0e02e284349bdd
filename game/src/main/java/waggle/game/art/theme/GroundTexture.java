package waggle.game.art.theme;

import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Noise;
import waggle.levels.model.Theme;

/** Fills pixels with a theme's bare ground: light that falls from the top left, soft patches, and a painted grain. */
final class GroundTexture {
    private static final int SHADES = 256;
    private static final int BANDS = 7;
    private static final double BANDING = 0.8;
    private static final int GRAIN = 15;

    /** The light is computed at intervals of this many device pixels, and interpolated in between. */
    private static final int STEP = 8;

    private static final Map<Theme, int[]> GRADIENTS = new ConcurrentHashMap<>();

    private GroundTexture() {}

    static void fill(int[] pixels, Ground ground, double scale, Rectangle window) {
        int[] gradient = GRADIENTS.computeIfAbsent(
                ground.theme(), theme -> gradient(ThemePalette.of(theme).groundColors()));
        int firstColumn = Math.floorDiv(window.x, STEP);
        int columns = window.width / STEP + 3;
        int[] above = new int[columns];
        int[] below = new int[columns];
        for (int y = window.y; y < window.y + window.height; y++) {
            int down = Math.floorMod(y, STEP);
            if (down == 0 || y == window.y) {
                for (int i = 0; i < columns; i++) {
                    double boardX = (firstColumn + i) * STEP / scale;
                    above[i] = y == window.y ? shade(ground, boardX, (y - down) / scale) : below[i];
                    below[i] = shade(ground, boardX, (y - down + STEP) / scale);
                }
            }
            int rowStart = (y - window.y) * window.width - window.x;
            for (int i = 0; i + 1 < columns; i++) {
                int left = above[i] * (STEP - down) + below[i] * down;
                int right = above[i + 1] * (STEP - down) + below[i + 1] * down;
                int start = (firstColumn + i) * STEP;
                int end = Math.min(start + STEP, window.x + window.width);
                for (int x = Math.max(start, window.x); x < end; x++) {
                    int shade = (left * STEP + (right - left) * (x - start)) / (STEP * STEP);
                    pixels[rowStart + x] = gradient[shade + (Noise.hash(x, y, 0) & GRAIN)];
                }
            }
        }
    }

    private static int shade(Ground ground, double x, double y) {
        double sunlight = 1 - (0.35 * x / ground.width() + 0.65 * y / ground.height());
        // The noise is sheared, so that the patches do not line up with the board's edges.
        double patches = 0.68 * Noise.smooth((x + 0.5 * y) / 270, (y - 0.3 * x) / 190, 1)
                + 0.32 * Noise.smooth((x - 0.4 * y) / 85, (y + 0.4 * x) / 65, 2);
        double light = 0.5 * sunlight + 0.85 * patches - 0.14;
        return (int) (Math.max(0, Math.min(1, light)) * (SHADES - 1 - GRAIN));
    }

    /** A gradient that is partly posterised into a few tones. */
    private static int[] gradient(List<Integer> colors) {
        int[] gradient = new int[SHADES];
        for (int i = 0; i < SHADES; i++) {
            double band = (double) i / SHADES * BANDS;
            double stepped = Math.floor(band) + Noise.smoothstep(Noise.smoothstep(Noise.smoothstep(band % 1)));
            double position = Noise.lerp(band, stepped, BANDING) / BANDS * (colors.size() - 1);
            gradient[i] = Drawing.mix(colors.get((int) position), colors.get((int) position + 1), position % 1);
        }
        return gradient;
    }
}
