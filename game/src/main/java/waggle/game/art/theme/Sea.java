package waggle.game.art.theme;

import java.awt.Rectangle;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Noise;

/** The sea round a board: surf at the edge, then rows of waves over water that gets deeper. */
record Sea(double width, double height) {
    private static final int SHALLOWS = 0x7ce4d8;
    private static final int OPEN_WATER = 0x20a8c8;
    private static final int FOAM = 0xffffff;

    /** These distances are in board pixels from the board's edge. */
    private static final double SURF = 19;

    private static final double SHELF = 110;
    private static final double WAVELENGTH = 30;

    /** Fills the pixels outside the board, up to {@code depth} board pixels out. The window is in device pixels. */
    void fill(int[] pixels, double scale, Rectangle window, double depth) {
        for (int row = 0, at = 0; row < window.height; row++) {
            double y = (window.y + row + 0.5) / scale;
            double dy = Math.max(0, Math.max(-y, y - height));
            for (int column = 0; column < window.width; column++, at++) {
                double x = (window.x + column + 0.5) / scale;
                double dx = Math.max(0, Math.max(-x, x - width));
                double distance = Math.sqrt(dx * dx + dy * dy);
                if (distance > 0 && distance < depth) {
                    pixels[at] = color(x, y, distance, 1 / scale);
                }
            }
        }
    }

    private static int color(double x, double y, double distance, double pixel) {
        double swell = Noise.smooth((x + 0.4 * y) / 70, (y - 0.4 * x) / 70, 21) - 0.5;
        double froth = Noise.smooth((x - 0.6 * y) / 15, (y + 0.6 * x) / 15, 22) - 0.5;
        double out = distance - SURF + swell * Math.min(distance * 0.6, 46) + froth * 7;
        double sinceCrest = out - Math.floor(out / WAVELENGTH) * WAVELENGTH;
        int water = Drawing.mix(SHALLOWS, OPEN_WATER, share((out + 0.7 * sinceCrest) / SHELF));

        // A crest thins out with the distance, and breaks off where the noise is low.
        double crest = 9 * Noise.smooth(x / 48, y / 48, 23) - 1.5 - out / 45;
        double onCrest = share(Math.min(sinceCrest, crest - sinceCrest) / pixel + 0.5) * share(crest / pixel);
        double foam = Math.max(share(0.5 - out / pixel), out > WAVELENGTH / 2 ? 0.8 * onCrest : 0);
        double wash = 0.4 * share(0.5 + (7 - 14 * froth - out) / pixel);
        return Drawing.mix(water, FOAM, Math.max(foam, wash));
    }

    private static double share(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
